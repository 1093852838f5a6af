package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spaces;

/** A place in the text of an expression. It sees the signs of printed text as their ASCII equals. */
final class ExpressionCursor {
    static final int END = -1;

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    final String text;
    // An array is several times faster than charAt until the JIT has compiled the parser.
    final char[] chars;
    int at;

    ExpressionCursor(String text) {
        this.text = text;
        chars = text.toCharArray();
    }

    /** Passes spaces, and returns the next code point, or {@link #END}. */
    int peek() {
        while (at < chars.length) {
            char c = chars[at];
            if (c > ' ' && c < 0x7f) {
                return c;
            }
            if (!Spaces.isSpace(c)) {
                return plain(text.codePointAt(at));
            }
            at++;
        }
        return END;
    }

    private static int plain(int c) {
        return switch (c) {
            case '−', '–', '—', '‐', '‑', '‒', '－' -> '-';
            case '·', '⋅', '∙', '•', '×', '∗', '＊', 0x2062 -> '*';
            case '⁄', '∕', '÷' -> '/';
            case '＋' -> '+';
            case '＝' -> '=';
            default -> c;
        };
    }

    boolean take(char wanted) {
        if (peek() != wanted) {
            return false;
        }
        at++;
        return true;
    }

    boolean take(String wanted) {
        if (peek() == END || !text.startsWith(wanted, at)) {
            return false;
        }
        at += wanted.length();
        return true;
    }

    /** Takes a keyword, unless it only starts a longer word. */
    boolean takeWord(String wanted) {
        return peek() == wanted.charAt(0) && wordEnd() == at + wanted.length() && take(wanted);
    }

    /** Passes the opening bracket that stands here, within {@code depth} others, and returns its position. */
    int open(int depth) {
        if (depth >= InputLimits.NESTING) {
            throw error("Brackets are nested deeper than the limit of " + InputLimits.NESTING, at);
        }
        return at++;
    }

    /** Takes the bracket that closes the one at {@code open}. */
    void close(char bracket, int open) {
        if (peek() == END) {
            throw error(
                    "This " + chars[open] + " is never closed; expected " + bracket
                            + " before the end of the expression",
                    open);
        }
        if (!take(bracket)) {
            throw expected("an operator or " + bracket);
        }
    }

    /** Returns the character at a position, or {@link #END}. */
    int charAt(int position) {
        return position < chars.length ? chars[position] : END;
    }

    /** Returns where the digits that start at a position end. */
    int digitsEnd(int from) {
        int end = from;
        while (end < chars.length && chars[end] >= '0' && chars[end] <= '9') {
            end++;
        }
        return end;
    }

    /** Returns where the word that starts here ends. */
    int wordEnd() {
        int end = at;
        while (end < chars.length) {
            char c = chars[end];
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z')) {
                end++;
            } else if (c == '*' || c == ' ' || !Names.isPart(text.codePointAt(end))) {
                break;
            } else {
                end += Character.charCount(text.codePointAt(end));
            }
        }
        return end;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean startsWord(int c) {
        return (c >= 'a' && c <= 'z') || (c > '9' && Names.isStart(c)) || c == '$';
    }

    /** Returns the value of a raised digit, or -1. */
    static int superscript(int c) {
        return c < 0x80 ? -1 : SUPERSCRIPTS.indexOf(c);
    }

    /** Returns the error that something else should stand here. */
    InputException expected(String what) {
        String found;
        if (peek() == END) {
            found = "the expression ends";
        } else if (Names.isPart(text.codePointAt(at))) {
            found = "found " + Excerpts.quote(text.substring(at, wordEnd()));
        } else {
            found = "found " + Excerpts.character(text.codePointAt(at));
        }
        return error("Expected " + what + ", but " + found, at);
    }

    InputException error(String reason, int position) {
        return new InputException(reason, 0, position + 1, text);
    }
}
