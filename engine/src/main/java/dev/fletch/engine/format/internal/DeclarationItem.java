package dev.fletch.engine.format.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.algebra.internal.FamilyReader;
import dev.fletch.engine.algebra.internal.Indices;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spaces;
import java.util.ArrayList;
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
 * @param indices their values, if this is a member of a family
 */
public record DeclarationItem(
        String text,
        String lineText,
        int line,
        int start,
        @Nullable Object origin,
        boolean verbatim,
        Indices indices) {
    /** Makes an item that is no member of a family. */
    public DeclarationItem(
            String text, String lineText, int line, int start, @Nullable Object origin, boolean verbatim) {
        this(text, lineText, line, start, origin, verbatim, Indices.NONE);
    }

    /** Adds the items of an entry, which has any number of lines and may have comments. */
    public static void splitEntry(String entry, @Nullable Object origin, Key key, List<DeclarationItem> items) {
        String text = SourceText.withLineFeeds(entry);
        int line = 0;
        for (int from = 0; from < text.length(); ) {
            int to = SourceText.lineEnd(text, from);
            ofLine(text.substring(from, to), ++line, origin).uncommented().splitInto(items, key);
            from = to + 1;
        }
    }

    /** Returns a whole line as an item. */
    public static DeclarationItem ofLine(String lineText, int line, @Nullable Object origin) {
        return new DeclarationItem(lineText, lineText, line, 0, origin, true);
    }

    /** Returns the part {@code [from, to)} without the spaces at its ends. */
    public DeclarationItem part(int from, int to) {
        int first = Spaces.skip(text, from, to);
        String part = text.substring(first, Spaces.skipBack(text, first, to));
        return new DeclarationItem(part, lineText, line, verbatim ? start + first : start, origin, verbatim, indices);
    }

    /** Returns this without a comment, and without spaces at its ends. */
    public DeclarationItem uncommented() {
        int hash = text.indexOf('#');
        return part(0, hash < 0 ? text.length() : hash);
    }

    /** Returns other text at the same place: a translation of what stands there. */
    public DeclarationItem saying(String translation) {
        return new DeclarationItem(translation, lineText, line, start, origin, false, indices);
    }

    /** Returns whether this stands for any number of members, which a {@link FamilyExpander} gives. */
    public boolean isFamily() {
        return FamilyReader.hasRange(text);
    }

    /** Returns this without the clauses that start with {@code for}. */
    public DeclarationItem withoutClauses() {
        return part(0, FamilyReader.clausesStart(text));
    }

    DeclarationItem with(Indices values) {
        return new DeclarationItem(text, lineText, line, start, origin, verbatim, values);
    }

    /**
     * Evaluates this expression, which is no family but may be a member of one.
     *
     * @throws InputException at its place
     */
    public Element evaluate(ExpressionParser parser, boolean relation) {
        try {
            return parser.parse(text, indices, relation);
        } catch (InputException e) {
            throw place(e);
        }
    }

    /** Returns whether this is a row: it starts with a [ that is closed at its end, or never. */
    public boolean isRow() {
        int depth = 0;
        for (int at = 0; at < text.length() - 1 && text.charAt(0) == '['; at++) {
            depth += nesting(text.charAt(at));
            if (depth == 0) {
                return false;
            }
        }
        return text.startsWith("[");
    }

    /** Returns the entries of a row. Any other item is a row of length 1. */
    public List<DeclarationItem> cells() {
        if (!isRow()) {
            return List.of(this);
        }
        if (!text.endsWith("]")) {
            throw error("Expected ] at the end of the row", text.length());
        }
        // An empty entry is kept, and refused as an expression: dropping it would shift the others.
        List<DeclarationItem> cells = new ArrayList<>();
        int from = 1;
        int depth = 0;
        for (int at = 1; at < text.length(); at++) {
            depth += nesting(text.charAt(at));
            if (depth == 0 && text.charAt(at) == ',') {
                cells.add(part(from, at));
                from = at + 1;
            }
        }
        DeclarationItem last = part(from, text.length() - 1);
        if (cells.isEmpty() || !last.text.isEmpty()) {
            cells.add(last);
        }
        return cells;
    }

    private static int nesting(char c) {
        return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }

    /**
     * Adds the parts between the commas and semicolons outside brackets. Empty parts are left out. In expressions, what
     * may be a decimal comma is left in, for the parser to refuse.
     */
    public void splitInto(List<DeclarationItem> parts, Key key) {
        boolean expressions = key == Key.RELATIONS || key == Key.ELEMENTS || key == Key.COMMUTATION;
        int from = 0;
        if (text.indexOf(',') >= 0 || text.indexOf(';') >= 0) {
            int depth = 0;
            for (int at = 0; at < text.length(); at++) {
                char c = text.charAt(at);
                depth += nesting(c);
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

    private void addTo(List<DeclarationItem> parts) {
        if (!text.isEmpty()) {
            parts.add(this);
        }
    }

    /** Returns an error at the start of this item. */
    public InputException error(String reason) {
        return error(reason, 0);
    }

    /** Returns an error at a position in the text, counted from 0. */
    public InputException error(String mistake, int offset) {
        String reason = indices.isEmpty() ? mistake : "For " + indices + ": " + mistake;
        // An item from another system's file may run over several lines.
        int lineStart = verbatim ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
        if (lineStart == 0) {
            return new InputException(reason, line, start + 1 + (verbatim ? offset : 0), lineText);
        }
        int breaks = 0;
        for (int at = 0; at < lineStart; at++) {
            breaks += text.charAt(at) == '\n' ? 1 : 0;
        }
        String shown = text.substring(lineStart, SourceText.lineEnd(text, lineStart));
        return new InputException(reason, line + breaks, offset - lineStart + 1, shown);
    }

    /** Moves an error about the text alone to this item's place. One that has a line already stays. */
    public InputException place(InputException error) {
        return error.line() > 0 ? error : error(error.reason(), Math.max(0, error.column() - 1));
    }
}
