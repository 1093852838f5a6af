package dev.fletch.engine.format.internal;

import dev.fletch.engine.format.Key;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the items of a declaration as a {@code .quiver} file. */
public final class QuiverWriter {
    private static final int WIDTH = 100;

    /** The keys of an algebra, in the order in which they are written. */
    public static final List<Key> KEYS = List.of(
            Key.FIELD,
            Key.PRESET,
            Key.VERTICES,
            Key.ARROWS,
            Key.GENERATORS,
            Key.INVERTIBLE,
            Key.PBW,
            Key.COMMUTATION,
            Key.ORDER,
            Key.MAX_DEGREE,
            Key.RELATIONS);

    private QuiverWriter() {}

    /** Returns the text, which {@link QuiverReader} reads back to the same items. */
    public static String write(DeclarationEntries entries) {
        StringBuilder out = new StringBuilder("version: " + (needsVersion2(entries) ? 2 : 1) + "\n");
        for (Key key : KEYS) {
            if (entries.has(key)) {
                section(out, key.toString(), entries.get(key), key == Key.RELATIONS || key == Key.COMMUTATION);
            }
        }
        for (Map.Entry<String, List<DeclarationItem>> list : entries.lists().entrySet()) {
            section(out, (Key.ELEMENTS + " " + list.getKey()).strip(), list.getValue(), true);
        }
        for (Map.Entry<String, List<DeclarationItem>> module : entries.modules().entrySet()) {
            List<DeclarationItem> lines = module.getValue();
            section(out, "module " + module.getKey(), lines.subList(1, lines.size()), true);
        }
        return out.toString();
    }

    // The lowest version that can say it is written, so that an older Fletch still reads what it can.
    private static boolean needsVersion2(DeclarationEntries entries) {
        boolean needed = entries.has(Key.INVERTIBLE)
                || entries.has(Key.PRESET)
                || !entries.modules().isEmpty();
        for (DeclarationItem order : entries.get(Key.ORDER)) {
            needed = needed || order.text().toLowerCase(Locale.ROOT).contains("recursive");
        }
        for (Key key : KEYS) {
            for (DeclarationItem item : key == Key.FIELD ? List.<DeclarationItem>of() : entries.get(key)) {
                needed = needed || hasFamilyOrBracket(item.text());
            }
        }
        for (List<DeclarationItem> list : entries.lists().values()) {
            for (DeclarationItem item : list) {
                needed = needed || hasFamilyOrBracket(item.text().substring(item.isRow() ? 1 : 0));
            }
        }
        return needed;
    }

    private static boolean hasFamilyOrBracket(String text) {
        // Version 1 has curly brackets too, but only round an exponent, which has no comma.
        return text.contains("..")
                || text.contains("[")
                || (text.contains("{") && text.replaceAll("\\{[^{},]*}", "").contains("{"));
    }

    private static void section(StringBuilder out, String head, List<DeclarationItem> items, boolean oneEachLine) {
        int lineStart = out.length();
        out.append(head).append(':');
        boolean first = true;
        for (DeclarationItem item : items) {
            out.append(first || oneEachLine ? "" : ",");
            if (oneEachLine || (!first && out.length() - lineStart + item.text().length() > WIDTH)) {
                lineStart = out.append('\n').length();
                out.append(' ');
            }
            out.append(' ').append(item.text().replace('\n', ' '));
            first = false;
        }
        out.append('\n');
    }
}
