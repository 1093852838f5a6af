package dev.fletch.engine.internal.linear;

/** Reduces modulo a prime below 2^31 by multiplying with its reciprocal, which is much faster than dividing. */
public final class Modulus {
    public final long p;
    public final long square;
    private final double reciprocal;

    /** Prepares for a prime. */
    public Modulus(int prime) {
        p = prime;
        square = p * p;
        reciprocal = 1.0 / prime;
    }

    /** Returns the residue of a number from 0 to p * 2^48, for which the estimated quotient is off by at most 1. */
    public int reduce(long value) {
        long quotient = (long) ((double) value * reciprocal);
        long rest = value - quotient * p;
        rest += (rest >> 63 & p) - p;
        return (int) (rest + (rest >> 63 & p));
    }
}
