package dev.fletch.engine.format.internal;

import dev.fletch.engine.format.Key;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The items of a declaration under their keys, not yet checked. A reader fills it; then it is only read. */
public final class DeclarationEntries {
    private final Map<Key, List<DeclarationItem>> items = new HashMap<>();
    private final Map<String, List<DeclarationItem>> lists = new LinkedHashMap<>();
    private final Map<String, List<DeclarationItem>> modules = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable DeclarationItem oneSided;

    /** Returns the items under a key; for {@code elements}, those of the list without a name. */
    public List<DeclarationItem> get(Key key) {
        List<DeclarationItem> found = key == Key.ELEMENTS ? lists.get("") : items.get(key);
        return found == null ? List.of() : found;
    }

    /** Returns the first item under a key, or else an empty one on the first line: a place for an error. */
    public DeclarationItem first(Key key) {
        return get(key).isEmpty() ? DeclarationItem.ofLine("", 1, null) : get(key).get(0);
    }

    /** Returns whether a key was given, even with no items. */
    public boolean has(Key key) {
        return key == Key.ELEMENTS ? lists.containsKey("") : items.containsKey(key);
    }

    /** Returns the lists of elements by their names, in order. */
    public Map<String, List<DeclarationItem>> lists() {
        return lists;
    }

    /** Marks a key as given, and returns its items to add to. */
    public List<DeclarationItem> open(Key key) {
        return key == Key.ELEMENTS ? openList("") : opened(items, key);
    }

    /** Marks a list of elements as given, and returns its items to add to. */
    public List<DeclarationItem> openList(String name) {
        return opened(lists, name);
    }

    /** Returns the modules by their names, in order. The first item of each is its heading, and the others its lines. */
    public Map<String, List<DeclarationItem>> modules() {
        return modules;
    }

    /** Starts a module, in place of any of that name, and returns its lines to add to. Errors point to the heading. */
    public List<DeclarationItem> openModule(String name, DeclarationItem heading) {
        List<DeclarationItem> lines = new ArrayList<>(List.of(heading));
        modules.put(name, lines);
        return lines;
    }

    private static <K> List<DeclarationItem> opened(Map<K, List<DeclarationItem>> map, K key) {
        List<DeclarationItem> list = map.get(key);
        if (list == null) {
            list = new ArrayList<>();
            map.put(key, list);
        }
        return list;
    }

    /** Returns what the reader of another system's file says about its choices, to add to. */
    public List<String> notes() {
        return notes;
    }

    /** Returns why the file is about no algebra, at the place of its one-sided ideal; null if it is about one. */
    public @Nullable DeclarationItem oneSided() {
        return oneSided;
    }

    /** Marks the elements as the generators of a one-sided ideal or a submodule, which the file is about. */
    public void markOneSided(DeclarationItem reason) {
        oneSided = reason;
    }

    /** Drops a key and its items. */
    public void remove(Key key) {
        if (key == Key.ELEMENTS) {
            lists.remove("");
        } else {
            items.remove(key);
        }
    }

    /** Returns a copy that can change on its own. */
    public DeclarationEntries copy() {
        DeclarationEntries copy = new DeclarationEntries();
        copy.notes.addAll(notes);
        copy.oneSided = oneSided;
        for (Map.Entry<Key, List<DeclarationItem>> entry : items.entrySet()) {
            copy.open(entry.getKey()).addAll(entry.getValue());
        }
        for (Map.Entry<String, List<DeclarationItem>> entry : lists.entrySet()) {
            copy.openList(entry.getKey()).addAll(entry.getValue());
        }
        for (Map.Entry<String, List<DeclarationItem>> entry : modules.entrySet()) {
            copy.modules.put(entry.getKey(), new ArrayList<>(entry.getValue()));
        }
        return copy;
    }
}
