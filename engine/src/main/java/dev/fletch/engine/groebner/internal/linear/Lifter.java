package dev.fletch.engine.groebner.internal.linear;

import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds a reduced echelon form over Q from its images modulo primes.
 *
 * <p>Modulo an unlucky prime the rank is smaller, or the pivots come later. So only the images with the best pivots so
 * far are kept; and since all of those could be unlucky, nothing is returned that the problem has not accepted.
 */
public final class Lifter {
    private Lifter() {}

    /** A matrix over Q. */
    public interface Problem {
        /**
         * Returns the echelon form modulo a prime. Unless {@code whole}, the rows that reduced to zero in the last
         * whole run may be left out.
         *
         * @throws UnluckyPrimeException if there is no image
         */
        List<SparseRow> image(Prime prime, boolean whole);

        /** Returns whether every row of the matrix lies in the span of the candidate. */
        boolean accepts(List<ScalarRow> candidate);
    }

    /** Returns the echelon form. */
    public static List<ScalarRow> lift(Problem problem, Primes primes, Budget budget) {
        List<Prime> moduli = new ArrayList<>();
        List<List<SparseRow>> images = new ArrayList<>();
        Reconstruction reconstruction = new Reconstruction(budget);
        boolean whole = true;
        int tryAt = 1;
        for (int i = 0; true; i++) {
            budget.check();
            List<SparseRow> image;
            try {
                image = problem.image(primes.lifting(i), whole);
            } catch (UnluckyPrimeException e) {
                continue;
            }
            int luck = images.isEmpty() ? 0 : compareLuck(image, images.get(0));
            if (luck < 0) {
                whole = true;
                continue;
            }
            if (luck > 0) {
                moduli.clear();
                images.clear();
                reconstruction = new Reconstruction(budget);
                tryAt = 1;
            }
            moduli.add(primes.lifting(i));
            images.add(image);
            // A lifting that drags on may be that of too few rows.
            whole = images.size() % 32 == 0;
            if (images.size() >= tryAt) {
                tryAt = images.size() + 1 + images.size() / 8;
                List<ScalarRow> candidate = reconstruction.attempt(moduli, images);
                if (candidate != null) {
                    if (problem.accepts(candidate)) {
                        return candidate;
                    }
                    reconstruction = new Reconstruction(budget);
                    whole = true;
                }
            }
        }
    }

    private static int compareLuck(List<SparseRow> first, List<SparseRow> second) {
        int luck = Integer.compare(first.size(), second.size());
        for (int i = 0; luck == 0 && i < first.size(); i++) {
            luck = Integer.compare(second.get(i).columns[0], first.get(i).columns[0]);
        }
        return luck;
    }
}
