package dev.fletch.engine.module;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;

/** A vector over the field, by ascending columns. Over GF(p) its entries are plain ints. Immutable. */
final class Sparse {
    private static final int[] NO_RESIDUES = {};
    private static final Scalar[] NO_SCALARS = {};

    final int[] columns;
    final int[] residues;
    final Scalar[] scalars;

    Sparse(int[] columns, int[] residues) {
        this.columns = columns;
        this.residues = residues;
        this.scalars = NO_SCALARS;
    }

    Sparse(int[] columns, Scalar[] scalars) {
        this.columns = columns;
        this.residues = NO_RESIDUES;
        this.scalars = scalars;
    }

    int size() {
        return columns.length;
    }

    Scalar value(int entry, Field field) {
        return residues.length > 0 ? field.of(residues[entry]) : scalars[entry];
    }
}
