package dev.fletch.engine.internal.linear;

import dev.fletch.engine.internal.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reduces rows modulo a prime by many monic pivots that are each used a few times, as in a matrix of F4. So neither
 * rows nor the tails of pivots need be sorted. Four rows lie interleaved, and each pivot is fetched once for all.
 */
public final class InterleavedSweep {
    /** How many rows are loaded at once. */
    public static final int LANES = 4;

    private final Modulus modulus;
    private final Budget budget;
    private final int[] @Nullable [] pivotColumns;
    private final int[][] pivotValues;
    private final long[] sums;
    private final RowBuilder builder = new RowBuilder();

    /** Starts with no pivots. */
    public InterleavedSweep(int width, int p, Budget budget) {
        this.budget = budget;
        modulus = new Modulus(p);
        pivotColumns = new int[width][];
        pivotValues = new int[width][];
        sums = new long[Accumulator.width((long) LANES * width)];
    }

    /** Adds a row whose first entry is a 1, in its least column, where there is no pivot yet. */
    public void addPivot(int[] columns, int[] values) {
        pivotColumns[columns[0]] = columns;
        pivotValues[columns[0]] = values;
    }

    /** Puts a row in an empty lane, and returns its least column, or the width if it is zero. */
    public int load(int lane, int[] columns, int[] values) {
        int least = pivotValues.length;
        for (int i = 0; i < columns.length; i++) {
            sums[LANES * columns[i] + lane] = values[i];
            least = Math.min(least, columns[i]);
        }
        return least;
    }

    /** Reduces all lanes by the pivots so far, from a column on. */
    public void reduceTogether(int start) {
        long[] dense = sums;
        long steps = 0;
        for (int column = start; column < pivotValues.length; column++) {
            int at = LANES * column;
            int[] columns =
                    (dense[at] | dense[at + 1] | dense[at + 2] | dense[at + 3]) == 0 ? null : pivotColumns[column];
            if (columns != null) {
                steps += eliminateTogether(dense, at, columns, pivotValues[column]);
                if (steps > 1 << 16) {
                    budget.spend(steps);
                    steps = 0;
                }
            }
        }
        budget.spend(steps);
    }

    private int eliminateTogether(long[] dense, int at, int[] columns, int[] values) {
        long a = modulus.reduce(dense[at]);
        long b = modulus.reduce(dense[at + 1]);
        long c = modulus.reduce(dense[at + 2]);
        long d = modulus.reduce(dense[at + 3]);
        Arrays.fill(dense, at, at + LANES, 0);
        if ((a | b | c | d) == 0) {
            return 0;
        }
        long square = modulus.square;
        for (int i = 1; i < columns.length; i++) {
            int to = LANES * columns[i];
            long value = values[i];
            long first = dense[to] - a * value;
            long second = dense[to + 1] - b * value;
            long third = dense[to + 2] - c * value;
            long fourth = dense[to + 3] - d * value;
            dense[to] = first + (first >> 63 & square);
            dense[to + 1] = second + (second >> 63 & square);
            dense[to + 2] = third + (third >> 63 & square);
            dense[to + 3] = fourth + (fourth >> 63 & square);
        }
        return columns.length;
    }

    /** Empties a lane that is zero before {@code start}, and returns its remainder. */
    public ResidueVector take(int lane, int start) {
        long[] dense = sums;
        for (int column = start; column < pivotValues.length; column++) {
            long sum = dense[LANES * column + lane];
            if (sum == 0) {
                continue;
            }
            dense[LANES * column + lane] = 0;
            int value = modulus.reduce(sum);
            int[] columns = pivotColumns[column];
            if (value != 0 && columns == null) {
                builder.add(column, value);
            } else if (value != 0 && columns != null) {
                eliminate(dense, lane, value, columns, pivotValues[column]);
                budget.spend(columns.length);
            }
        }
        budget.poll(pivotValues.length - start);
        return builder.take();
    }

    private void eliminate(long[] dense, int lane, long factor, int[] columns, int[] values) {
        long square = modulus.square;
        for (int i = 1; i < columns.length; i++) {
            int to = LANES * columns[i] + lane;
            long sum = dense[to] - factor * values[i];
            dense[to] = sum + (sum >> 63 & square);
        }
    }
}
