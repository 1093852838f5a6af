package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Lehmer;
import java.math.BigInteger;

/** Puts fractions over one denominator, so that sums of their multiples need no gcd. */
public final class CommonDenominator {
    private CommonDenominator() {}

    /** Returns the least common denominator of rational numbers. */
    public static BigInteger of(Scalar[] fractions) {
        BigInteger common = BigInteger.ONE;
        for (Scalar fraction : fractions) {
            BigInteger own = ((Rational) fraction).denominator();
            if (!own.equals(BigInteger.ONE) && !own.equals(common)) {
                common = common.multiply(own.divide(Lehmer.gcd(common, own)));
            }
        }
        return common;
    }

    /** Returns the numerators over the least common denominator, or none if one of them is too long for a long. */
    public static long[] words(Scalar[] fractions) {
        for (Scalar fraction : fractions) {
            if (((Rational) fraction).denominator().bitLength() >= Long.SIZE - 1) {
                return new long[0];
            }
        }
        BigInteger[] numerators = numerators(fractions, of(fractions));
        long[] words = new long[numerators.length];
        for (int k = 0; k < words.length; k++) {
            if (numerators[k].bitLength() >= Long.SIZE - 1) {
                return new long[0];
            }
            words[k] = numerators[k].longValue();
        }
        return words;
    }

    /** Returns the numerators over a common denominator. */
    public static BigInteger[] numerators(Scalar[] fractions, BigInteger common) {
        BigInteger[] numerators = new BigInteger[fractions.length];
        for (int k = 0; k < numerators.length; k++) {
            Rational fraction = (Rational) fractions[k];
            numerators[k] = fraction.numerator().multiply(common.divide(fraction.denominator()));
        }
        return numerators;
    }
}
