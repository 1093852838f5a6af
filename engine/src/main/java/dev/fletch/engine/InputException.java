package dev.fletch.engine;

import dev.fletch.engine.internal.Excerpts;

/** Refuses something that a user wrote, saying why and, where known, where. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final int line;
    private final int column;
    private final String excerpt;

    /** Makes an error with no position. */
    public InputException(String reason) {
        this(reason, 0, 0);
    }

    /** Makes an error at a line and a column, each counted from 1, or 0 if unknown. */
    public InputException(String reason, int line, int column) {
        this(reason, line, column, "");
    }

    /** Makes an error that shows the line it is in, {@code lineText}, with a caret under the column. */
    public InputException(String reason, int line, int column, String lineText) {
        super(reason);
        this.excerpt = Excerpts.of(lineText, column);
        this.reason = reason;
        this.line = line;
        this.column = column;
    }

    private static String position(int line, int column) {
        if (line == 0) {
            return column == 0 ? "" : " (column " + column + ")";
        }
        return " (line " + line + (column == 0 ? ")" : ", column " + column + ")");
    }

    /** Returns the offending line, shortened if long, and under it a line with a caret; empty if unknown. */
    public String excerpt() {
        return excerpt;
    }

    @Override
    public String getMessage() {
        return reason + position(line, column) + (excerpt.isEmpty() ? "" : "\n" + excerpt);
    }

    /** Returns the message without its position. */
    public String reason() {
        return reason;
    }

    /** Returns the line, counted from 1, or 0 if unknown. */
    public int line() {
        return line;
    }

    /** Returns the column, counted from 1, or 0 if unknown. */
    public int column() {
        return column;
    }
}
