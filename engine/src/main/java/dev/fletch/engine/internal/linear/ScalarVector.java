package dev.fletch.engine.internal.linear;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vector of scalars. An {@link Accumulator} uses these over every field but GF(p). */
public final class ScalarVector extends SparseVector {
    public final Scalar[] values;

    private volatile UnreducedSums.@Nullable Scaled scaled;

    /** Wraps two arrays of one length. */
    public ScalarVector(int[] columns, Scalar[] values) {
        super(columns);
        this.values = values;
    }

    /**
     * Returns vectors over Q times one number that makes them integral, or as they are if that number would be long.
     * Sums of products of integers need no gcd.
     */
    public static List<SparseVector> cleared(List<? extends SparseVector> vectors, Budget budget) {
        List<Scalar> all = new ArrayList<>();
        for (SparseVector v : vectors) {
            for (int k = 0; k < v.size(); k++) {
                all.add(((ScalarVector) v).values[k]);
            }
        }
        BigInteger[] tops = UnreducedSums.Scaled.of(all.toArray(new Scalar[0]), budget).tops;
        List<SparseVector> cleared = new ArrayList<>(vectors);
        for (int i = 0, at = 0; at < tops.length; i++) {
            Scalar[] integers = new Scalar[vectors.get(i).size()];
            for (int k = 0; k < integers.length; k++) {
                integers[k] = Rational.of(tops[at++], BigInteger.ONE);
            }
            cleared.set(i, new ScalarVector(vectors.get(i).columns, integers));
        }
        return cleared;
    }

    /** Returns rational values over one denominator. */
    UnreducedSums.Scaled scaled(Budget budget) {
        UnreducedSums.Scaled known = scaled;
        if (known == null) {
            known = UnreducedSums.Scaled.of(values, budget);
            scaled = known;
        }
        return known;
    }

    @Override
    public Scalar scalar(int entry, Field field) {
        return values[entry];
    }

    @Override
    SparseVector on(int[] others, int from) {
        return others.length == 0
                ? zero()
                : new ScalarVector(
                        others,
                        others.length == values.length
                                ? values
                                : Arrays.copyOfRange(values, from, from + others.length));
    }

    @Override
    Object valueArray() {
        return values;
    }
}
