package dev.fletch.engine.field;

import dev.fletch.engine.InputException;

/** The fields that Fletch computes over. */
public final class Fields {
    /** The rational numbers. Its scalars are {@link Rational}. */
    public static final Field Q = new RationalField();

    private Fields() {}

    /**
     * Returns GF(p). Its scalars are {@link Residue}.
     *
     * @throws InputException unless p is a prime below 2^31
     */
    public static Field gf(long p) {
        if (p > Integer.MAX_VALUE) {
            throw new InputException("GF(" + p + ") is past the limit: the prime must be less than 2^31");
        }
        if (p < 2) {
            throw new InputException("GF(" + p + ") is not a field: " + p + " is not a prime");
        }
        for (long factor = 2; factor * factor <= p; factor++) {
            if (p % factor == 0) {
                throw new InputException("GF(" + p + ") needs a prime, but " + p + " = " + factor + " * " + p / factor);
            }
        }
        return new PrimeField((int) p);
    }
}
