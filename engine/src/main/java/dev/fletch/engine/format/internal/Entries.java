package dev.fletch.engine.format.internal;

import dev.fletch.engine.format.Key;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The items of a declaration under their keys, not yet checked. A reader fills it; then it is only read. */
public final class Entries {
    private final Map<Key, List<Item>> items = new HashMap<>();
    private final Map<String, List<Item>> lists = new LinkedHashMap<>();
    private final Map<String, List<Item>> modules = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable Item oneSided;

    /** Returns the items under a key; for {@code elements}, those of the list without a name. */
    public List<Item> get(Key key) {
        List<Item> found = key == Key.ELEMENTS ? lists.get("") : items.get(key);
        return found == null ? List.of() : found;
    }

    /** Returns the first item under a key, or else an empty one on the first line: a place for an error. */
    public Item first(Key key) {
        return get(key).isEmpty() ? Item.ofLine("", 1, null) : get(key).get(0);
    }

    /** Returns whether a key was given, even with no items. */
    public boolean has(Key key) {
        return key == Key.ELEMENTS ? lists.containsKey("") : items.containsKey(key);
    }

    /** Returns the lists of elements by their names, in order. */
    public Map<String, List<Item>> lists() {
        return lists;
    }

    /** Marks a key as given, and returns its items to add to. */
    public List<Item> open(Key key) {
        return key == Key.ELEMENTS ? openList("") : opened(items, key);
    }

    /** Marks a list of elements as given, and returns its items to add to. */
    public List<Item> openList(String name) {
        return opened(lists, name);
    }

    /** Returns the modules by their names, in order. The first item of each is its heading, and the others its lines. */
    public Map<String, List<Item>> modules() {
        return modules;
    }

    /** Starts a module, in place of any of that name, and returns its lines to add to. Errors point to the heading. */
    public List<Item> openModule(String name, Item heading) {
        List<Item> lines = new ArrayList<>(List.of(heading));
        modules.put(name, lines);
        return lines;
    }

    private static <K> List<Item> opened(Map<K, List<Item>> map, K key) {
        List<Item> list = map.get(key);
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
    public @Nullable Item oneSided() {
        return oneSided;
    }

    /** Marks the elements as the generators of a one-sided ideal or a submodule, which the file is about. */
    public void markOneSided(Item reason) {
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
    public Entries copy() {
        Entries copy = new Entries();
        copy.notes.addAll(notes);
        copy.oneSided = oneSided;
        for (Map.Entry<Key, List<Item>> entry : items.entrySet()) {
            copy.open(entry.getKey()).addAll(entry.getValue());
        }
        for (Map.Entry<String, List<Item>> entry : lists.entrySet()) {
            copy.openList(entry.getKey()).addAll(entry.getValue());
        }
        for (Map.Entry<String, List<Item>> entry : modules.entrySet()) {
            copy.modules.put(entry.getKey(), new ArrayList<>(entry.getValue()));
        }
        return copy;
    }
}
