package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;

/**
 * The two operands of the last operator in a stretch of tokens such as {@code 2*x*y + z}, where atoms alternate with
 * operators that apply from left to right. Large scripts are little else, so its tree is made only on demand.
 */
final class AtomChain extends AbstractList<Syntax> {
    final TokenList tokens;
    // The places of the first and the last atom among the tokens.
    final int first;
    final int last;

    private AtomChain(TokenList tokens, int first, int last) {
        this.tokens = tokens;
        this.first = first;
        this.last = last;
    }

    /** Returns the expression from one atom to another, or to the same. */
    static Syntax syntax(TokenList tokens, int first, int last) {
        return first == last
                ? Syntax.of(Kind.ATOM, tokens.get(first))
                : new Syntax(Kind.INFIX, tokens.get(last - 1), new AtomChain(tokens, first, last));
    }

    /** Returns the atom at a place among the tokens. */
    Syntax atom(int place) {
        return new Syntax(Kind.ATOM, tokens.get(place), List.of());
    }

    @Override
    public Syntax get(int index) {
        return Objects.checkIndex(index, 2) == 0 ? syntax(tokens, first, last - 2) : atom(last);
    }

    @Override
    public int size() {
        return 2;
    }
}
