package dev.fletch.engine.module.internal.onesided;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import java.util.Arrays;

/** A vector over the field, by ascending columns. Over GF(p) its entries are plain ints. Immutable. */
final class Sparse {
    private static final int LONG_RUN = 16;
    private static final int[] NO_INTS = {};
    private static final Scalar[] NO_SCALARS = {};

    final int[] columns;
    final int[] residues;
    final Scalar[] scalars;

    /** If the columns come in long stretches without a gap, the entry after each stretch; otherwise empty. */
    final int[] runs;

    Sparse(int[] columns, int[] residues) {
        this.columns = columns;
        this.residues = residues;
        this.scalars = NO_SCALARS;
        this.runs = runs(columns);
    }

    Sparse(int[] columns, Scalar[] scalars) {
        this.columns = columns;
        this.residues = NO_INTS;
        this.scalars = scalars;
        this.runs = NO_INTS;
    }

    private static int[] runs(int[] columns) {
        int[] ends = new int[columns.length / LONG_RUN];
        int count = 0;
        for (int i = 1; i <= columns.length; i++) {
            if (i == columns.length || columns[i] != columns[i - 1] + 1) {
                if (count == ends.length) {
                    return NO_INTS;
                }
                ends[count++] = i;
            }
        }
        return Arrays.copyOf(ends, count);
    }

    int size() {
        return columns.length;
    }

    Scalar value(int entry, Field field) {
        return residues.length > 0 ? field.of(residues[entry]) : scalars[entry];
    }
}
