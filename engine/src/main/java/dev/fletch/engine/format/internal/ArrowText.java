package dev.fletch.engine.format.internal;

import dev.fletch.engine.internal.Excerpts;

/**
 * The parts of an arrow that is written {@code x: u -> v}.
 *
 * @param name the part before the colon
 * @param source the part before the sign
 * @param target the part after it
 */
public record ArrowText(DeclarationItem name, DeclarationItem source, DeclarationItem target) {
    private static final String SIGNS = "→⟶⭢➝➔↦";
    private static final String DASHES = "-−–—";

    /** Splits an arrow into its parts. */
    public static ArrowText of(DeclarationItem arrow) {
        String text = arrow.text();
        int colon = text.indexOf(':');
        int sign = signAt(text);
        String expected = "Expected an arrow such as 'x: u -> v', but " + Excerpts.quote(text);
        if (colon <= 0 || (sign >= 0 && sign < colon)) {
            throw arrow.error(expected + " has no name and colon");
        }
        if (sign < 0) {
            throw arrow.error(expected + " has no ->", colon + 1);
        }
        int end = SIGNS.indexOf(text.charAt(sign)) >= 0 ? sign + 1 : text.indexOf('>', sign) + 1;
        ArrowText parts =
                new ArrowText(arrow.part(0, colon), arrow.part(colon + 1, sign), arrow.part(end, text.length()));
        if (parts.source.text().isEmpty() || parts.target.text().isEmpty()) {
            boolean start = parts.source.text().isEmpty();
            throw arrow.error(expected + (start ? " starts nowhere" : " ends nowhere"), start ? sign : end);
        }
        if (signAt(parts.target.text()) >= 0) {
            throw parts.target.error(expected + " has a second ->; put a comma between two arrows");
        }
        return parts;
    }

    /** Returns where the first arrow sign starts, or -1. */
    static int signAt(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (SIGNS.indexOf(c) >= 0) {
                return at;
            }
            if (c == '>' && at > 0 && DASHES.indexOf(text.charAt(at - 1)) >= 0) {
                int from = at - 1;
                while (from > 0 && DASHES.indexOf(text.charAt(from - 1)) >= 0) {
                    from--;
                }
                return from;
            }
        }
        return -1;
    }
}
