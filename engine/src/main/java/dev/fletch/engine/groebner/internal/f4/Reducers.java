package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.GiveUpException;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Prime;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A round's rules, laid out for the inner loops. Of the rules whose tips occur in a path, the one with fewest terms
 * reduces it, at its last place. Thread-safe.
 */
final class Reducers {
    static final long NONE = Long.MAX_VALUE;

    final RuleIndex index;

    /**
     * The automaton, with one access for each letter. At a state's row plus a letter: in the low half the next row; in
     * the high half the number of terms of the rule whose tip ends there, or the greatest int.
     */
    final long[] transitions;

    /** At the same places: the number of that rule. */
    final int[] matches;

    final @Nullable PairRules pairs;

    /** Whether the rows were chosen so that few of them, or none, reduce to zero. */
    final boolean independent;

    private final long allowed;
    private final BitSet pinned;
    private final boolean anyPinned;
    private long[][] integers = {}; // guarded by this
    private final Map<Integer, int[][]> residues = new ConcurrentHashMap<>();

    /** The tip of a pinned rule is not reduced where it is the whole path, so that its tail can be. */
    Reducers(RuleIndex index, BitSet pinned, boolean independent, long allowed) {
        this.independent = independent;
        this.allowed = allowed;
        this.index = index;
        this.pinned = pinned;
        anyPinned = !pinned.isEmpty();
        pairs = anyPinned ? null : PairRules.of(index);
        transitions = new long[index.slots()];
        matches = new int[transitions.length];
        for (int slot = 1; slot < transitions.length; slot++) {
            int state = index.target(slot);
            int rule = index.match(state);
            matches[slot] = rule;
            transitions[slot] =
                    (long) (rule < 0 ? Integer.MAX_VALUE : index.rule(rule).size()) << 32 | index.row(state);
        }
    }

    /** Returns the score of a transition that ends after {@code end} letters. Less is better. */
    static long score(long transition, int end) {
        return (transition | 0xFFFFFFFFL) - end;
    }

    /** Gives the round up if it has used the steps that it was allowed. */
    void checkAllowance(Budget budget) {
        if (budget.steps() > allowed) {
            throw new GiveUpException();
        }
    }

    boolean pinsAny() {
        return anyPinned;
    }

    boolean isPinned(int rule, int length) {
        return anyPinned && index.rule(rule).tip.length == length && pinned.get(rule);
    }

    /** Returns the least integral multiple of every rule over Q, or none where longs cannot hold it. */
    synchronized long[][] integers() {
        if (integers.length < index.size()) {
            long[][] all = new long[index.size()][];
            for (int rule = 0; rule < all.length; rule++) {
                all[rule] = index.rule(rule).integers();
            }
            integers = all;
        }
        return integers;
    }

    /** Returns the coefficients of every rule modulo a prime, or throws if it divides a denominator. */
    int[][] residues(Prime prime) {
        int[][] all = residues.get(prime.index());
        if (all == null) {
            all = new int[index.size()][];
            for (int rule = 0; rule < all.length; rule++) {
                all[rule] = index.rule(rule).residues(prime);
            }
            residues.put(prime.index(), all);
        }
        return all;
    }
}
