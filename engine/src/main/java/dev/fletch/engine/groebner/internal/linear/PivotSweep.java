package dev.fletch.engine.groebner.internal.linear;

import dev.fletch.engine.internal.Budget;
import org.jspecify.annotations.Nullable;

/** Reduces rows by the pivots of an {@link Echelon}. For one thread. */
final class PivotSweep {
    private static final int LANES_PER_STEP = 16;

    private final @Nullable SparseRow[] pivots;
    private final int p;
    private final Budget budget;
    private final Accumulator sum;
    private final RowBuilder rest = new RowBuilder();
    private long work;

    PivotSweep(@Nullable SparseRow[] pivots, int p, Budget budget) {
        this.pivots = pivots;
        this.p = p;
        this.budget = budget;
        sum = new Accumulator(pivots.length).modulo(p);
    }

    /** Returns the steps taken so far. */
    long work() {
        return work;
    }

    /** Reduces a row from entry {@code first} on. */
    SparseRow reduce(SparseRow row, int first) {
        copy(row, first);
        sum.subtract(p - 1L, row.values, first, row.columns, 0);
        long steps = row.size();
        for (int column = sum.next(); column >= 0; column = sum.next()) {
            int value = sum.clear(column);
            if (value != 0) {
                SparseRow pivot = pivots[column];
                if (pivot == null) {
                    rest.add(column, value);
                } else {
                    sum.subtract(value, pivot.values, 1, pivot.columns, 0);
                    steps += pivot.size();
                }
            }
        }
        return finish(steps);
    }

    /** Does the same modulo a small prime, with vector instructions, given each pivot's row as a dense vector. */
    SparseRow reduce(SparseRow row, int first, int[][] dense) {
        copy(row, first);
        SmallPrime arithmetic = new SmallPrime(p);
        int[] sums = row.dense(pivots.length);
        long lanes = 0;
        for (int column = row.columns[first]; column < sums.length; column++) {
            int value = sums[column] % p;
            int[] pivot = dense[column];
            if (value != 0 && pivot == null) {
                rest.add(column, value);
            } else if (value != 0) {
                arithmetic.subtract(sums, value, pivot, column + 1);
                lanes += sums.length - column;
            }
        }
        return finish(sums.length + lanes / LANES_PER_STEP);
    }

    private void copy(SparseRow row, int count) {
        for (int i = 0; i < count; i++) {
            rest.add(row.columns[i], row.values[i]);
        }
    }

    private SparseRow finish(long steps) {
        work += steps;
        budget.spend(steps);
        return rest.take();
    }
}
