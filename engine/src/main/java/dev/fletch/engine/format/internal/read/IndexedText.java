package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.SourceText;
import dev.fletch.engine.internal.Spaces;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text, and the line and column of each position in it. */
public final class IndexedText {
    public final String text;
    private final int[] lineStarts;
    // Many items may stand on one long line, and share its text.
    private final @Nullable String[] lines;

    /** Indexes a text whose lines end in line feeds. */
    public IndexedText(String text) {
        this.text = text;
        int count = 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        lineStarts = new int[count];
        lines = new String[count];
        for (int line = 1; line < count; line++) {
            lineStarts[line] = text.indexOf('\n', lineStarts[line - 1]) + 1;
        }
    }

    /** Returns the text {@code [from, to)}, without the spaces at its ends. */
    DeclarationItem item(int from, int to) {
        int first = Spaces.skip(text, from, to);
        return at(first == to ? from : first, text.substring(first, Spaces.skipBack(text, first, to)), true);
    }

    /** Returns a translation of what stands at a position. */
    public DeclarationItem saying(int position, String translation) {
        return at(position, translation, false);
    }

    /** Adds the items between the commas in {@code [from, to)}. */
    void split(int from, int to, List<DeclarationItem> items) {
        int start = from;
        for (int at = from; at <= to; at++) {
            if (at == to || text.charAt(at) == ',') {
                if (Spaces.skip(text, start, at) < at) {
                    items.add(item(start, at));
                }
                start = at + 1;
            }
        }
    }

    /** Returns the number of the line that holds a position, from 1. */
    public int line(int position) {
        int found = Arrays.binarySearch(lineStarts, position);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Returns an error at a position. */
    public InputException error(int position, String reason) {
        return saying(position, "").error(reason);
    }

    /** Returns the position of a line and a column, each counted from 1, or the nearest one. */
    public int position(int line, int column) {
        int start = lineStarts[Math.max(0, Math.min(line, lineStarts.length) - 1)];
        return Math.min(start + Math.max(0, column - 1), text.length());
    }

    private DeclarationItem at(int position, String itemText, boolean verbatim) {
        int line = line(position) - 1;
        int start = lineStarts[line];
        String lineText = lines[line];
        if (lineText == null) {
            lineText = text.substring(start, SourceText.lineEnd(text, start));
            lines[line] = lineText;
        }
        return new DeclarationItem(itemText, lineText, line + 1, position - start, null, verbatim);
    }
}
