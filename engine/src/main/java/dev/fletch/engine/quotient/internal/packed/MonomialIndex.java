package dev.fletch.engine.quotient.internal.packed;

import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.linear.Accumulator;
import java.util.Arrays;

/** Numbers packed monomials in the order in which they come. Threads may share it while none is added. */
public final class MonomialIndex {
    private static final long MIX = 0x9E3779B97F4A7C15L;

    private final int width;
    private long[] keys;
    private int[] slots; // 1 + a number; at most half are in use
    private int shift;
    private int size;

    /** Makes room for {@code expected} monomials. It grows beyond that. */
    public MonomialIndex(int width, int expected) {
        this.width = width;
        int capacity = 2 * Integer.highestOneBit(Math.max(2, expected) - 1);
        keys = new long[capacity * width];
        slots = new int[2 * capacity];
        shift = Long.numberOfLeadingZeros(slots.length - 1L);
    }

    /** Returns the index of distinct monomials. */
    public static MonomialIndex of(int width, long[] monomials, int spare) {
        MonomialIndex index = new MonomialIndex(width, monomials.length / width + spare);
        for (int i = 0; i * width < monomials.length; i++) {
            int unused = index.add(monomials, i);
        }
        return index;
    }

    /** Returns how many there are. */
    public int size() {
        return size;
    }

    /** Returns how many there is room for now. */
    public int capacity() {
        return slots.length / 2;
    }

    /** Returns the monomials by their numbers, in an array that may be longer. It is not a copy. */
    public long[] keys() {
        return keys;
    }

    /** Returns the number of monomial {@code index} of an array, or -1. */
    public int find(long[] monomials, int index) {
        return slots[slot(monomials, index * width)] - 1;
    }

    /** Returns the number of monomial {@code index} of an array, which is added if it is new. */
    public int add(long[] monomials, int index) {
        if (size == capacity()) {
            grow();
        }
        int slot = slot(monomials, index * width);
        if (slots[slot] == 0) {
            for (int w = 0; w < width; w++) {
                keys[size * width + w] = monomials[index * width + w];
            }
            slots[slot] = ++size;
        }
        return slots[slot] - 1;
    }

    /** Does the same for a monomial of one machine word. */
    int add(long key) {
        if (size == capacity()) {
            grow();
        }
        for (int slot = (int) (mix(key) >>> shift); ; slot = (slot + 1) & (slots.length - 1)) {
            int number = slots[slot] - 1;
            if (number < 0) {
                keys[size] = key;
                slots[slot] = ++size;
                return size - 1;
            }
            if (keys[number] == key) {
                return number;
            }
        }
    }

    // A product alone would leave monomials of the last sites with few distinct hashes.
    static long mix(long key) {
        return (key ^ key >>> 29) * MIX;
    }

    private int slot(long[] monomials, int from) {
        long hash = 0;
        for (int w = 0; w < width; w++) {
            hash = mix(hash + monomials[from + w]);
        }
        int slot = (int) (hash >>> shift);
        while (slots[slot] != 0 && !holds(slots[slot] - 1, monomials, from)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean holds(int number, long[] monomials, int from) {
        long difference = 0;
        for (int w = 0; w < width; w++) {
            difference |= keys[number * width + w] ^ monomials[from + w];
        }
        return difference == 0;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, Capacity.grown(keys.length));
        slots = new int[Accumulator.width(2L * slots.length)];
        shift--;
        for (int number = 0; number < size; number++) {
            slots[slot(keys, number * width)] = number + 1;
        }
    }
}
