package dev.fletch.engine.groebner.internal.linear;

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
