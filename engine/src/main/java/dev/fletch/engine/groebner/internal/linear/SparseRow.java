package dev.fletch.engine.groebner.internal.linear;

import java.util.Arrays;

/** A vector modulo a prime: ascending columns, with nonzero values. The arrays never change. */
public final class SparseRow {
    /** The zero vector. */
    public static final SparseRow ZERO = new SparseRow(new int[0], new int[0]);

    public final int[] columns;
    public final int[] values;

    /** Wraps two arrays of one length. */
    public SparseRow(int[] columns, int[] values) {
        this.columns = columns;
        this.values = values;
    }

    /** Returns a vector without its zeros. */
    static SparseRow of(int[] dense) {
        int[] columns = new int[dense.length];
        int[] values = new int[dense.length];
        int size = 0;
        for (int column = 0; column < dense.length; column++) {
            columns[size] = column;
            values[size] = dense[column];
            size += -dense[column] >>> 31;
        }
        return new SparseRow(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
    }

    /** Returns the vector with its zeros. */
    int[] dense(int length) {
        int[] dense = new int[length];
        for (int i = 0; i < columns.length; i++) {
            dense[columns[i]] = values[i];
        }
        return dense;
    }

    /** Returns the number of entries. */
    public int size() {
        return columns.length;
    }
}
