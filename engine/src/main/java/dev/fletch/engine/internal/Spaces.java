package dev.fletch.engine.internal;

/** White space as it arrives in pasted text: also no-break spaces, and those of no width. */
public final class Spaces {
    private Spaces() {}

    /** Returns whether a character only separates others. */
    public static boolean isSpace(int c) {
        if (c < 0x80) {
            return c == ' ' || (c >= '\t' && c <= '\r');
        }
        return Character.isSpaceChar(c) || c == 0x85 || (c >= 0x200b && c <= 0x200f) || c == 0x2060 || c == 0xfeff;
    }

    /** Returns the first position in {@code [from, to)} that holds no space, or {@code to}. */
    public static int skip(String text, int from, int to) {
        int at = from;
        while (at < to && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Returns the position after the last character of {@code [from, to)} that is no space, or {@code from}. */
    public static int skipBack(String text, int from, int to) {
        int at = to;
        while (at > from && isSpace(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** Returns the text without spaces at its ends. */
    public static String strip(String text) {
        int from = skip(text, 0, text.length());
        return text.substring(from, skipBack(text, from, text.length()));
    }
}
