package dev.fletch.engine.quotient.internal.rules;

import dev.fletch.engine.internal.Capacity;
import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        addZeros(1);
        values[size - 1] = value;
    }

    public void addZeros(int count) {
        if (count > values.length - size) {
            values = Arrays.copyOf(values, Capacity.grown((long) size + count));
        }
        size += count;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
