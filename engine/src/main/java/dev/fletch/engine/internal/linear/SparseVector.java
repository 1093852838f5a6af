package dev.fletch.engine.internal.linear;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A vector as its nonzero entries, by ascending columns. Only an {@link Accumulator} computes with vectors, so all else
 * is written once for every field. Immutable: the arrays are shared, and nobody writes to them.
 */
public abstract sealed class SparseVector permits ResidueVector, ScalarVector {
    public final int[] columns;

    SparseVector(int[] columns) {
        this.columns = columns;
    }

    /** Returns the zero vector of every field. */
    public static SparseVector zero() {
        return ResidueVector.ZERO;
    }

    /** Returns the number of entries. */
    public final int size() {
        return columns.length;
    }

    /** Returns whether there is no entry. */
    public final boolean isZero() {
        return columns.length == 0;
    }

    /** Returns the column of an entry. */
    public final int column(int entry) {
        return columns[entry];
    }

    /** Returns the greatest column of a nonzero vector. */
    public final int lastColumn() {
        return columns[columns.length - 1];
    }

    /** Returns the value of an entry. */
    public abstract Scalar scalar(int entry, Field field);

    /** Returns the value in a column, which may be zero. */
    public final Scalar get(int column, Field field) {
        int entry = Arrays.binarySearch(columns, column);
        return entry < 0 ? field.zero() : scalar(entry, field);
    }

    /** Returns the number of entries before a column. */
    public final int entriesBefore(int column) {
        int entry = Arrays.binarySearch(columns, column);
        return entry < 0 ? -entry - 1 : entry;
    }

    /** Returns the entries {@code from} up to but not including {@code to}, with {@code shift} added to columns. */
    public final SparseVector slice(int from, int to, int shift) {
        if (shift == 0 && to - from == columns.length) {
            return this;
        }
        int[] moved = new int[to - from];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = columns[from + i] + shift;
        }
        return on(moved, from);
    }

    /** Returns this with {@code shift} added to its columns. */
    public final SparseVector shifted(int shift) {
        return slice(0, columns.length, shift);
    }

    /** Returns this with its columns renamed by a map that keeps their order. */
    public final SparseVector renumbered(IntUnaryOperator map) {
        int[] moved = new int[columns.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = map.applyAsInt(columns[i]);
        }
        return on(moved, 0);
    }

    /** Returns the values from one entry on, in other columns. */
    abstract SparseVector on(int[] others, int from);

    abstract Object valueArray();

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof SparseVector that
                && Arrays.equals(columns, that.columns)
                && (isZero() || Objects.deepEquals(valueArray(), that.valueArray()));
    }

    @Override
    public final int hashCode() {
        return Arrays.deepHashCode(new Object[] {columns, valueArray()});
    }
}
