package dev.fletch.engine.internal.linear;

import java.util.Arrays;

/**
 * The columns in which a sum may be nonzero, to be taken from either end. It has a bit for each column, and above those
 * a bit for each word in use, so the gaps of a sparse row are never scanned.
 */
final class TouchedColumns {
    private long[] bits = {};
    private long[] words = {};
    // No word outside these is in use.
    private int low = Integer.MAX_VALUE;
    private int high = -1;

    void grow(int capacity) {
        bits = Arrays.copyOf(bits, (capacity >>> 6) + 1);
        words = Arrays.copyOf(words, (capacity >>> 12) + 1);
    }

    /** Announces the bounds of the columns that are added next. */
    void expect(int first, int last) {
        low = Math.min(low, first >>> 6);
        high = Math.max(high, last >>> 6);
    }

    void add(int column) {
        bits[column >>> 6] |= 1L << column;
        words[column >>> 12] |= 1L << (column >>> 6);
    }

    /** Adds the columns from {@code first} to {@code last}, both included. */
    void addAll(int first, int last) {
        fill(bits, first, last);
        fill(words, first >>> 6, last >>> 6);
    }

    private static void fill(long[] set, int first, int last) {
        long head = -1L << first;
        for (int word = first >>> 6; word < last >>> 6; word++) {
            set[word] |= head;
            head = -1L;
        }
        set[last >>> 6] |= head & (-1L >>> ~last);
    }

    /** Removes and returns the least column, or returns -1. */
    int takeFirst() {
        while (low <= high) {
            long word = bits[low];
            if (word != 0) {
                bits[low] = word & (word - 1);
                return low << 6 | Long.numberOfTrailingZeros(word);
            }
            int group = low >>> 6;
            words[group] &= ~(1L << low);
            while (words[group] == 0 && group < high >>> 6) {
                group++;
            }
            low = (group << 6) + Long.numberOfTrailingZeros(words[group]);
        }
        return end();
    }

    /** Removes and returns the greatest column, or returns -1. */
    int takeLast() {
        while (low <= high) {
            long word = bits[high];
            if (word != 0) {
                int bit = 63 - Long.numberOfLeadingZeros(word);
                bits[high] = word ^ (1L << bit);
                return high << 6 | bit;
            }
            int group = high >>> 6;
            words[group] &= ~(1L << high);
            while (words[group] == 0 && group > low >>> 6) {
                group--;
            }
            high = (group << 6) + 63 - Long.numberOfLeadingZeros(words[group]);
        }
        return end();
    }

    private int end() {
        low = Integer.MAX_VALUE;
        high = -1;
        return -1;
    }
}
