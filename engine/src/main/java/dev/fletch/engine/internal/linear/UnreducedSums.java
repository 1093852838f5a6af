package dev.fletch.engine.internal.linear;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Lehmer;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sums of products of long fractions, one for each column, which are brought to lowest terms only when they are read.
 * The entries of a vector mostly share a denominator, so a term costs a product of integers, not several gcds.
 */
final class UnreducedSums {
    private static final int SLACK_BITS = 256;

    private @Nullable BigInteger[] tops = {};
    private BigInteger[] bottoms = {};

    /** The values of a vector over one denominator. */
    static final class Scaled {
        /** Stands for values that have too many different denominators. */
        static final Scaled NONE = new Scaled(new BigInteger[0], BigInteger.ONE);

        final BigInteger[] tops;
        final BigInteger bottom;

        private Scaled(BigInteger[] tops, BigInteger bottom) {
            this.tops = tops;
            this.bottom = bottom;
        }

        static Scaled of(Scalar[] values, Budget budget) {
            BigInteger bottom = BigInteger.ONE;
            int longest = 0;
            for (Scalar value : values) {
                BigInteger own = ((Rational) value).denominator();
                longest = Math.max(longest, own.bitLength());
                bottom = lcm(bottom, own);
                budget.poll(1L + longest / Long.SIZE);
                if (bottom.bitLength() > 2L * longest + SLACK_BITS) {
                    return NONE;
                }
            }
            BigInteger[] tops = new BigInteger[values.length];
            for (int k = 0; k < tops.length; k++) {
                Rational value = (Rational) values[k];
                tops[k] = value.numerator().multiply(bottom.divide(value.denominator()));
                budget.poll(1L + tops[k].bitLength() / Long.SIZE);
            }
            return new Scaled(tops, bottom);
        }
    }

    private static BigInteger lcm(BigInteger first, BigInteger second) {
        if (first.equals(second)) {
            return first;
        }
        BigInteger rest = first.mod(second);
        return rest.signum() == 0 ? first : first.multiply(second.divide(Lehmer.gcd(rest, second)));
    }

    void grow(int columns) {
        tops = Arrays.copyOf(tops, columns);
        bottoms = Arrays.copyOf(bottoms, columns);
    }

    /** Adds a multiple of a vector, and moves to {@code reduced} the sums whose denominators would grow too far. */
    @SuppressWarnings("ReferenceEquality") // columns with the same history hold the same denominator object
    void add(int[] columns, int stride, int shift, Scaled values, Rational factor, Scalar[] reduced, Budget budget) {
        BigInteger bottom = factor.denominator().multiply(values.bottom);
        BigInteger top = factor.numerator();
        BigInteger earlier = bottom;
        BigInteger common = bottom;
        BigInteger forSum = BigInteger.ONE;
        BigInteger forTerm = top;
        for (int k = 0; k < columns.length; k++) {
            int column = columns[k] * stride + shift;
            BigInteger sum = tops[column];
            if (sum != null && bottoms[column] != earlier && !bottoms[column].equals(earlier)) {
                earlier = bottoms[column];
                common = lcm(earlier, bottom);
                forSum = common == earlier ? BigInteger.ONE : common.divide(earlier);
                forTerm = top.multiply(common.divide(bottom));
            }
            if (sum != null && common != earlier && common.bitLength() > 4L * bottom.bitLength() + SLACK_BITS) {
                reduced[column] = take(column, reduced[column]);
                sum = null;
            }
            BigInteger total = sum == null
                    ? top.multiply(values.tops[k])
                    : forTerm.multiply(values.tops[k]).add(forSum == BigInteger.ONE ? sum : sum.multiply(forSum));
            tops[column] = total;
            bottoms[column] = sum == null ? bottom : common;
            budget.poll(1L + total.bitLength() / Long.SIZE);
        }
    }

    /** Clears a column, and returns its sum plus {@code rest}. */
    Scalar take(int column, Scalar rest) {
        BigInteger top = tops[column];
        tops[column] = null;
        if (top == null || top.signum() == 0) {
            return rest;
        }
        Rational sum = Rational.of(top, bottoms[column]);
        return rest.isZero() ? sum : sum.plus(rest);
    }
}
