package dev.fletch.dsl.runtime.internal;

import java.util.Arrays;

/** A growing list of ints. */
final class Ints {
    private int[] values = new int[16];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return values[index];
    }

    void set(int index, int value) {
        values[index] = value;
    }

    void add(int value) {
        addZeros(1);
        values[size - 1] = value;
    }

    void addZeros(int count) {
        if (size + count > values.length) {
            values = Arrays.copyOf(values, Math.max(size + count, 2 * size));
        }
        size += count;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
