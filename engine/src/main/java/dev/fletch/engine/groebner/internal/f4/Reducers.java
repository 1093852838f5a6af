package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import java.util.BitSet;

/** Which rule reduces a path: of those whose tips occur, the one with fewest terms, at its last place. */
final class Reducers {
    static final long NONE = Long.MAX_VALUE;

    final RuleIndex index;

    /** By state: less is better. Subtracting the position where the tip ends breaks ties. */
    final long[] scores;

    private final BitSet pinned;

    /** The tip of a pinned rule is not reduced where it is the whole path, so that its tail can be. */
    Reducers(RuleIndex index, BitSet pinned) {
        this.index = index;
        this.pinned = pinned;
        scores = new long[index.states()];
        for (int state = 0; state < scores.length; state++) {
            int rule = index.match(state);
            scores[state] = rule < 0 ? NONE : (long) index.rule(rule).size() << 32 | 0xFFFFFFFFL;
        }
    }

    boolean isPinned(int rule, int length) {
        return index.rule(rule).tip.length == length && pinned.get(rule);
    }
}
