package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.internal.Excerpts;

/**
 * A piece of a script.
 *
 * @param kind what it is
 * @param text its characters; for a string, those between the quotes
 * @param position where it starts in the source
 */
record Token(Kind kind, String text, int position) {
    enum Kind {
        /** A name or a number, or in Singular a monomial such as 2x3y. */
        WORD,
        STRING,
        SIGN,
        /** What follows the last token of a statement. */
        END
    }

    boolean is(String wordOrSign) {
        return kind != Kind.STRING && text.equals(wordOrSign);
    }

    boolean isName() {
        return kind == Kind.WORD && !Character.isDigit(text.charAt(0));
    }

    String shown() {
        return kind == Kind.END ? "the end of the statement" : Excerpts.quote(text);
    }
}
