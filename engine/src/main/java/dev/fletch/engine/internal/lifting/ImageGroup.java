package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Workers;
import dev.fletch.engine.internal.linear.ResidueVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Images of one shape, and the rational rows that they suggest. Rows that are found stay while primes are added. */
final class ImageGroup<S, V> {
    private final ModularImage<S> first;
    private final LiftingProblem<S, V, ?> problem;
    private final boolean sharing;
    private final int threads;
    private final Budget budget;
    private final List<Prime> moduli = new ArrayList<>();
    private final List<List<ResidueVector>> images = new ArrayList<>();
    private final List<@Nullable V> found;
    private volatile boolean failed;
    private BigInteger shared = BigInteger.ONE; // the denominator of the rows so far, if they share it

    ImageGroup(Prime prime, ModularImage<S> first, LiftingProblem<S, V, ?> problem, int threads, Budget budget) {
        this.first = first;
        this.problem = problem;
        sharing = problem.sharesDenominators();
        this.threads = sharing ? 1 : threads;
        this.budget = budget;
        found = new ArrayList<>(Collections.nCopies(first.rows().size(), null));
        moduli.add(prime);
        images.add(first.rows());
    }

    S shape() {
        return first.shape();
    }

    int size() {
        return images.size();
    }

    boolean fits(ModularImage<S> image) {
        return first.fits(image);
    }

    /** Adds an image if it fits, and returns whether it did. */
    boolean add(Prime prime, ModularImage<S> image) {
        if (!fits(image)) {
            return false;
        }
        moduli.add(prime);
        images.add(image.rows());
        return true;
    }

    /** Returns all the rows, or null if more primes are needed. After a whole guess, the next starts anew. */
    @Nullable
    List<V> guess() {
        failed = false;
        FractionGuesser[] fractions = new FractionGuesser[moduli.size() > 2 ? threads : 1];
        for (int i = 0; i < fractions.length; i++) {
            fractions[i] = new FractionGuesser(moduli, budget);
        }
        Workers.forEach(fractions.length, found.size(), new Workers.Task() {
            @Override
            public void run(int worker, int r) {
                if (found.get(r) == null && !failed) {
                    guessRow(r, fractions[worker]);
                }
            }
        });
        List<V> rows = failed ? null : List.copyOf(found);
        // One prime leaves too little margin to keep its guesses.
        if (!failed || moduli.size() == 1) {
            Collections.fill(found, null);
            shared = BigInteger.ONE;
        }
        return rows;
    }

    private void guessRow(int r, FractionGuesser fractions) {
        ResidueVector[] rows = new ResidueVector[images.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = images.get(i).get(r);
        }
        fractions.startRow(shared);
        if (!guessEntries(rows, fractions)) {
            failed = true;
            return;
        }
        found.set(r, problem.row(fractions.row()));
        if (sharing) {
            shared = fractions.denominator();
        }
    }

    private static boolean guessEntries(ResidueVector[] images, FractionGuesser fractions) {
        int[] columns = images[0].columns;
        for (ResidueVector image : images) {
            if (!Arrays.equals(columns, image.columns)) {
                return guessMerged(images, fractions);
            }
        }
        int[] residues = new int[images.length];
        for (int k = 0; k < columns.length; k++) {
            for (int i = 0; i < residues.length; i++) {
                residues[i] = images[i].values[k];
            }
            if (!fractions.guess(columns[k], residues)) {
                return false;
            }
        }
        return true;
    }

    // A coefficient may vanish modulo some of the primes.
    private static boolean guessMerged(ResidueVector[] images, FractionGuesser fractions) {
        int[] at = new int[images.length];
        int[] residues = new int[images.length];
        while (true) {
            int column = Integer.MAX_VALUE;
            for (int i = 0; i < images.length; i++) {
                column = at[i] < images[i].size() ? Math.min(column, images[i].columns[at[i]]) : column;
            }
            if (column == Integer.MAX_VALUE) {
                return true;
            }
            for (int i = 0; i < images.length; i++) {
                boolean present = at[i] < images[i].size() && images[i].columns[at[i]] == column;
                residues[i] = present ? images[i].values[at[i]++] : 0;
            }
            if (!fractions.guess(column, residues)) {
                return false;
            }
        }
    }
}
