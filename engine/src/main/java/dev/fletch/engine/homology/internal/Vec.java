package dev.fletch.engine.homology.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sparse vector, by descending columns. Over GF(p) its entries are machine integers, and over other
 * fields scalars; only an {@link Accumulator} computes with them, so all else is written once for every field.
 */
public final class Vec {
    static final int[] NO_INTS = {};
    static final Scalar[] NO_SCALARS = {};

    /** The zero vector over every field. */
    public static final Vec ZERO = new Vec(NO_INTS, NO_INTS, NO_SCALARS);

    final int[] columns;
    final int[] residues;
    final Scalar[] scalars;

    // Caches for a pivot row; a race only repeats the work.
    int inverseResidue;

    @Nullable
    Scalar inverseScalar;

    Vec(int[] columns, int[] residues, Scalar[] scalars) {
        this.columns = columns;
        this.residues = residues;
        this.scalars = scalars;
    }

    /** Returns the number of nonzero entries. */
    public int size() {
        return columns.length;
    }

    public boolean isZero() {
        return columns.length == 0;
    }

    /** Returns the column of a nonzero entry; entry 0 has the greatest. */
    public int column(int entry) {
        return columns[entry];
    }

    /** Returns a nonzero entry. */
    public Scalar scalar(int entry, Field field) {
        return scalars.length > 0 ? scalars[entry] : field.of(residues[entry]);
    }

    /** Returns the entries {@code from} up to but not including {@code to}, with {@code shift} added to columns. */
    Vec slice(int from, int to, int shift) {
        int[] moved = new int[to - from];
        Arrays.setAll(moved, i -> columns[from + i] + shift);
        return scalars.length > 0
                ? new Vec(moved, NO_INTS, Arrays.copyOfRange(scalars, from, to))
                : new Vec(moved, Arrays.copyOfRange(residues, from, to), NO_SCALARS);
    }

    /** Returns this with its columns renamed by a map that keeps their order. */
    Vec renumbered(IntUnaryOperator map) {
        int[] moved = new int[columns.length];
        Arrays.setAll(moved, i -> map.applyAsInt(columns[i]));
        return new Vec(moved, residues, scalars);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec that
                && Arrays.equals(columns, that.columns)
                && Arrays.equals(residues, that.residues)
                && Arrays.equals(scalars, that.scalars);
    }

    @Override
    public int hashCode() {
        return (Arrays.hashCode(columns) * 31 + Arrays.hashCode(residues)) * 31 + Arrays.hashCode(scalars);
    }
}
