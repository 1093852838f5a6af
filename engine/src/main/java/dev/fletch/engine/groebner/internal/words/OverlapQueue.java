package dev.fletch.engine.groebner.internal.words;

import dev.fletch.engine.internal.Capacity;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The overlaps still to be resolved, shortest first.
 *
 * <p>Each rule answers for its overlaps with older rules. Most rules leave before their long overlaps are due, so
 * these are listed only then: the queue also holds walks, each of which lists some overlaps and queues itself for
 * the rest. A walk extends the tip through an automaton and ends at the first tip that it meets, since an overlap
 * that holds a third tip follows from two shorter ones.
 */
final class OverlapQueue {
    /** The length of the next overlap when there is none. */
    static final int EMPTY = Integer.MAX_VALUE;

    // In the place of a second rule, these mark a walk.
    private static final int RIGHTWARDS = -1;
    private static final int LEFTWARDS = -2;

    private static final int LEAST_WALK = 64;

    private final WordRules rules;
    private final int maxDegree;
    private final WorkMeter meter;
    private final BitSet occupied = new BitSet();
    private final IntStack reached = new IntStack();

    // By length: pairs of rules, and how many entries have been taken from the front.
    private @Nullable IntStack[] buckets = new IntStack[64];
    private int[] taken = new int[64];
    private int least;
    private long size;
    private int first;
    private int second;

    OverlapQueue(WordRules rules, int maxDegree, WorkMeter meter) {
        this.maxDegree = maxDegree;
        this.rules = rules;
        this.meter = meter;
    }

    long size() {
        return size;
    }

    void release() {
        Arrays.fill(buckets, null);
    }

    /** Queues the overlaps of a new rule that are longer than {@code resolved}. */
    void addRule(int rule, int resolved) {
        int length = Math.max(rules.length(rule), resolved) + 1;
        if (rules.length(rule) > 1) {
            push(length, rule, RIGHTWARDS);
            push(length, rule, LEFTWARDS);
        }
    }

    /** Returns the length of the next overlap if it is at most {@code bound}, and otherwise some greater length. */
    int nextLength(int bound) {
        while (size > 0) {
            IntStack bucket = buckets[least];
            if (bucket == null) {
                least = occupied.nextSetBit(least);
                continue;
            }
            int length = least;
            if (length > bound) {
                return length;
            }
            first = bucket.get(taken[length]);
            second = bucket.get(taken[length] + 1);
            if (second >= 0 && isNeeded(length)) {
                return length;
            }
            remove();
            if (second < 0 && rules.has(first)) {
                walk(first, second, length);
            }
        }
        return EMPTY;
    }

    /** Returns the rule whose tip starts the overlap that was just found. */
    int first() {
        return first;
    }

    /** Returns the rule whose tip ends it. */
    int second() {
        return second;
    }

    /** Removes the overlap that was just found. */
    @SuppressWarnings("NullAway") // it was found in this bucket
    void remove() {
        size--;
        taken[least] += 2;
        if (taken[least] == buckets[least].size()) {
            buckets[least] = null;
            taken[least] = 0;
            occupied.clear(least);
        }
    }

    // Since the overlap was listed, a rule may have left, or a third tip have come to lie within it.
    private boolean isNeeded(int length) {
        if (!rules.has(first) || !rules.has(second)) {
            return false;
        }
        int[] tip = rules.tip(second);
        int shared = rules.length(first) + tip.length - length;
        return rules.isNormal(rules.forward.afterTip(first), tip, shared, tip.length - 1);
    }

    /** Goes breadth first, and on past {@code from} until the cost has doubled, so that starting again costs little. */
    private void walk(int rule, int direction, int from) {
        IndexAutomaton automaton = direction == RIGHTWARDS ? rules.forward : rules.backward;
        int length = rules.length(rule);
        reached.clear();
        reached.push(automaton.afterTip(rule));
        int layer = automaton.depth(reached.get(0)) > 0 ? 0 : 1;
        long enough = Long.MAX_VALUE;
        while (layer < reached.size() && layer < enough && (length < from || length < maxDegree)) {
            if (++length == from) {
                enough = 2L * reached.size() + LEAST_WALK;
            }
            for (int end = reached.size(); layer < end; layer++) {
                extend(automaton, reached.get(layer), rule, direction, length, length >= from);
            }
        }
        if (layer < reached.size()) {
            push(length + 1, rule, direction);
        }
    }

    private void extend(IndexAutomaton automaton, int state, int rule, int direction, int length, boolean listing) {
        int[] next = automaton.transitions();
        int added = length - rules.length(rule);
        int letters = automaton.letters(state);
        for (int letter = 1; letter <= letters; letter++) {
            int to = next[state + letter];
            if (to >= 0) {
                if (automaton.depth(to) > added) {
                    reached.push(to);
                }
            } else if (listing && ~to <= rule && rules.length(~to) > added) {
                list(rule, ~to, direction, length);
            }
        }
        meter.add(letters);
    }

    private void list(int rule, int older, int direction, int length) {
        if (rules.tail(rule) == null && rules.tail(older) == null) {
            return;
        }
        if (direction == RIGHTWARDS) {
            push(length, rule, older);
        } else if (older != rule) {
            push(length, older, rule);
        }
    }

    private void push(int length, int firstRule, int secondRule) {
        if (length >= buckets.length) {
            buckets = Arrays.copyOf(buckets, Capacity.grown(length));
            taken = Arrays.copyOf(taken, buckets.length);
        }
        IntStack bucket = buckets[length];
        if (bucket == null) {
            bucket = new IntStack();
            buckets[length] = bucket;
            occupied.set(length);
        }
        bucket.push(firstRule);
        bucket.push(secondRule);
        least = Math.min(least, length);
        size++;
    }
}
