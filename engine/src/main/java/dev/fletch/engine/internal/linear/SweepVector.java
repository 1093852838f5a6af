package dev.fletch.engine.internal.linear;

/** A dense vector modulo a prime that knows its nonzero columns, and delays reduction until a column is read. */
public final class SweepVector {
    // Invariant: each sum lies in [0, p^2), and is 0 unless its column is in the set.
    private final long[] sums;
    private final ColumnSet touched;
    private final RowBuilder builder = new RowBuilder();
    private Modulus modulus = new Modulus(2);

    /** Makes the zero vector, with columns below {@code capacity}. */
    public SweepVector(int capacity) {
        sums = new long[capacity];
        touched = new ColumnSet(capacity);
    }

    /** Returns how many columns there is room for. */
    public int capacity() {
        return sums.length;
    }

    /** Sets the modulus, while the vector is zero. */
    public SweepVector modulo(int prime) {
        modulus = modulus.p == prime ? modulus : new Modulus(prime);
        return this;
    }

    /** Subtracts {@code factor * values[k]} from column {@code columns[k + shift]}, for each k from {@code from}. */
    public void subtract(long factor, int[] values, int from, int[] columns, int shift) {
        for (int k = from; k < values.length; k++) {
            subtract(columns[k + shift], factor * values[k]);
        }
    }

    /** Subtracts a product of two residues from one column. */
    public void subtract(int column, long product) {
        long sum = sums[column] - product;
        sums[column] = sum + (sum >> 63 & modulus.square);
        touched.add(column);
    }

    /** Returns the least column that may be nonzero, or -1. The caller must then {@link #clear} it. */
    public int next() {
        return touched.take();
    }

    /** Returns the residue in a column, and leaves zero there. */
    public int clear(int column) {
        long sum = sums[column];
        sums[column] = 0;
        return modulus.reduce(sum);
    }

    /** Sets a nonzero entry aside, after all earlier ones. */
    public void keep(int column, int value) {
        builder.add(column, value);
    }

    /** Returns the entries that were set aside, and forgets them. */
    public ResidueVector kept() {
        return builder.take();
    }

    /** Returns the vector, and leaves zero. */
    public ResidueVector drain() {
        for (int column = next(); column >= 0; column = next()) {
            int value = clear(column);
            if (value != 0) {
                builder.add(column, value);
            }
        }
        return builder.take();
    }
}
