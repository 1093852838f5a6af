package dev.fletch.engine.internal;

import java.util.Locale;

/** Shows a user's text in a message: short, and with nothing that a terminal would obey. */
public final class Excerpts {
    private static final int REACH = 60;

    private Excerpts() {}

    /** Returns the part of a line around a column, counted in chars from 1, and a caret under it. */
    public static String of(String line, int column) {
        if (line.isEmpty() || column <= 0) {
            return "";
        }
        int at = Math.min(column - 1, line.length());
        int from = Math.max(0, at - REACH);
        int to = Math.min(line.length(), at + REACH);
        String before = (from > 0 ? "..." : "") + printable(line.substring(from, at));
        String after = printable(line.substring(at, to)) + (to < line.length() ? "..." : "");
        int width = 0;
        for (int i = 0; i < before.length(); i++) {
            char c = before.charAt(i);
            width += Character.isLowSurrogate(c) || Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
        }
        return (before + after).stripTrailing() + "\n" + " ".repeat(width) + "^";
    }

    /** Returns the text, cut short if it is long. */
    public static String brief(String text) {
        return text.length() <= REACH ? printable(text) : printable(text.substring(0, REACH)) + "...";
    }

    /** Returns the text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return "'" + brief(text) + "'";
    }

    /** Names a character: in quotes if it can be seen, and by its number unless it is plain ASCII. */
    public static String character(int c) {
        String shown = "'" + Character.toString(c) + "'";
        if (c > ' ' && c < 127) {
            return shown;
        }
        String number = String.format(Locale.ROOT, "U+%04X", c);
        boolean seen = isSeen(c) && Character.getType(c) != Character.SURROGATE;
        return seen ? shown + " (" + number + ")" : "the character " + number;
    }

    private static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            out.append(isSeen(c) ? c : Spaces.isSpace(c) ? ' ' : '?');
        }
        return out.toString();
    }

    private static boolean isSeen(int c) {
        return !Character.isISOControl(c) && Character.getType(c) != Character.FORMAT && !Spaces.isSpace(c);
    }
}
