package dev.fletch.engine.internal.linear;

/** Computes the rows of a matrix modulo a prime, a few at a time. */
public interface RowSource {
    /** Returns how many rows are best asked for at once. */
    default int chunk() {
        return 8;
    }

    /** Returns whether nearly every row is likely to become a pivot. */
    default boolean isIndependent() {
        return false;
    }

    /** Returns the rows with these numbers. No two threads pass the same {@code worker} at once. */
    ResidueVector[] rows(int worker, int[] numbers);
}
