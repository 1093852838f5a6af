package dev.fletch.engine.groebner.internal.linear;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;

/** A vector over the user's field: ascending columns, with nonzero values. The arrays never change. */
public final class ScalarRow {
    public final int[] columns;
    public final Scalar[] values;

    /** Wraps two arrays of one length. */
    public ScalarRow(int[] columns, Scalar[] values) {
        this.columns = columns;
        this.values = values;
    }

    /** Returns rows modulo p as rows over {@code field}, which is GF(p). */
    public static List<ScalarRow> of(List<SparseRow> rows, Field field) {
        List<ScalarRow> converted = new ArrayList<>(rows.size());
        for (SparseRow row : rows) {
            converted.add(new ScalarRow(row.columns, scalars(row.values, field)));
        }
        return converted;
    }

    private static Scalar[] scalars(int[] residues, Field field) {
        Scalar[] scalars = new Scalar[residues.length];
        for (int i = 0; i < scalars.length; i++) {
            scalars[i] = field.of(residues[i]);
        }
        return scalars;
    }

    /**
     * Returns whether a dense vector modulo a prime is a combination of rows in reduced echelon form.
     *
     * @throws UnluckyPrimeException if the prime divides a denominator
     */
    public static boolean span(List<ScalarRow> rows, int[] vector, Prime prime) {
        int[] rest = vector.clone();
        for (ScalarRow row : rows) {
            long factor = (long) prime.value() - rest[row.columns[0]];
            int[] residues = prime.residues(row.values);
            for (int i = 0; i < residues.length; i++) {
                rest[row.columns[i]] = (int) ((rest[row.columns[i]] + factor * residues[i]) % prime.value());
            }
        }
        for (int value : rest) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }
}
