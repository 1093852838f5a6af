package dev.fletch.engine.groebner.internal.linear;

/** Computes the rows of a matrix modulo a prime, a few at a time. */
public interface RowSource {
    /** The most rows that are asked for at once. */
    int CHUNK = 8;

    /** Returns the rows with these numbers. No two threads pass the same {@code worker} at once. */
    SparseRow[] rows(int worker, int[] numbers);
}
