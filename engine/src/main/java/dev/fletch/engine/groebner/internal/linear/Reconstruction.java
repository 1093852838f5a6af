package dev.fletch.engine.groebner.internal.linear;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Workers;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guesses rational rows from images with equal pivots, keeping the rows that are found while primes are added. */
public final class Reconstruction {
    private final int threads;
    private final Budget budget;
    private @Nullable ScalarVector[] found = new ScalarVector[0];
    private volatile boolean failed;

    /** Starts with no rows found. */
    public Reconstruction(int threads, Budget budget) {
        this.threads = threads;
        this.budget = budget;
    }

    /** Returns all the rows, or null if more primes are needed. */
    public @Nullable List<ScalarVector> attempt(List<Prime> moduli, List<List<ResidueVector>> images) {
        found = Arrays.copyOf(found, images.get(0).size());
        failed = false;
        Fractions[] fractions = new Fractions[moduli.size() > 2 ? threads : 1];
        for (int i = 0; i < fractions.length; i++) {
            fractions[i] = new Fractions(moduli, budget);
        }
        Workers.forEach(fractions.length, found.length, (worker, r) -> {
            if (found[r] == null && !failed) {
                ResidueVector[] rows = new ResidueVector[images.size()];
                for (int i = 0; i < rows.length; i++) {
                    rows[i] = images.get(i).get(r);
                }
                found[r] = row(rows, fractions[worker]);
                if (found[r] == null) {
                    failed = true;
                }
            }
        });
        if (failed && moduli.size() == 1) {
            Arrays.fill(found, null); // one prime leaves too little margin to keep its guesses
        }
        return failed ? null : List.of(found);
    }

    // A coefficient may vanish modulo some of the primes, so the columns are merged.
    private static @Nullable ScalarVector row(ResidueVector[] images, Fractions fractions) {
        int[] columns = new int[images[0].size()];
        Scalar[] values = new Scalar[columns.length];
        int[] at = new int[images.length];
        int[] residues = new int[images.length];
        fractions.startRow();
        for (int size = 0; true; size++) {
            int column = Integer.MAX_VALUE;
            for (int i = 0; i < images.length; i++) {
                column = at[i] < images[i].size() ? Math.min(column, images[i].columns[at[i]]) : column;
            }
            if (column == Integer.MAX_VALUE) {
                return new ScalarVector(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
            }
            for (int i = 0; i < images.length; i++) {
                boolean present = at[i] < images[i].size() && images[i].columns[at[i]] == column;
                residues[i] = present ? images[i].values[at[i]++] : 0;
            }
            Scalar value = fractions.guess(residues);
            if (value == null) {
                return null;
            }
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            columns[size] = column;
            values[size] = value;
        }
    }
}
