package dev.fletch.engine.field;

import java.math.BigInteger;

/** The field Q. */
final class RationalField implements Field {
    @Override
    public int characteristic() {
        return 0;
    }

    @Override
    public Scalar of(BigInteger value) {
        return Rational.of(value, BigInteger.ONE);
    }

    @Override
    public Scalar of(long value) {
        return Rational.of(value, 1);
    }

    @Override
    public String toString() {
        return "Q";
    }
}
