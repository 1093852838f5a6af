package dev.fletch.cli.internal;

/** How much people are shown, in text and in HTML, of what grows with the quiver. JSON is never cut short. */
public final class Brevity {
    /** The most rows of a table that is shown whole. */
    public static final int MOST_ROWS = 200;

    private static final int MOST_CHARACTERS = 2000;
    private static final int END = 120;

    private Brevity() {}

    /** Returns the text of a value, or if it is long its two ends, with a note. */
    public static String of(Object value) {
        String text = value.toString();
        if (text.length() <= MOST_CHARACTERS) {
            return text;
        }
        int head = boundary(text, END, -1);
        int tail = boundary(text, text.length() - END, 1);
        return text.substring(0, head) + " ... " + text.substring(tail + 1) + " (cut short from " + text.length()
                + " characters)";
    }

    /** Returns the nearest space in a direction, or else the nearest sign of a product, or else the end. */
    private static int boundary(String text, int from, int direction) {
        for (char sign : new char[] {' ', '*'}) {
            int at = direction < 0 ? text.lastIndexOf(sign, from) : text.indexOf(sign, from);
            if (at >= 0) {
                return at;
            }
        }
        return direction < 0 ? 0 : text.length() - 1;
    }
}
