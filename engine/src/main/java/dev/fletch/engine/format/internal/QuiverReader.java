package dev.fletch.engine.format.internal;

import dev.fletch.engine.format.Key;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spaces;
import dev.fletch.engine.internal.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sorts the lines of a {@code .quiver} file under their keys. */
public final class QuiverReader {
    // Each version only adds to the one before, so one reader serves them all.
    private static final List<String> VERSIONS = List.of("1", "2");

    private static final String VERSION_KEY = "version";

    private static final String MODULE_KEY = "module";

    private final DeclarationEntries entries = new DeclarationEntries();
    private final Map<String, Integer> firstLines = new HashMap<>();
    private @Nullable Key key;
    private boolean inModule;
    private List<DeclarationItem> items = new ArrayList<>();

    private QuiverReader() {}

    /** Reads text whose lines end in line feeds. */
    public static DeclarationEntries read(String text) {
        QuiverReader reader = new QuiverReader();
        int number = 0;
        for (int from = 0; from < text.length(); ) {
            int to = SourceText.lineEnd(text, from);
            number++;
            if (to > from) {
                reader.line(DeclarationItem.ofLine(text.substring(from, to), number, null)
                        .uncommented());
            }
            from = to + 1;
        }
        return reader.entries;
    }

    private void line(DeclarationItem line) {
        String text = line.text();
        if (text.isEmpty()) {
            return;
        }
        int colon = text.indexOf(':');
        if (colon < 0 ? inModule : openModule(line, colon)) {
            DeclarationItem rest = line.part(colon + 1, text.length());
            if (!rest.text().isEmpty()) {
                items.add(rest);
            }
            return;
        }
        DeclarationItem value = line;
        if (colon >= 0 && !isArrow(line, colon)) {
            value = line.part(colon + 1, text.length());
            if (!open(line.part(0, colon), value)) {
                return;
            }
        } else if (key == null) {
            throw line.error("Expected a key and a colon, such as 'arrows:' or 'generators:', but found "
                    + Excerpts.quote(text));
        } else if (colon < 0 && isKeyWithoutColon(text)) {
            throw line.error("Expected a colon after the key " + text, text.length());
        }
        if (key == Key.ELEMENTS && value.text().contains(":")) {
            throw value.error(
                    "Expected elements, but found a second colon; start each key on its own line",
                    value.text().indexOf(':'));
        }
        value.splitInto(items, Objects.requireNonNull(key));
    }

    /** Starts a module if the line is its heading. Any other key ends one. */
    private boolean openModule(DeclarationItem line, int colon) {
        DeclarationItem head = line.part(0, colon);
        int end = MODULE_KEY.length();
        boolean named = head.text().length() > end && Spaces.isSpace(head.text().charAt(end));
        boolean wasInModule = inModule;
        inModule = named && head.text().regionMatches(true, 0, MODULE_KEY, 0, end);
        if (inModule) {
            DeclarationItem name = head.part(end, head.text().length());
            if (!Names.isName("_" + name.text())) {
                throw name.error(Excerpts.quote(name.text()) + " cannot name a module: use letters and digits");
            }
            List<DeclarationItem> earlier = entries.modules().get(name.text());
            if (earlier != null) {
                throw head.error("The module " + name.text() + " was already given on line "
                        + earlier.get(0).line());
            }
            items = entries.openModule(name.text(), head);
            key = null;
        } else if (head.text().equalsIgnoreCase(MODULE_KEY) && ArrowText.signAt(line.text()) < 0) {
            throw line.error("Expected a name for the module, as in 'module M:'", colon);
        } else if (wasInModule
                && line.text().contains("[[")
                && !keyNames().contains(spelling(head.text()))
                && !spelling(head.text()).startsWith("elements-")) {
            throw line.error("Expected = between the arrow " + Excerpts.brief(head.text()) + " and its matrix", colon);
        }
        return inModule;
    }

    // An arrow may have a key's name, and a line may hold a faulty arrow, which gets the better message later.
    private boolean isArrow(DeclarationItem line, int colon) {
        if (key != Key.ARROWS) {
            return false;
        }
        String rest = line.text().substring(colon + 1);
        int sign = ArrowText.signAt(rest);
        int next = rest.indexOf(':');
        if (sign >= 0) {
            return next < 0 || next > sign;
        }
        String name = spelling(line.part(0, colon).text());
        String near = Spelling.nearest(name, keyNames());
        boolean likeKey = name.startsWith("elements") || (near != null && Spelling.distance(name, near) <= 2);
        return !rest.isEmpty() && !likeKey;
    }

    // A name may be spelt like a key, so only the heads of the lists are taken for one.
    private boolean isKeyWithoutColon(String text) {
        boolean names = key == Key.VERTICES || key == Key.GENERATORS || key == Key.PBW;
        boolean started = key == Key.RELATIONS || key == Key.ELEMENTS || key == Key.COMMUTATION;
        return !started && !(names && items.isEmpty()) && text.equalsIgnoreCase("relations");
    }

    /** Starts a key, and returns whether its value goes into the declaration. */
    private boolean open(DeclarationItem head, DeclarationItem value) {
        String name = spelling(head.text());
        String list = null;
        if (name.startsWith("elements-") && Spaces.isSpace(head.text().charAt("elements".length()))) {
            list = head.part("elements".length(), head.text().length()).text();
        }
        Integer earlier = firstLines.putIfAbsent(list == null ? name : "elements " + list, head.line());
        if (earlier != null) {
            throw head.error("The key " + Excerpts.quote(head.text()) + " was already given on line " + earlier);
        }
        if (name.equals(VERSION_KEY)) {
            if (!VERSIONS.contains(value.text())) {
                throw value.error("This file has version " + Excerpts.quote(value.text())
                        + " of the format, but this Fletch reads versions " + String.join(" and ", VERSIONS));
            }
            key = null;
            return false;
        }
        Key found = list != null ? Key.ELEMENTS : find(name, head, value);
        items = list != null ? entries.openList(list) : entries.open(found);
        key = found;
        return true;
    }

    private static Key find(String name, DeclarationItem head, DeclarationItem value) {
        for (Key known : Key.values()) {
            if (known.toString().equals(name)) {
                return known;
            }
        }
        if (ArrowText.signAt(value.text()) >= 0 && value.text().indexOf(':') < 0) {
            throw head.error("The arrow " + Excerpts.brief(head.text()) + " must stand under the key 'arrows:'");
        }
        throw head.error("Unknown key " + Excerpts.quote(head.text()) + "; expected one of "
                + String.join(", ", keyNames()) + Spelling.suggestion(name, keyNames()));
    }

    private static String spelling(String written) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            out.append(c == '_' || Spaces.isSpace(c) || Character.getType(c) == Character.DASH_PUNCTUATION ? '-' : c);
        }
        String name = out.toString().toLowerCase(Locale.ROOT);
        return name.equals("maxdegree") ? Key.MAX_DEGREE.toString() : name;
    }

    private static List<String> keyNames() {
        List<String> names = new ArrayList<>();
        for (Key known : Key.values()) {
            names.add(known.toString());
        }
        names.add(MODULE_KEY);
        names.add(VERSION_KEY);
        return names;
    }
}
