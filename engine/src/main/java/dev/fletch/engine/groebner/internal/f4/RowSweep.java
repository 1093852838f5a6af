package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.SmallPrime;
import dev.fletch.engine.internal.linear.SweepVector;
import org.jspecify.annotations.Nullable;

/** Applies the reducers of a matrix to its rows modulo a prime, leaving only free columns. For one thread. */
final class RowSweep {
    // Rows that each meet this share of the matrix meet mostly the same reducers, and are better swept together.
    private static final double SHARE_FOR_LANES = 0.2;
    private static final double SHARE_FOR_VECTORS = 2; // summed over the rows
    private static final int CROWD = 2; // terms per column, which show that without sweeping a row first
    private static final int INDEPENDENT_SLACK = 4; // rows that are all kept make the vectors take much room
    private static final int STEPS_PER_TERM = 3; // of a row swept alone

    final DenseSweep dense = new DenseSweep();

    private final Budget budget;
    private @Nullable SweepVector sum;
    private @Nullable LaneSweep lanes;
    private @Nullable TracedMatrix measured;
    private long rowsSwept;
    private long work;

    RowSweep(Budget budget) {
        this.budget = budget;
    }

    /** Returns the reduced rows with these numbers: one by one, or together if the first ones show that to pay. */
    ResidueVector[] rows(TracedMatrix matrix, int[] numbers, Prime prime) {
        if (!matrix.equals(measured)) {
            measured = matrix;
            rowsSwept = 0;
            work = 0;
        }
        ResidueVector[] rows = new ResidueVector[numbers.length];
        double slack = matrix.reducers.independent ? INDEPENDENT_SLACK : 1;
        boolean crowded = rows.length > LaneSweep.LANES && termsPerColumn(matrix, rows.length) > CROWD * slack;
        int done = 0;
        while (done < rows.length) {
            int left = rows.length - done;
            double share = rowsSwept == 0 ? 0 : (double) work / (double) rowsSwept / matrix.slotCount;
            if (SmallPrime.suits(prime.value()) && (crowded || left * share > SHARE_FOR_VECTORS * slack)) {
                VectorSweep.sweep(matrix, numbers, done, prime, rows, budget);
                done = rows.length;
            } else if (left > 2 && share > SHARE_FOR_LANES) {
                done += inLanes(matrix, numbers, done, prime, rows);
            } else {
                long before = work;
                SweepVector vector = borrow(matrix, prime);
                int[] residues = matrix.residues(numbers[done], prime);
                vector.subtract(prime.value() - 1L, residues, 0, matrix.slots, matrix.rowStarts[numbers[done]]);
                rows[done++] = sweep(vector, matrix, prime);
                rowsSwept++;
                budget.spend(STEPS_PER_TERM * (work - before));
            }
        }
        return rows;
    }

    /** Returns about how many terms of this many rows lie in each column, before any reducer is applied. */
    private static double termsPerColumn(TracedMatrix matrix, int rows) {
        int last = matrix.rows.size() - 1;
        return (double) matrix.rowStarts[last] / matrix.rows.size() * rows / matrix.columns;
    }

    private int inLanes(TracedMatrix matrix, int[] numbers, int first, Prime prime, ResidueVector[] rows) {
        LaneSweep together = lanes == null || lanes.capacity() < matrix.columns
                ? new LaneSweep(matrix.columns + matrix.columns / 2)
                : lanes;
        lanes = null; // an exception leaves it dirty
        int count = Math.min(LaneSweep.LANES, rows.length - first);
        long terms = together.sweep(matrix, numbers, first, count, prime, rows);
        lanes = together;
        work += terms;
        rowsSwept += count;
        budget.spend(terms);
        return count;
    }

    // The accumulator comes back only after a whole sweep: an unlucky prime leaves it dirty.
    private SweepVector borrow(TracedMatrix matrix, Prime prime) {
        SweepVector vector =
                sum == null || sum.capacity() < matrix.columns ? new SweepVector(Capacity.grown(matrix.columns)) : sum;
        sum = null;
        return vector.modulo(prime.value());
    }

    private ResidueVector sweep(SweepVector vector, TracedMatrix matrix, Prime prime) {
        int[][] residues = matrix.reducers.residues(prime);
        long steps = 0;
        for (int column = vector.next(); column >= 0; column = vector.next()) {
            int value = vector.clear(column);
            if (value != 0) {
                int rule = matrix.rules[column];
                if (rule < 0) {
                    vector.keep(matrix.starts[column], value);
                    steps++;
                } else {
                    int[] coefficients = residues[rule];
                    vector.subtract(value, coefficients, 1, matrix.slots, matrix.starts[column] - 1);
                    steps += coefficients.length;
                }
            }
        }
        work += steps;
        sum = vector;
        return vector.kept();
    }
}
