package dev.fletch.engine.internal.linear;

import dev.fletch.engine.field.Scalar;
import org.jspecify.annotations.Nullable;

/** A row of an {@link Echelon}. It is not made monic, since most rows of a sparse matrix never reduce another. */
final class PivotRow {
    final SparseVector row;

    /** The entry in the pivot's column, which is the first or the last. */
    final int lead;

    /** The row's number among the tracked ones, or -1. */
    final int number;

    // The inverse of the lead, found on first use; a race only repeats the work.
    int inverseResidue;

    @Nullable
    Scalar inverseScalar;

    PivotRow(SparseVector row, int lead, int number) {
        this.row = row;
        this.lead = lead;
        this.number = number;
    }

    /** Returns the first entry of the tail, which is the row without its lead. */
    int tailFrom() {
        return lead == 0 ? 1 : 0;
    }

    /** Returns the entry after the tail. */
    int tailTo() {
        return lead == 0 ? row.size() : lead;
    }
}
