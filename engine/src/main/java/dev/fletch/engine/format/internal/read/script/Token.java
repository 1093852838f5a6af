package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.internal.Excerpts;

/**
 * A piece of a script.
 *
 * @param kind what it is
 * @param text its characters; for a string, those between the quotes
 * @param position where it starts in the source
 */
public record Token(Kind kind, String text, int position) {
    /** The kinds of token. */
    public enum Kind {
        /** A name or a number, or in Singular a monomial such as 2x3y. */
        WORD,
        /** Text in double quotes. */
        STRING,
        /** One of GAP's characters, in single quotes. */
        CHARACTER,
        /** An operator or a bracket. */
        SIGN,
        /** What follows the last token. */
        END
    }

    /** Returns whether this is a given word or sign. */
    public boolean is(String wordOrSign) {
        return code().equals(wordOrSign);
    }

    /** Returns the text of a word or a sign, and nothing for what is quoted. */
    public String code() {
        return kind == Kind.STRING || kind == Kind.CHARACTER ? "" : text;
    }

    /** Returns whether this is a word that starts with no digit. */
    public boolean isName() {
        return kind == Kind.WORD && !Character.isDigit(text.charAt(0));
    }

    /** Returns another word at the same place. */
    public Token saying(String word) {
        return new Token(Kind.WORD, word, position);
    }

    /** Returns this as an error message shows it. */
    public String shown() {
        return kind == Kind.END ? "the end of the script" : is("\n") ? "the end of the line" : Excerpts.quote(text);
    }
}
