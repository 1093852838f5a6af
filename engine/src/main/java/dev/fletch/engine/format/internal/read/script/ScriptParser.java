package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.format.internal.read.IndexedText;
import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import dev.fletch.engine.internal.InputLimits;
import java.util.ArrayList;
import java.util.List;

/** What the parsers of all languages share: a place among tokens, infix operators, and going on after a mistake. */
public abstract class ScriptParser {
    // An operator of each precedence may stand between two brackets.
    private static final int DEPTH = 3 * InputLimits.NESTING;

    private final IndexedText source;
    private final TokenList tokens;
    // For each spelling, once it has been asked for: its precedence plus 1, and 1 or -1 for whether it is an atom.
    private final byte[] precedences;
    private final byte[] atoms;
    private Token upcoming;
    private int upcomingAt;
    private int at;
    private int depth;
    private boolean tooDeep;

    /** Starts before the first of these tokens, whose last is of kind END. */
    protected ScriptParser(IndexedText source, List<Token> tokens) {
        this.source = source;
        this.tokens = TokenList.of(tokens);
        precedences = new byte[this.tokens.spellingCount()];
        atoms = new byte[precedences.length];
        upcoming = tokens.get(0);
    }

    /** Reads a statement with the sign that ends it. */
    protected abstract Syntax statement();

    /** Reads what stands between two infix operators. */
    protected abstract Syntax operand();

    /** Returns how tightly a token binds as an infix operator that groups to the left, or 0 if it is none. */
    protected abstract int precedence(Token token);

    /** Returns whether a token is sure to be a whole operand when an infix operator or a comma follows it. */
    protected boolean isAtom(Token token) {
        return false;
    }

    /** Returns 1 for a token that opens a block, -1 for one that closes it, and otherwise 0. */
    protected abstract int nesting(Token token);

    /** Returns whether a token outside all blocks ends a statement. */
    protected abstract boolean endsStatement(Token token);

    /** Returns whether there are no more statements. */
    public final boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    /** Reads a statement. If it is not understood its tokens are returned, for the evaluator to judge. */
    public final Syntax next() {
        int start = at;
        int outer = depth;
        try {
            return statement();
        } catch (Mistake mistake) {
            depth = outer;
            at = start;
            List<Syntax> skipped = new ArrayList<>();
            int blocks = 0;
            Token token;
            do {
                token = advance();
                blocks += nesting(token);
                skipped.add(Syntax.of(Kind.ATOM, token));
            } while (!atEnd() && (blocks > 0 || !(endsStatement(token) || (outer > 0 && nesting(peek()) < 0))));
            if (tooDeep || blocks > 0) {
                throw source.error(mistake.position, String.valueOf(mistake.getMessage()));
            }
            Token reason = new Token(Token.Kind.STRING, String.valueOf(mistake.getMessage()), mistake.position);
            return new Syntax(Kind.UNPARSED, reason, skipped);
        }
    }

    /** Reads an expression with operators that bind at least so tightly. */
    protected Syntax expression(int least) {
        enter();
        Syntax left = isAtomAt(at) ? atomChain(least) : operand();
        for (int tightness = precedenceAt(at); tightness >= least; tightness = precedenceAt(at)) {
            Token sign = advance();
            left = Syntax.of(Kind.INFIX, sign, left, expression(tightness + 1));
        }
        return leave(left);
    }

    /** Reads an atom, and goes on for as long as the right operand of each operator is one atom. */
    private Syntax atomChain(int least) {
        int first = at++;
        for (int tightness = precedenceAt(at); tightness >= least && depth < DEPTH; tightness = precedenceAt(at)) {
            if (!isAtomAt(at + 1) || precedenceAt(at + 2) > tightness) {
                break;
            }
            at += 2;
        }
        return AtomChain.syntax(tokens, first, at - 1);
    }

    private boolean isAtomAt(int index) {
        int spelling = tokens.spellingAt(index);
        if (atoms[spelling] == 0) {
            atoms[spelling] = (byte) (isAtom(tokens.spelled(spelling)) ? 1 : -1);
        }
        return atoms[spelling] > 0
                && (precedenceAt(index + 1) > 0
                        || tokens.spelled(tokens.spellingAt(index + 1)).is(","));
    }

    private int precedenceAt(int index) {
        int spelling = tokens.spellingAt(index);
        if (precedences[spelling] == 0) {
            precedences[spelling] = (byte) (precedence(tokens.spelled(spelling)) + 1);
        }
        return precedences[spelling] - 1;
    }

    /** Reads a whole expression. */
    protected final Syntax expression() {
        return expression(1);
    }

    /** Adds expressions with commas between them, reads the closing sign, and returns the list. */
    protected final List<Syntax> until(String close, List<Syntax> items) {
        while (!take(close)) {
            items.add(expression());
            if (!peek().is(close) && !take(",")) {
                throw expected("a comma or " + close);
            }
        }
        return items;
    }

    /** Reads the arguments or the indices that follow an opening bracket. */
    protected final Syntax applied(Kind kind, Syntax head, String close) {
        return new Syntax(kind, head.token(), until(close, new ArrayList<>(List.of(head))));
    }

    /** Counts one more level of nesting, which the stack has to hold. */
    protected final void enter() {
        if (++depth > DEPTH) {
            tooDeep = true;
            throw new Mistake(peek(), "Brackets or blocks are nested deeper than the limit of " + InputLimits.NESTING);
        }
    }

    /** Undoes {@link #enter}, and returns its argument. */
    protected final Syntax leave(Syntax result) {
        depth--;
        return result;
    }

    /** Returns the next token, which stays. */
    protected final Token peek() {
        if (upcomingAt != at) {
            upcoming = peek(0);
            upcomingAt = at;
        }
        return upcoming;
    }

    /** Returns a token so far beyond the next. */
    protected final Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    /** Returns the next token and passes it. */
    protected final Token advance() {
        Token token = peek();
        at += atEnd() ? 0 : 1;
        return token;
    }

    /** Passes a word or a sign if it is next. */
    protected final boolean take(String sign) {
        boolean found = peek().is(sign);
        at += found ? 1 : 0;
        return found;
    }

    /** Passes a word or a sign that must be next. */
    protected final void expect(String sign) {
        if (!take(sign)) {
            throw expected(sign);
        }
    }

    /** Passes the semicolon after a statement, which the last one may lack. */
    protected final void expectSemicolon() {
        if (!take(";") && !atEnd()) {
            throw expected("an operator or a semicolon");
        }
    }

    /** Reads a name. */
    protected final Syntax name() {
        if (!peek().isName()) {
            throw expected("a name");
        }
        return Syntax.of(Kind.ATOM, advance());
    }

    /** Returns the mistake that something else is next. */
    protected final RuntimeException expected(String what) {
        return new Mistake(peek(), "Expected " + what + ", but found " + peek().shown());
    }

    /** A mistake of syntax. It is cheap, since a script may have one in each statement. */
    private static final class Mistake extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final int position;

        Mistake(Token token, String reason) {
            super(reason, null, false, false);
            position = token.position();
        }
    }
}
