package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.KeyLayout;
import dev.fletch.engine.groebner.internal.rules.PackedRule;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.Capacity;
import java.util.Arrays;

/**
 * A tracer for any rules and order. Waiting terms lie in a radix heap on their keys, which sorts them and brings equal
 * ones together without a hash table. A term waits in the bucket of the first six-bit digit where it differs from the
 * current key.
 */
abstract class HeapTracer extends Tracer {
    static final int LEVELS = 11; // digits in a long

    // A bucket holds entries of a key and one more long: the term's slot, and its value in the probe.
    final long[][] buckets;
    final int[] sizes;
    final long[] digits; // by level: the buckets that are in use
    int deepest = -1;

    private PackedRule[] packedRules = {};
    private int heldLength;

    /** Thrown when a path outgrows the layout, as it can under an order that does not go by length. */
    static final class TooLongException extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int length;

        TooLongException(int length) {
            super(null, null, false, false);
            this.length = length;
        }
    }

    HeapTracer(KeyLayout layout) {
        super(layout);
        digits = new long[LEVELS * layout.width()];
        sizes = new int[64 * digits.length];
        buckets = new long[sizes.length][];
        Arrays.fill(buckets, new long[0]);
    }

    static HeapTracer of(KeyLayout layout) {
        return layout.width() == 1 ? new NarrowTracer(layout) : new WideTracer(layout);
    }

    /** Makes every key less than the current one. */
    abstract void resetKeys(Reducers reducers);

    /** Makes a word the path in hand, without changing the current key. */
    abstract void holdKey(int[] word);

    /** Makes the greatest waiting key current and in hand, fills its terms' slots, and returns their sum. */
    abstract int take(int bucket, TracedMatrix matrix, Probe probe);

    /** Runs the automaton over the path in hand, and returns its length. */
    abstract int read(Reducers reducers);

    /** Copies the key in hand. */
    abstract void copyKey(long[] keys, int offset);

    /** Queues terms of a rule, from term {@code from} and slot {@code slot}, in place of letters start to end. */
    abstract void queue(
            PackedRule rule,
            int[] coefficients,
            int from,
            int slot,
            int start,
            int end,
            int value,
            TracedMatrix matrix,
            Probe probe);

    @Override
    final void reset(TracedMatrix matrix, boolean newRules) {
        resetKeys(matrix.reducers);
        packedRules = newRules ? new PackedRule[matrix.index.size()] : packedRules;
    }

    @Override
    final void hold(int[] word) {
        heldLength = word.length;
        holdKey(word);
    }

    @Override
    final boolean addColumns(TracedMatrix matrix, Reducers reducers, Probe probe, int slots) {
        int stop = matrix.slotCount + slots;
        while (deepest >= 0 && matrix.slotCount - stop < 0) {
            addColumn(matrix, reducers, probe);
        }
        return deepest >= 0;
    }

    /** Adds the greatest waiting path. In one piece: see {@link dev.fletch.engine.groebner.internal}. */
    private void addColumn(TracedMatrix matrix, Reducers reducers, Probe probe) {
        int digit = 63 - Long.numberOfLeadingZeros(digits[deepest]);
        digits[deepest] ^= 1L << digit;
        int value = take(deepest << 6 | digit, matrix, probe);
        int length = value != 0 || probe.isBlind() ? read(reducers) : 0;
        int end = bestEnd(length);
        boolean normal = end == 0;
        int rule = normal ? -1 : reducers.matches[taken[end]];
        if (normal || reducers.isPinned(rule, length)) {
            int offset = matrix.addFree(value, layout.width());
            copyKey(matrix.keys, offset);
        } else {
            if (packedRules[rule] == null) {
                ruleResidues[rule] = probe.coefficients(reducers.index.rule(rule));
                packedRules[rule] = reducers.index.rule(rule).packed(layout);
            }
            PackedRule packed = packedRules[rule];
            matrix.addReduced(rule);
            requireRoom(length + packed.growth);
            int slot = matrix.addSlots(packed.bits.length - 1);
            int start = end - packed.tipLength;
            queue(packed, ruleResidues[rule], 1, slot, start, end, probe.negate(value), matrix, probe);
        }
        while (deepest >= 0 && digits[deepest] == 0) {
            deepest--;
        }
    }

    @Override
    final void expand(TracedMatrix matrix, Rule rule, int from, int end, int value, Probe probe) {
        PackedRule packed = rule.packed(layout);
        requireRoom(heldLength + packed.growth);
        int slot = matrix.addSlots(packed.bits.length - from);
        queue(packed, probe.coefficients(rule), from, slot, end - packed.tipLength, end, value, matrix, probe);
    }

    private void requireRoom(int length) {
        if (length > capacity) {
            throw new TooLongException(length);
        }
    }

    /** Returns the bucket's array with room for one more entry of {@code stride} longs, which is counted. */
    final long[] claim(int level, int digit, int stride) {
        int bucket = level << 6 | digit;
        digits[level] |= 1L << digit;
        deepest = Math.max(deepest, level);
        int size = sizes[bucket] + stride;
        sizes[bucket] = size;
        long[] entries = buckets[bucket];
        return size <= entries.length ? entries : grow(bucket, size);
    }

    private long[] grow(int bucket, int size) {
        buckets[bucket] = Arrays.copyOf(buckets[bucket], Capacity.grown(size + 8L));
        return buckets[bucket];
    }

    /** Returns the level within a long of the highest bit of a nonzero difference. */
    static int level(long difference) {
        return (Long.numberOfLeadingZeros(difference) * 43) >> 8; // divides by 6
    }

    static long entry(int slot, int value) {
        return (long) slot << 32 | Integer.toUnsignedLong(value);
    }
}
