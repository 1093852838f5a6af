package dev.fletch.engine.module.internal.onesided;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.util.Arrays;
import java.util.BitSet;

/** A dense vector to add sparse ones into. Over GF(p) it divides only when an entry is read. */
final class Accumulator {
    // Below this, a long holds more products than a block has rows.
    private static final int SMALL_PRIME = 1 << 16;

    private final Field field;
    private final Budget budget;
    private final int prime; // 0 over any other field

    // Invariant: no sum is negative, those of a larger prime are below p^2, and only touched columns are not zero.
    private final long[] sums;
    private final Scalar[] scalars;
    private final Scalar zero;
    private final BitSet touched = new BitSet();

    Accumulator(Field field, int width, Budget budget) {
        this.field = field;
        this.budget = budget;
        zero = field.zero();
        prime = zero instanceof Residue ? field.characteristic() : 0;
        sums = new long[prime > 0 ? width : 0];
        scalars = new Scalar[prime > 0 ? 0 : width];
        Arrays.fill(scalars, zero);
    }

    void add(int column, Scalar value) {
        touched.set(column);
        if (prime > 0) {
            sums[column] = (sums[column] + ((Residue) value).value()) % prime;
        } else {
            scalars[column] = scalars[column].plus(value);
        }
    }

    /** Adds a multiple of {@code row}, whose column c goes to {@code c * stride + offset}. */
    void add(Scalar factor, Sparse row, int stride, int offset) {
        int[] columns = row.columns;
        if (columns.length == 0) {
            return;
        }
        int first = columns[0] * stride + offset;
        int span = columns[columns.length - 1] * stride + offset + 1 - first;
        if (span <= 4L * columns.length) {
            touched.set(first, first + span);
        } else {
            for (int column : columns) {
                touched.set(column * stride + offset);
            }
        }
        if (prime < SMALL_PRIME && stride == 1 && row.runs.length > 0) {
            addRuns(((Residue) factor).value(), row, offset);
            return;
        }
        if (prime > 0) {
            addResidues(prime - ((Residue) factor).value(), row, stride, offset);
            return;
        }
        for (int i = 0; i < columns.length; i++) {
            int column = columns[i] * stride + offset;
            scalars[column] = scalars[column].plus(row.scalars[i].times(factor));
        }
        budget.spend(columns.length);
    }

    // Dense rows spend their time here: no column is looked up, and no sum is corrected.
    private void addRuns(long factor, Sparse row, int offset) {
        long[] target = sums;
        int[] residues = row.residues;
        int from = 0;
        for (int to : row.runs) {
            int shift = row.columns[from] + offset - from;
            for (int i = from; i < to; i++) {
                target[i + shift] += factor * residues[i];
            }
            from = to;
        }
        budget.spend(from);
    }

    private void addResidues(long negated, Sparse row, int stride, int offset) {
        long square = (long) prime * prime;
        long[] target = sums;
        int[] columns = row.columns;
        int[] residues = row.residues;
        for (int i = 0; i < columns.length; i++) {
            int column = columns[i] * stride + offset;
            long sum = target[column] - negated * residues[i];
            target[column] = sum + ((sum >> 63) & square);
        }
        budget.spend(columns.length);
    }

    /** Returns the first column from {@code from} on whose entry is not zero, or -1. */
    int next(int from) {
        for (int column = touched.nextSetBit(from); column >= 0; column = touched.nextSetBit(column + 1)) {
            if (prime > 0) {
                sums[column] %= prime;
            }
            if (prime > 0 ? sums[column] != 0 : !scalars[column].isZero()) {
                return column;
            }
        }
        return -1;
    }

    Scalar get(int column) {
        return prime > 0 ? field.of(sums[column]) : scalars[column];
    }

    /** Empties this, and returns a multiple of what it held, with {@code shift} taken from each column. */
    Sparse drain(Scalar factor, int shift) {
        int[] columns = new int[touched.cardinality()];
        int size = 0;
        for (int column = next(0); column >= 0; column = next(column + 1)) {
            columns[size++] = column - shift;
        }
        touched.clear();
        budget.spend(1L + columns.length);
        columns = Arrays.copyOf(columns, size);
        if (prime > 0) {
            int[] residues = new int[size];
            int multiple = ((Residue) factor).value();
            for (int i = 0; i < size; i++) {
                residues[i] = (int) (sums[columns[i] + shift] * multiple % prime);
                sums[columns[i] + shift] = 0;
            }
            return new Sparse(columns, residues);
        }
        Scalar[] values = new Scalar[size];
        for (int i = 0; i < size; i++) {
            values[i] = scalars[columns[i] + shift].times(factor);
            scalars[columns[i] + shift] = zero;
        }
        return new Sparse(columns, values);
    }
}
