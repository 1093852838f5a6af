package dev.fletch.engine.format.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spaces;
import java.util.List;
import java.util.Locale;

/** Reads the name of a field. */
public final class FieldText {
    private static final List<String> RATIONALS = List.of("Q", "QQ", "ℚ", "RATIONALS");
    private static final List<String> FINITE = List.of("GF(", "F(", "F_", "GF", "F", "𝔽_", "𝔽", "ZZ/", "Z/");
    private static final int MOST_DIGITS = 18;

    private FieldText() {}

    /** Reads a field. An error has its column in the text. */
    public static Field parse(String text) {
        // A parameter stands in brackets after Q or GF(p), which may be spelt in any way.
        for (int at = 1; at < text.length(); at++) {
            int next = Spaces.skip(text, at + 1, text.length());
            boolean named = next < text.length() && Names.isStart(text.codePointAt(next));
            boolean adjoined = text.charAt(at) == '[' || (text.charAt(at) == '(' && named);
            if (adjoined && !FINITE.contains(text.substring(0, at).strip().toUpperCase(Locale.ROOT))) {
                String base = primeField(text.substring(0, at)).toString();
                return Fields.parse(base + " ".repeat(Math.max(0, at - base.length())) + text.substring(at));
            }
        }
        return primeField(text);
    }

    /** Reads Q or GF(p), in any of their usual spellings. */
    static Field primeField(String text) {
        StringBuilder tight = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            boolean inNumber =
                    i > 0 && i + 1 < text.length() && isDigit(text.charAt(i - 1)) && isDigit(text.charAt(i + 1));
            if (inNumber || !Spaces.isSpace(text.charAt(i))) {
                tight.append(text.charAt(i));
            }
        }
        String name = tight.toString().toUpperCase(Locale.ROOT);
        if (RATIONALS.contains(name)) {
            return Fields.Q;
        }
        for (String start : FINITE) {
            boolean bracket = start.endsWith("(");
            if (name.startsWith(start) && bracket == name.endsWith(")")) {
                String digits = name.substring(start.length(), name.length() - (bracket ? 1 : 0));
                if (isNumber(digits)) {
                    if (digits.length() > MOST_DIGITS) {
                        throw new InputException(
                                Excerpts.brief(text) + " is past the limit: the prime must be less than 2^31");
                    }
                    return Fields.gf(Long.parseLong(digits));
                }
            }
        }
        throw new InputException("Unknown field " + Excerpts.quote(text)
                + "; expected Q, GF(p) for a prime p, Q(q), Q[w]/(w^2 + w + 1) or GF(2)[w]/(w^2 + w + 1)");
    }

    /** Returns whether the text is one or more decimal digits. */
    public static boolean isNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
