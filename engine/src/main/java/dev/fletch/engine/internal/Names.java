package dev.fletch.engine.internal;

/** Which characters make the name of a vertex, an arrow or a parameter. */
public final class Names {
    private static final String INVERSE = "^-1";

    private Names() {}

    /** Returns whether a name may start with this code point. Superscripts are exponents, so not. */
    public static boolean isStart(int c) {
        return c == '_' || c == '$' || (Character.isLetter(c) && (c < 0x2070 || c > 0x207f));
    }

    /** Returns whether a name may go on with this code point. */
    public static boolean isPart(int c) {
        boolean subscriptDigit = c >= 0x2080 && c <= 0x2089;
        return isStart(c)
                || (c >= '0' && c <= '9')
                || c == '\''
                || c == '′'
                || c == '’'
                || subscriptDigit
                || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    /** Returns whether the whole text is a name. */
    public static boolean isName(String text) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            if (!(i == 0 ? isStart(text.codePointAt(i)) : isPart(text.codePointAt(i)))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Returns whether the text is the name of an inverse arrow, such as {@code a^-1}. */
    public static boolean isInverse(String text) {
        return text.endsWith(INVERSE) && isName(inverse(text));
    }

    /** Returns {@code a^-1} for {@code a}, and the other way round. */
    public static String inverse(String name) {
        return name.endsWith(INVERSE) ? name.substring(0, name.length() - INVERSE.length()) : name.concat(INVERSE);
    }

    /** Returns the text with {@code a_inv} for {@code a^-1}, so that it can be part of a longer name. */
    public static String plain(String text) {
        return text.replace(INVERSE, "_inv");
    }
}
