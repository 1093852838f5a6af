package dev.fletch.engine.format.internal;

import dev.fletch.engine.format.Key;
import java.util.List;
import java.util.Map;

/** Writes the items of a declaration as a {@code .quiver} file. */
public final class QuiverWriter {
    private static final int WIDTH = 100;

    private QuiverWriter() {}

    /** Returns the text, which {@link QuiverReader} reads back to the same items. */
    public static String write(Entries entries) {
        StringBuilder out = new StringBuilder("version: " + QuiverReader.VERSION + "\n");
        for (Key key : Key.values()) {
            if (key != Key.ELEMENTS && entries.has(key)) {
                section(out, key.toString(), entries.get(key), key == Key.RELATIONS || key == Key.COMMUTATION);
            }
        }
        for (Map.Entry<String, List<Item>> list : entries.lists().entrySet()) {
            section(out, (Key.ELEMENTS + " " + list.getKey()).strip(), list.getValue(), true);
        }
        return out.toString();
    }

    private static void section(StringBuilder out, String head, List<Item> items, boolean oneEachLine) {
        int lineStart = out.length();
        out.append(head).append(':');
        boolean first = true;
        for (Item item : items) {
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
