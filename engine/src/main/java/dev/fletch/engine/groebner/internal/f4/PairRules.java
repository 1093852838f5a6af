package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import org.jspecify.annotations.Nullable;

/**
 * The rules that replace two letters by two others, or by zero, as commuting generators and squares do. They are
 * applied to a key in a register, which spares the matrix a column for each. Immutable.
 */
final class PairRules {
    /** The key of a path that is zero. */
    static final long ZERO = -1;

    private static final int MOST_BITS = 6;

    private final int bits;
    private final int mask;
    private final int[] changes; // by pair: the bits that change, 0 for no rule, or -1 for zero
    private int zeroRule = -1;

    private PairRules(int bits) {
        this.bits = bits;
        mask = (1 << (2 * bits)) - 1;
        changes = new int[mask + 1];
    }

    /** Returns those of a basis on one vertex, or null if it has none. */
    static @Nullable PairRules of(RuleIndex index) {
        Alphabet alphabet = index.alphabet();
        if (alphabet.vertices() > 1 || alphabet.bits() > MOST_BITS) {
            return null;
        }
        PairRules pairs = new PairRules(alphabet.bits());
        boolean any = false;
        for (int r = 0; r < index.size(); r++) {
            Element rule = index.rule(r).element();
            if (rule.size() > 2 || rule.tip().length() != 2) {
                continue;
            }
            int tip = pair(rule, 0, alphabet);
            if (rule.size() == 1) {
                pairs.changes[tip] = -1;
                pairs.zeroRule = r;
            } else if (rule.isHomogeneous() && rule.coefficient(1).unaryMinus().isOne()) {
                pairs.changes[tip] = tip ^ pair(rule, 1, alphabet);
            }
            any |= pairs.changes[tip] != 0;
        }
        return any ? pairs : null;
    }

    private static int pair(Element rule, int term, Alphabet alphabet) {
        return alphabet.letter(rule.path(term).arrowIndex(0)) << alphabet.bits()
                | alphabet.letter(rule.path(term).arrowIndex(1));
    }

    /** Returns the number of a rule that makes its tip zero, if {@link #settle} can return {@link #ZERO}. */
    int zeroRule() {
        return zeroRule;
    }

    /**
     * Applies the rules around the letter boundary at a bit position, and wherever that leads. The key has no weights,
     * so its letters start at bit 1; no pair with a 0 after them has a rule.
     */
    long settle(long start, int boundary) {
        long key = start;
        int shift = 64 - bits - boundary;
        for (int last = Math.max(shift, 0); shift >= last; ) {
            int change = shift > 63 - 2 * bits ? 0 : changes[(int) (key >>> shift) & mask];
            if (change == 0) {
                shift -= bits;
            } else if (change < 0) {
                return ZERO;
            } else {
                key ^= (long) change << shift;
                last = Math.max(Math.min(last, shift - bits), 0);
                shift += bits;
            }
        }
        return key;
    }
}
