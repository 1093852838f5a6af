package dev.fletch.engine.internal.linear;

/** Reduces modulo a prime below 2^31 by multiplying with its reciprocal, which is much faster than dividing. */
public final class Modulus {
    public final long p;
    public final long square;
    private final double reciprocal;
    private final long scaledReciprocal; // 2^64 / p, rounded down to below 2^63

    /** Prepares for a prime. */
    public Modulus(int prime) {
        p = prime;
        square = p * p;
        reciprocal = 1.0 / prime;
        scaledReciprocal = Long.divideUnsigned(-1L, p);
    }

    /** Returns the residue of a number from 0 to p * 2^48, for which the estimated quotient is off by at most 1. */
    public int reduce(long value) {
        long quotient = (long) ((double) value * reciprocal);
        long rest = value - quotient * p;
        rest += (rest >> 63 & p) - p;
        return (int) (rest + (rest >> 63 & p));
    }

    /** Returns the residue of any number that is not negative. Where nothing is vectorised, this is faster. */
    public long reduceLong(long value) {
        long rest = value - Math.multiplyHigh(value, scaledReciprocal) * p - p;
        return rest + (rest >> 63 & p);
    }

    /** Returns the residue of a number of either sign, and at most 2^62 in size. */
    public long reduceSigned(long value) {
        long rest = reduceLong(value); // for a negative number, this may be too small by p
        return rest + (rest >> 63 & p);
    }
}
