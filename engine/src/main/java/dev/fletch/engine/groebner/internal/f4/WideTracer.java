package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.KeyLayout;
import dev.fletch.engine.groebner.internal.rules.PackedRule;
import java.util.Arrays;

/** The tracer for keys of several longs. */
final class WideTracer extends HeapTracer {
    private final int width;
    private final long[] current;
    private final long[] held;
    private final long[] lastRead;
    private final long[] prefix;
    private final long[] suffix;
    private final long[] term;

    WideTracer(KeyLayout layout) {
        super(layout);
        width = layout.width();
        current = new long[width];
        held = new long[width];
        lastRead = new long[width];
        prefix = new long[width];
        suffix = new long[width];
        term = new long[width];
    }

    @Override
    void resetKeys(Reducers reducers) {
        Arrays.fill(current, -1);
        Arrays.fill(lastRead, 0);
    }

    @Override
    void holdKey(int[] word) {
        Arrays.fill(held, 0);
        layout.write(word, held, 0);
    }

    @Override
    int take(int bucket, TracedMatrix matrix, Probe probe) {
        long[] entries = buckets[bucket];
        int size = sizes[bucket];
        sizes[bucket] = 0;
        int greatest = 0;
        for (int at = width + 1; at < size; at += width + 1) {
            int i = 0;
            while (i < width - 1 && entries[at + i] == entries[greatest + i]) {
                i++;
            }
            greatest = Long.compareUnsigned(entries[at + i], entries[greatest + i]) > 0 ? at : greatest;
        }
        for (int i = 0; i < width; i++) {
            current[i] = entries[greatest + i];
            held[i] = current[i];
        }
        int sum = 0;
        for (int at = 0; at < size; at += width + 1) {
            long entry = entries[at + width];
            if (!push(entries, at, entry)) {
                matrix.slots[(int) (entry >> 32)] = matrix.columns;
                sum = probe.add(sum, (int) entry);
            }
        }
        return sum;
    }

    /** Queues the key at {@code offset}, or returns false if it is the current one. */
    private boolean push(long[] keys, int offset, long entry) {
        int word = 0;
        while (keys[offset + word] == current[word]) {
            if (++word == width) {
                return false;
            }
        }
        int within = level(keys[offset + word] ^ current[word]);
        int level = LEVELS * word + within;
        int digit = (int) (keys[offset + word] << (6 * within) >>> 58);
        int at = sizes[level << 6 | digit];
        long[] entries = claim(level, digit, width + 1);
        for (int i = 0; i < width; i++) {
            entries[at + i] = keys[offset + i];
        }
        entries[at + width] = entry;
        return true;
    }

    @Override
    int read(Reducers reducers) {
        int length = layout.length(held, 0);
        int shared = length;
        for (int word = width - 1; word >= header >> 6; word--) {
            long difference = (held[word] ^ lastRead[word]) & (word == header >> 6 ? -1L >>> (header & 63) : -1L);
            if (difference != 0) {
                shared = Math.min(length, (64 * word + Long.numberOfLeadingZeros(difference) - header) / bits);
            }
            lastRead[word] = held[word];
        }
        for (int i = shared; i < length; i++) {
            taken[i + 1] = rows[i] + layout.letter(held, 0, i);
            long transition = reducers.transitions[taken[i + 1]];
            rows[i + 1] = (int) transition;
            best[i + 1] = Math.min(best[i], Reducers.score(transition, i + 1));
        }
        return length;
    }

    @Override
    void copyKey(long[] keys, int offset) {
        System.arraycopy(held, 0, keys, offset, width);
    }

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
        int after = header + end * bits;
        for (int i = 0; i < width; i++) {
            prefix[i] = i < position >> 6 ? held[i] : i == position >> 6 ? held[i] & ~(-1L >>> (position & 63)) : 0;
            int word = i + (after >> 6);
            suffix[i] = (word < width ? held[word] << (after & 63) : 0)
                    | (word + 1 < width ? held[word + 1] >>> 1 >>> (63 - (after & 63)) : 0);
        }
        for (int k = from; k < coefficients.length; k++) {
            for (int i = 0; i < width; i++) {
                term[i] = prefix[i] + (i < rule.headerWidth ? rule.weights[k * rule.headerWidth + i] : 0);
            }
            place(rule.letters, k * rule.stride, rule.stride, position);
            place(suffix, 0, width, position + rule.bits[k]);
            push(term, 0, entry(slot + k - from, probe.scale(value, coefficients[k])));
        }
    }

    /** Writes a string of {@code count} longs into the term, from a bit position; what does not fit is zeros. */
    private void place(long[] string, int offset, int count, int position) {
        long carry = 0;
        for (int i = 0, word = position >> 6; i <= count && word < width; i++, word++) {
            long part = i < count ? string[offset + i] : 0;
            term[word] |= carry | part >>> (position & 63);
            carry = part << 1 << (63 - (position & 63));
        }
    }
}
