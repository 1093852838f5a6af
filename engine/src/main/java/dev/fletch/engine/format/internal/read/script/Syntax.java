package dev.fletch.engine.format.internal.read.script;

import java.util.List;

/**
 * A statement or an expression of a script.
 *
 * @param kind what it is, which tells what its parts are
 * @param token its name, sign or keyword
 * @param parts the statements and expressions within it
 */
public record Syntax(Kind kind, Token token, List<Syntax> parts) {
    /** The kinds of syntax, each with its parts. */
    public enum Kind {
        /** A name, a number or a string. */
        ATOM,
        /** The operand. */
        PREFIX,
        /** The two operands. */
        INFIX,
        /** The function, then its arguments. */
        CALL,
        /** The whole, then the indices. */
        INDEX,
        /** The whole, then the name of its component. */
        COMPONENT,
        /** The entries; the token is the bracket. */
        LIST,
        /** The first, perhaps the second, and the last. */
        RANGE,
        /** The parameters, the local variables and the body. */
        FUNCTION,
        /** The target and the value. */
        ASSIGNMENT,
        /** The names, and perhaps their value; the token is the type. */
        DECLARATION,
        /** Statements. */
        BLOCK,
        /** The condition, and the block for each answer. */
        IF,
        /** The condition, the body, and what follows each round. */
        WHILE,
        /** The variable, the list and the body. */
        FOR,
        /** What follows a keyword of one language, which is the token. */
        COMMAND,
        /** The tokens of a statement that was not parsed; the token says why. */
        UNPARSED
    }

    /** Returns syntax with these parts. */
    public static Syntax of(Kind kind, Token token, Syntax... parts) {
        return new Syntax(kind, token, List.of(parts));
    }

    /** Returns a part, counted from 0. */
    public Syntax part(int index) {
        return parts.get(index);
    }

    /** Returns the parts after the first. */
    public List<Syntax> rest() {
        return parts.subList(1, parts.size());
    }

    /** Returns whether this is a bare name. */
    public boolean isName() {
        return kind == Kind.ATOM && token.isName();
    }
}
