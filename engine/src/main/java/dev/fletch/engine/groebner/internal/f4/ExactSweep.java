package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Costs;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.parameters.RecordedScalar;
import dev.fletch.engine.internal.linear.ColumnSet;
import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.ScalarVector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates a matrix in the field's own arithmetic. That serves fields with parameters, and over Q small matrices of
 * long numbers and proofs under a limit on steps.
 */
final class ExactSweep {
    private static final int STEPS_PER_TERM = 8;

    private final TracedMatrix matrix;
    private final Budget budget;
    private final ColumnSet touched;
    private final int[] freeColumns;
    private List<IntegerRow> candidate = List.of();

    // These are made when the first row leaves machine words.
    private @Nullable Scalar[] sums = {};
    private @Nullable ScalarVector[] pivots = {};

    ExactSweep(TracedMatrix matrix, Budget budget) {
        this.matrix = matrix;
        this.budget = budget;
        touched = new ColumnSet(matrix.columns);
        freeColumns = matrix.freeColumns();
    }

    /** Returns whether every row over Q lies in the span of rows with distinct pivots. */
    boolean spannedBy(List<IntegerRow> rows) {
        candidate = rows;
        IntegerSweep integers = new IntegerSweep(matrix, candidate, freeColumns);
        for (int r = 0; r < matrix.rows.size(); r++) {
            IntegerRow inWords = integers.remainder(r, budget);
            if (inWords == null) {
                load(r);
            }
            if ((inWords == null ? sweep(-1).columns : inWords.columns).length > 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the reduced echelon form of the rows, on the free columns. */
    List<ScalarVector> echelon() {
        for (int r = 0; r < matrix.rows.size(); r++) {
            load(r);
            ScalarVector row = sweep(-1);
            if (row.columns.length > 0) {
                Scalar inverse = row.values[0].inverse();
                for (int i = 0; i < row.values.length; i++) {
                    row.values[i] = row.values[i].times(inverse);
                }
                pivots[row.columns[0]] = row;
            }
        }
        List<ScalarVector> rows = new ArrayList<>();
        for (int free = pivots.length - 1; free >= 0; free--) {
            ScalarVector row = pivots[free];
            if (row != null) {
                add(row, 0, row.values[0]);
                ScalarVector reduced = sweep(free);
                pivots[free] = reduced;
                rows.add(reduced);
            }
        }
        return rows;
    }

    private void load(int number) {
        if (sums.length == 0) {
            sums = new Scalar[matrix.columns];
            pivots = new ScalarVector[matrix.free];
            for (IntegerRow pivot : candidate) {
                pivots[pivot.columns[0]] = new ScalarVector(pivot.columns, pivot.monic(budget));
            }
        }
        PendingRow row = matrix.rows.get(number);
        Rule second = row.second;
        Scalar one = row.first.element().tipCoefficient();
        int slot = matrix.rowStarts[number];
        add(row.first.element(), second == null ? 0 : 1, slot, one);
        if (second != null) {
            add(second.element(), 1, slot + row.first.size() - 1, one.unaryMinus());
        }
    }

    /** Reduces the vector by reducers and pivots, but for the pivot in free column {@code kept}. */
    private ScalarVector sweep(int kept) {
        List<Integer> columns = new ArrayList<>();
        List<Scalar> values = new ArrayList<>();
        for (int column = touched.take(); column >= 0; column = touched.take()) {
            Scalar value = sums[column];
            sums[column] = null;
            if (value == null || value.isZero()) {
                continue;
            }
            int start = matrix.starts[column];
            if (matrix.rules[column] >= 0) {
                add(matrix.index.rule(matrix.rules[column]).element(), 1, start, value.unaryMinus());
                continue;
            }
            ScalarVector pivot = start == kept ? null : pivots[start];
            if (pivot == null) {
                columns.add(start);
                values.add(value);
            } else {
                add(pivot, 1, value.unaryMinus());
            }
        }
        int[] array = new int[columns.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = columns.get(i);
        }
        return new ScalarVector(array, values.toArray(new Scalar[0]));
    }

    private void add(Element rule, int from, int slot, Scalar factor) {
        for (int k = from; k < rule.size(); k++) {
            add(matrix.slots[slot + k - from], rule.coefficient(k), factor);
        }
        spend(rule.size(), factor, rule.coefficient(rule.size() - 1));
    }

    private void add(ScalarVector row, int from, Scalar factor) {
        for (int k = from; k < row.columns.length; k++) {
            add(freeColumns[row.columns[k]], row.values[k], factor);
        }
        spend(row.columns.length, factor, row.values.length == 0 ? factor : row.values[row.values.length - 1]);
    }

    private void add(int column, Scalar value, Scalar factor) {
        Scalar earlier = sums[column];
        if (earlier instanceof RecordedScalar recorded) {
            sums[column] = recorded.plusProduct(value, factor);
        } else {
            sums[column] = earlier == null ? value.times(factor) : earlier.plus(value.times(factor));
        }
        touched.add(column);
    }

    // One operation on large scalars can take long, so the clock is read each time.
    private void spend(int terms, Scalar factor, Scalar sample) {
        if (factor instanceof RecordedScalar) {
            budget.spend((long) STEPS_PER_TERM * terms);
        } else {
            budget.spend((STEPS_PER_TERM + extraSteps(factor) + extraSteps(sample)) * terms);
            budget.check();
        }
        matrix.reducers.checkAllowance(budget);
    }

    // Fractions are weighed even without a limit, since the steps decide between this and the tables.
    private long extraSteps(Scalar scalar) {
        return scalar instanceof Rational fraction ? Costs.extraSteps(fraction) : Costs.extraSteps(scalar, budget);
    }
}
