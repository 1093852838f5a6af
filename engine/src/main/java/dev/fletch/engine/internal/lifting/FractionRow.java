package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.Limbs;
import dev.fletch.engine.internal.linear.ScalarVector;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects one row of fractions after another, which need not be in lowest terms. For one thread. */
public final class FractionRow {
    private final Budget budget;
    private int size;
    private int[] columns = new int[16];

    // A denominator of 0 marks a fraction that is too long for machine words.
    private long[] tops = new long[16];
    private long[] bottoms = new long[16];
    private int[][] longTops = {};
    private BigInteger[] longBottoms = {};

    /** Makes an empty row. */
    public FractionRow(Budget budget) {
        this.budget = budget;
    }

    /** Starts the next row. */
    public void clear() {
        size = 0;
    }

    /** Appends a fraction whose parts are below 2^62 in size, with a positive denominator. */
    void add(int column, long top, long bottom) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, Capacity.grown(size));
            tops = Arrays.copyOf(tops, columns.length);
            bottoms = Arrays.copyOf(bottoms, columns.length);
        }
        columns[size] = column;
        tops[size] = top;
        bottoms[size++] = bottom;
    }

    /** Appends a fraction whose numerator is {@link Limbs}, with a positive denominator. */
    public void add(int column, int[] top, BigInteger bottom) {
        add(column, 0, 0);
        if (size > longTops.length) {
            longTops = Arrays.copyOf(longTops, columns.length);
            longBottoms = Arrays.copyOf(longBottoms, columns.length);
        }
        longTops[size - 1] = top;
        longBottoms[size - 1] = bottom;
    }

    /** Returns the row in lowest terms. */
    ScalarVector fractions() {
        Scalar[] values = new Scalar[size];
        for (int k = 0; k < size; k++) {
            budget.poll(bottoms[k] != 0 ? 1 : longTops[k].length);
            values[k] = bottoms[k] != 0
                    ? Rational.of(tops[k], bottoms[k])
                    : Rational.of(Limbs.value(longTops[k]), longBottoms[k]);
        }
        return new ScalarVector(Arrays.copyOf(columns, size), values);
    }

    /** Returns the row times the least common multiple of its denominators. */
    public IntegerRow integers() {
        long[] words = words();
        int[] own = Arrays.copyOf(columns, size);
        return words != null ? new IntegerRow(own, words) : IntegerRow.of(own, limbs());
    }

    private long @Nullable [] words() {
        long common = 1;
        for (int k = 0; k < size; k++) {
            long bottom = bottoms[k];
            if (bottom != common && bottom != 1 && (bottom == 0 || common % bottom != 0)) {
                common = bottom == 0 ? 0 : CommonDenominator.product(common, bottom / Modular.gcd(common, bottom));
                if (common == 0) {
                    return null;
                }
            }
        }
        long[] words = new long[size];
        for (int k = 0; k < size; k++) {
            words[k] = bottoms[k] == common ? tops[k] : CommonDenominator.product(tops[k], common / bottoms[k]);
            if (words[k] == 0) {
                return null;
            }
        }
        return words;
    }

    private int[][] limbs() {
        BigInteger common = BigInteger.ONE;
        for (int k = size - 1; k >= 0; k--) { // later denominators tend to be multiples of earlier ones
            if (k == size - 1 || !sharesDenominator(k, k + 1)) {
                budget.poll(common.bitLength());
                common = CommonDenominator.lcm(common, bottom(k));
            }
        }
        int[][] limbs = new int[size][];
        int[] factor = {};
        for (int k = 0; k < size; k++) {
            if (k == 0 || !sharesDenominator(k, k - 1)) {
                factor = Limbs.of(common.divide(bottom(k)));
            }
            int[] top = bottoms[k] == 0 ? longTops[k] : Limbs.of(tops[k]);
            budget.poll(factor.length);
            limbs[k] = factor.length == 1 && factor[0] == 1 ? top : Limbs.product(top, factor);
        }
        return limbs;
    }

    private boolean sharesDenominator(int k, int other) {
        return bottoms[k] == bottoms[other] && (bottoms[k] != 0 || longBottoms[k].equals(longBottoms[other]));
    }

    private BigInteger bottom(int k) {
        return bottoms[k] == 0 ? longBottoms[k] : BigInteger.valueOf(bottoms[k]);
    }
}
