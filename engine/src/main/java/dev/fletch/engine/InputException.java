package dev.fletch.engine;

/** Refuses something that a user wrote, saying why and, where known, where. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final int line;
    private final int column;

    /** Makes an error with no position. */
    public InputException(String reason) {
        this(reason, 0, 0);
    }

    /** Makes an error at a line and a column, each counted from 1, or 0 if unknown. */
    public InputException(String reason, int line, int column) {
        super(reason + position(line, column));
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
