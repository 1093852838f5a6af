package dev.fletch.engine.internal.linear;

import java.util.Arrays;

/** Collects the entries of one {@link ResidueVector} after another. */
public final class RowBuilder {
    private int[] columns = new int[64];
    private int[] values = new int[64];
    private int size;

    /** Appends a nonzero entry, after all earlier columns. */
    public void add(int column, int value) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        columns[size] = column;
        values[size++] = value;
    }

    /** Returns the row, and starts the next. */
    public ResidueVector take() {
        if (size == 0) {
            return ResidueVector.ZERO;
        }
        ResidueVector row = new ResidueVector(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
        size = 0;
        return row;
    }
}
