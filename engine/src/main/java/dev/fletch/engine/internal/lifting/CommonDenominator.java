package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Lehmer;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.linear.IntegerRow;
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
                common = lcm(common, own);
            }
        }
        return common;
    }

    /** Returns the least common multiple of positive numbers, of which the second often divides the first. */
    public static BigInteger lcm(BigInteger common, BigInteger own) {
        BigInteger rest = common.mod(own);
        return rest.signum() == 0 ? common : common.multiply(own.divide(Lehmer.gcd(own, rest)));
    }

    /** Returns the numerators over the least common denominator, or none if one of them is too long for a long. */
    public static long[] words(Scalar[] fractions) {
        long common = 1;
        for (Scalar fraction : fractions) {
            long own = word(((Rational) fraction).denominator());
            common = own == 1 || own == common ? common : product(common, own / Modular.gcd(common, own));
            if (common == 0) {
                return new long[0];
            }
        }
        long[] words = new long[fractions.length];
        for (int k = 0; k < words.length; k++) {
            Rational fraction = (Rational) fractions[k];
            words[k] = product(word(fraction.numerator()), common / word(fraction.denominator()));
            if (words[k] == 0 && !fraction.isZero()) {
                return new long[0];
            }
        }
        return words;
    }

    // This gives 0 for what is too long.
    private static long word(BigInteger number) {
        return number.bitLength() < Long.SIZE - 1 ? number.longValue() : 0;
    }

    /** Returns a product, or 0 if it is not below 2^62 in size. */
    static long product(long first, long second) {
        long low = first * second;
        return Math.multiplyHigh(first, second) == low >> (Long.SIZE - 2)
                        && low >> (Long.SIZE - 2) == low >> (Long.SIZE - 1)
                ? low
                : 0;
    }

    /** Returns the least integral multiple of a row of fractions. */
    public static IntegerRow cleared(int[] columns, Scalar[] fractions) {
        return IntegerRow.of(columns, numerators(fractions, of(fractions)));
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
