package dev.fletch.engine.format.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spaces;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One name, arrow, expression or value of a declaration, and where it was written.
 *
 * @param text the item in Fletch's own notation
 * @param lineText the whole line that it starts on
 * @param line the number of that line, from 1
 * @param start where it starts in the line, from 0
 * @param origin what the caller gave to know its entry by
 * @param verbatim false if the text is a translation, whose columns mean nothing in the line
 */
public record Item(
        String text,
        String lineText,
        int line,
        int start,
        @Nullable Object origin,
        boolean verbatim) {
    /** Returns a whole line as an item. */
    public static Item ofLine(String lineText, int line, @Nullable Object origin) {
        return new Item(lineText, lineText, line, 0, origin, true);
    }

    /** Returns the part {@code [from, to)} without the spaces at its ends. */
    public Item part(int from, int to) {
        int first = Spaces.skip(text, from, to);
        String part = text.substring(first, Spaces.skipBack(text, first, to));
        return new Item(part, lineText, line, verbatim ? start + first : start, origin, verbatim);
    }

    /** Returns this without a comment, and without spaces at its ends. */
    public Item uncommented() {
        int hash = text.indexOf('#');
        return part(0, hash < 0 ? text.length() : hash);
    }

    /** Returns other text at the same place: a translation of what stands there. */
    public Item saying(String translation) {
        return new Item(translation, lineText, line, start, origin, false);
    }

    /**
     * Adds the parts between the commas and semicolons outside brackets. Empty parts are left out. In expressions, what
     * may be a decimal comma is left in, for the parser to refuse.
     */
    public void splitInto(List<Item> parts, Key key) {
        boolean expressions = key == Key.RELATIONS || key == Key.ELEMENTS || key == Key.COMMUTATION;
        int from = 0;
        if (text.indexOf(',') >= 0 || text.indexOf(';') >= 0) {
            int depth = 0;
            for (int at = 0; at < text.length(); at++) {
                char c = text.charAt(at);
                depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
                if (depth == 0 && (c == ';' || (c == ',' && !(expressions && mayBeDecimal(at))))) {
                    part(from, at).addTo(parts);
                    from = at + 1;
                }
            }
        }
        part(from, text.length()).addTo(parts);
    }

    private boolean mayBeDecimal(int comma) {
        int from = comma;
        while (from > 0 && Character.isDigit(text.charAt(from - 1))) {
            from--;
        }
        char before = from == 0 ? ' ' : text.charAt(from - 1);
        boolean number = from < comma && before != '^' && before != '.' && before != '/' && !Names.isPart(before);
        return number && comma + 1 < text.length() && Character.isDigit(text.charAt(comma + 1));
    }

    private void addTo(List<Item> parts) {
        if (!text.isEmpty()) {
            parts.add(this);
        }
    }

    /** Returns an error at the start of this item. */
    public InputException error(String reason) {
        return error(reason, 0);
    }

    /** Returns an error at a position in the text, counted from 0. */
    public InputException error(String reason, int offset) {
        // An item from another system's file may run over several lines.
        int lineStart = verbatim ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
        if (lineStart == 0) {
            return new InputException(reason, line, start + 1 + (verbatim ? offset : 0), lineText);
        }
        int breaks = 0;
        for (int at = 0; at < lineStart; at++) {
            breaks += text.charAt(at) == '\n' ? 1 : 0;
        }
        String shown = text.substring(lineStart, Text.lineEnd(text, lineStart));
        return new InputException(reason, line + breaks, offset - lineStart + 1, shown);
    }

    /** Moves an error about the text alone to this item's place. One that has a line already stays. */
    public InputException place(InputException error) {
        return error.line() > 0 ? error : error(error.reason(), Math.max(0, error.column() - 1));
    }
}
