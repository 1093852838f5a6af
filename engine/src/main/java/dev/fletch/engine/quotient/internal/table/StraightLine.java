package dev.fletch.engine.quotient.internal.table;

/** The products of a small algebra on machine integers, each coordinate as one sum of its structure constants. */
public interface StraightLine {
    /** Returns how many bits the greatest numerators of two factors over Q may have together without an overflow. */
    int spareBits();

    /** Returns what the products over Q are to be divided by. */
    long denominator();

    /** Sets the coordinates in {@code product}, which are zero, for two blocks that meet. */
    void multiply(int source, int middle, int target, long[] left, long[] right, long[] product);
}
