package dev.fletch.engine.internal;

/** Divides ints that are not negative by one number, with a product and a shift. Immutable. */
public final class Divisor {
    private final long reciprocal;
    private final int shift;

    /** Prepares to divide by a number of at least 2. */
    public Divisor(int divisor) {
        shift = 2 * Integer.SIZE - 1 - Integer.numberOfLeadingZeros(divisor - 1);
        reciprocal = (1L << shift) / divisor + 1;
    }

    /** Returns the quotient, rounded down. */
    public int quotient(int dividend) {
        return (int) ((dividend * reciprocal) >>> shift);
    }
}
