package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.linear.Accumulator;
import dev.fletch.engine.groebner.internal.linear.Prime;
import dev.fletch.engine.groebner.internal.linear.RowBuilder;
import dev.fletch.engine.groebner.internal.linear.RowSource;
import dev.fletch.engine.groebner.internal.linear.SparseRow;
import dev.fletch.engine.groebner.internal.rules.Capacity;
import dev.fletch.engine.groebner.internal.rules.Row;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.Budget;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Applies the reducers of a matrix to its rows modulo a prime, leaving only free columns. For one thread. */
final class RowSweep {
    // Rows that each meet this share of the matrix meet mostly the same reducers, and are better swept together.
    private static final double DENSE = 0.2;

    private final Budget budget;
    private final RowBuilder rest = new RowBuilder();
    private @Nullable Accumulator sum;
    private @Nullable LaneSweep lanes;
    private @Nullable Matrix measured;
    private long rowsSwept;
    private long work;

    RowSweep(Budget budget) {
        this.budget = budget;
    }

    /** Returns up to {@link RowSource#CHUNK} reduced rows. */
    SparseRow[] rows(Matrix matrix, int[] numbers, Prime prime) {
        if (!matrix.equals(measured)) {
            measured = matrix;
            rowsSwept = 0;
            work = 0;
        }
        SparseRow[] rows = new SparseRow[numbers.length];
        long before = work;
        for (int i = 0; i < rows.length; i++) {
            if (rows.length - i > 2 && (double) work > DENSE * (double) rowsSwept * matrix.slotCount) {
                LaneSweep together = lanes == null || lanes.capacity() < matrix.columns
                        ? new LaneSweep(matrix.columns + matrix.columns / 2)
                        : lanes;
                lanes = null; // an exception leaves it dirty
                work += together.sweep(matrix, numbers, i, prime, rows);
                rowsSwept += rows.length - i;
                lanes = together;
                break;
            }
            Accumulator vector = borrow(matrix, prime);
            load(vector, matrix, numbers[i], 1, prime);
            rows[i] = sweep(vector, matrix, prime);
            rowsSwept++;
        }
        budget.spend(work - before);
        return rows;
    }

    /** Returns a random combination of all the rows, reduced, as a dense vector. */
    int[] combination(Matrix matrix, Prime prime, SplittableRandom random) {
        Accumulator vector = borrow(matrix, prime);
        for (int r = 0; r < matrix.rows.size(); r++) {
            load(vector, matrix, r, random.nextInt(prime.value()), prime);
        }
        long before = work;
        SparseRow row = sweep(vector, matrix, prime);
        budget.spend(work - before);
        work = before;
        int[] dense = new int[matrix.free];
        for (int i = 0; i < row.size(); i++) {
            dense[row.columns[i]] = row.values[i];
        }
        return dense;
    }

    // The accumulator comes back only after a whole sweep: an unlucky prime leaves it dirty.
    private Accumulator borrow(Matrix matrix, Prime prime) {
        Accumulator vector = sum == null || sum.capacity() < matrix.columns ? new Accumulator(Capacity.grown(matrix.columns)) : sum;
        sum = null;
        SparseRow unused = rest.take();
        return vector.modulo(prime.value());
    }

    private static void load(Accumulator vector, Matrix matrix, int number, int factor, Prime prime) {
        Row row = matrix.rows.get(number);
        Rule second = row.second;
        int from = second == null ? 0 : 1;
        int slot = matrix.rowStarts[number];
        vector.subtract(prime.value() - factor, row.first.residues(prime), from, matrix.slots, slot - from);
        if (second != null) {
            vector.subtract(factor, second.residues(prime), 1, matrix.slots, slot + row.first.size() - 2);
        }
    }

    private SparseRow sweep(Accumulator vector, Matrix matrix, Prime prime) {
        long steps = 0;
        for (int column = vector.next(); column >= 0; column = vector.next()) {
            int value = vector.clear(column);
            if (value != 0) {
                int rule = matrix.reducers[column];
                if (rule < 0) {
                    rest.add(matrix.starts[column], value);
                    steps++;
                } else {
                    int[] coefficients = matrix.index.rule(rule).residues(prime);
                    vector.subtract(value, coefficients, 1, matrix.slots, matrix.starts[column] - 1);
                    steps += coefficients.length;
                }
            }
        }
        work += steps;
        sum = vector;
        return rest.take();
    }
}
