package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.KeyLayout;
import dev.fletch.engine.groebner.internal.rules.PackedRule;
import dev.fletch.engine.internal.Capacity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The tracer for keys of one long. */
final class NarrowTracer extends HeapTracer {
    private static final int FEW_RECENT_BITS = 13;
    private static final int MOST_RECENT_BITS = 16;
    private static final int CROWDED = 8; // terms in each column
    private static final int FEW_TERMS = 4; // the terms of shorter rules seldom repeat a recent key

    // Keys that were queued lately, each with its slot and the wide sum of later terms with that key, which skip the
    // heap. Every key is taken in the end, so a trace leaves it empty again.
    private long[] recent = new long[0];
    private int recentBits = FEW_RECENT_BITS;

    private long current;
    private long held;
    private @Nullable PairRules pairs;
    private int[] zeroSlots = new int[64]; // of the terms that those rules made zero
    private int zeroCount;

    NarrowTracer(KeyLayout layout) {
        super(layout);
    }

    @Override
    void resetKeys(Reducers reducers) {
        pairs = header == 1 ? reducers.pairs : null;
        zeroCount = 0;
        if (recent.length < 3 << recentBits) {
            recent = new long[3 << recentBits];
            Arrays.fill(recent, -1);
        }
        current = -1;
    }

    @Override
    void holdKey(int[] word) {
        long[] key = new long[1];
        layout.write(word, key, 0);
        held = key[0];
    }

    @Override
    int take(int bucket, TracedMatrix matrix, Probe probe) {
        long[] entries = buckets[bucket];
        int size = sizes[bucket];
        sizes[bucket] = 0;
        long greatest = entries[0];
        for (int i = 2; i < size; i += 2) {
            long gain = greatest - entries[i];
            greatest -= gain & gain >> 63;
        }
        current = greatest;
        held = greatest;
        int place = place(greatest);
        int sum = 0;
        if (recent[place] == greatest) {
            recent[place] = -1;
            sum = probe.narrow(recent[place + 2]);
        }
        for (int i = 0; i < size; i += 2) {
            long entry = entries[i + 1];
            if (entries[i] == greatest) {
                matrix.slots[(int) (entry >> 32)] = matrix.columns;
                sum = probe.add(sum, (int) entry);
            } else {
                push(entries[i], entry);
            }
        }
        return sum;
    }

    private void push(long key, long entry) {
        int level = level(key ^ current);
        int digit = (int) (key << (6 * level) >>> 58);
        int at = sizes[level << 6 | digit];
        long[] entries = claim(level, digit, 2);
        entries[at] = key;
        entries[at + 1] = entry;
    }

    @Override
    int read(Reducers reducers) {
        return readLetters(held << header, reducers);
    }

    @Override
    void copyKey(long[] keys, int offset) {
        keys[offset] = held;
    }

    // In one piece: see the package groebner.internal.
    @Override
    void queue(
            PackedRule rule,
            int[] coefficients,
            int from,
            int slot,
            int start,
            int end,
            int value,
            TracedMatrix matrix,
            Probe probe) {
        int position = header + start * bits;
        long prefix = held & ~(-1L >>> position);
        long suffix = held << header << (end * bits);
        long wide = coefficients.length <= FEW_TERMS ? 0 : probe.widen(value);
        for (int k = from, at = slot; k < coefficients.length; k++, at++) {
            long key = prefix + rule.weights[k] + ((rule.letters[k] | suffix >>> rule.bits[k]) >>> position);
            if (pairs != null) {
                key = pairs.settle(key, position);
                key = key == PairRules.ZERO ? key : pairs.settle(key, position + rule.bits[k]);
            }
            if (key == PairRules.ZERO) {
                addZero(at);
            } else if (coefficients.length <= FEW_TERMS) {
                push(key, entry(at, probe.scale(value, coefficients[k])));
            } else {
                int place = place(key);
                if (recent[place] == key) {
                    matrix.slots[at] = ~(int) recent[place + 1];
                    recent[place + 2] = probe.addWide(recent[place + 2], wide * coefficients[k]);
                } else {
                    remember(key, at, probe);
                    push(key, entry(at, probe.scale(value, coefficients[k])));
                }
            }
        }
    }

    private int place(long key) {
        return 3 * (int) ((key * 0x9E3779B97F4A7C15L) >>> -recentBits);
    }

    private void remember(long key, int slot, Probe probe) {
        int place = place(key);
        if (recent[place + 2] != 0 && recent[place] != -1) {
            push(recent[place], entry((int) recent[place + 1], probe.narrow(recent[place + 2])));
        }
        recent[place] = key;
        recent[place + 1] = slot;
        recent[place + 2] = 0;
    }

    private void addZero(int slot) {
        if (zeroCount == zeroSlots.length) {
            zeroSlots = Arrays.copyOf(zeroSlots, Capacity.grown(zeroCount));
        }
        zeroSlots[zeroCount++] = slot;
    }

    @Override
    void finish(TracedMatrix matrix) {
        // The zero terms share one last column, whose reducer has no tail.
        if (pairs != null && zeroCount > 0) {
            for (int i = 0; i < zeroCount; i++) {
                matrix.slots[zeroSlots[i]] = matrix.columns;
            }
            matrix.addReduced(pairs.zeroRule());
        }
        // A term that skipped the heap holds the complement of the earlier slot with its key.
        int[] slots = matrix.slots;
        for (int slot = 0; slot < matrix.slotCount; slot++) {
            slots[slot] = slots[slot] < 0 ? slots[~slots[slot]] : slots[slot];
        }
        // The next matrix is likely of the same kind. Room for all its keys pays only if each comes many times.
        int roomy = Math.min(MOST_RECENT_BITS, 36 - Integer.numberOfLeadingZeros(matrix.columns));
        recentBits = matrix.slotCount / CROWDED > matrix.columns ? Math.max(roomy, FEW_RECENT_BITS) : FEW_RECENT_BITS;
    }
}
