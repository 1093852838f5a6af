package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.linear.ColumnSet;
import dev.fletch.engine.internal.linear.IntegerRow;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reduces rows over Q exactly, in machine words. The row in hand is kept integral, and is multiplied up on
 * the few occasions when a reducer's denominator asks for it. A row that overflows is left to another sweep.
 */
final class IntegerSweep {
    private static final int STEPS_PER_TERM = 2;

    private final TracedMatrix matrix;
    private final long[][] rules;
    private final long[] sums;
    private final ColumnSet touched;

    // By free column: the pivot row as integers, and their columns. Null where there is none.
    private final long[][] pivots;
    private final int[][] pivotColumns;
    // The remainder so far.
    private final int[] keptColumns;
    private final long[] keptValues;
    private int kept;
    private long steps;
    private int credit = 8; // overflows that may still come before this is given up

    IntegerSweep(TracedMatrix matrix, List<IntegerRow> candidate, int[] freeColumns) {
        this.matrix = matrix;
        rules = matrix.reducers.integers();
        sums = new long[matrix.columns];
        touched = new ColumnSet(matrix.columns);
        keptColumns = new int[matrix.free];
        keptValues = new long[matrix.free];
        pivots = new long[freeColumns.length][];
        pivotColumns = new int[freeColumns.length][];
        for (IntegerRow row : candidate) {
            int[] columns = new int[row.columns.length];
            for (int k = 0; k < columns.length; k++) {
                columns[k] = freeColumns[row.columns[k]];
            }
            pivots[row.columns[0]] = row.words;
            pivotColumns[row.columns[0]] = columns;
        }
    }

    /** Returns a multiple of a row's remainder, on the free columns, or null if machine words are too short for it. */
    @Nullable
    IntegerRow remainder(int number, Budget budget) {
        if (credit <= 0) {
            return null;
        }
        steps = 0;
        kept = 0;
        try {
            load(number);
            sweep();
            IntegerRow rest = rest();
            credit++;
            budget.spend(STEPS_PER_TERM * steps);
            return rest;
        } catch (ArithmeticException overflow) {
            credit--;
            for (int column = touched.take(); column >= 0; column = touched.take()) {
                sums[column] = 0;
            }
            return null;
        }
    }

    private IntegerRow rest() {
        for (int i = 0; i < kept; i++) {
            long unused = Math.multiplyExact(keptValues[i], 4); // a row's entries must be well within a word
        }
        return new IntegerRow(Arrays.copyOf(keptColumns, kept), Arrays.copyOf(keptValues, kept));
    }

    private void load(int number) {
        PendingRow row = matrix.rows.get(number);
        Rule second = row.second;
        int slot = matrix.rowStarts[number];
        long[] first = fitting(row.first.integers());
        if (second == null) {
            subtract(1, first, 0, matrix.slots, slot);
        } else {
            long[] other = fitting(second.integers());
            long shared = Modular.gcd(first[0], other[0]);
            subtract(other[0] / shared, first, 1, matrix.slots, slot - 1);
            subtract(-first[0] / shared, other, 1, matrix.slots, slot + first.length - 2);
        }
    }

    private void sweep() {
        for (int column = touched.take(); column >= 0; column = touched.take()) {
            long value = sums[column];
            if (value == 0) {
                continue;
            }
            sums[column] = 0;
            int rule = matrix.rules[column];
            int start = matrix.starts[column];
            long[] reducer = rule >= 0 ? rules[rule] : start < pivots.length ? pivots[start] : null;
            if (reducer == null) {
                keptColumns[kept] = start;
                keptValues[kept++] = value;
                continue;
            }
            long lead = fitting(reducer)[0];
            long factor = lead == 1 ? value : makeDivisible(value, lead, column);
            subtract(factor, reducer, 1, rule >= 0 ? matrix.slots : pivotColumns[start], rule >= 0 ? start - 1 : 0);
        }
    }

    /** Multiplies the row up until {@code lead} divides its value in a column, and returns the quotient. */
    private long makeDivisible(long value, long lead, int column) {
        if (value % lead == 0) {
            return value / lead;
        }
        long shared = Modular.gcd(lead, Math.abs(value % lead));
        long scale = lead / shared;
        for (int later = touched.after(column); later >= 0; later = touched.after(later)) {
            sums[later] = Math.multiplyExact(sums[later], scale);
        }
        for (int i = 0; i < kept; i++) {
            keptValues[i] = Math.multiplyExact(keptValues[i], scale);
        }
        return value / shared;
    }

    private void subtract(long factor, long[] values, int from, int[] columns, int shift) {
        for (int k = from; k < values.length; k++) {
            int column = columns[k + shift];
            touched.add(column);
            sums[column] = Math.subtractExact(sums[column], Math.multiplyExact(factor, values[k]));
        }
        steps += values.length;
    }

    private static long[] fitting(long[] integers) {
        if (integers.length == 0) {
            throw new ArithmeticException("A reducer is too long for machine words");
        }
        return integers;
    }
}
