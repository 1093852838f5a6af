package dev.fletch.engine.groebner.internal.linear;

import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a reduced echelon form over Q from its images modulo primes.
 *
 * <p>Modulo an unlucky prime the rank is smaller, or the pivots come later. So only the images with the best pivots so
 * far are kept; and since all of those could be unlucky, nothing is returned that the problem has not accepted.
 */
public final class Lifter {
    private final Problem problem;
    private final Primes primes;
    private final int threads;
    private final Budget budget;
    private final List<Prime> moduli = new ArrayList<>();
    private final List<List<SparseRow>> images = new ArrayList<>();
    private Reconstruction reconstruction;
    private int drawn;

    /** A matrix over Q. Where a prime gives no image, {@link UnluckyPrimeException} is thrown. */
    public interface Problem {
        /** Returns the echelon form of all the rows modulo a prime. */
        List<SparseRow> wholeImage(Prime prime);

        /** Returns that of the rows which were of use in an earlier whole image. Workers call this at once. */
        List<SparseRow> replay(int worker, Prime prime);

        /** Returns whether every row of the matrix lies in the span of the candidate. */
        boolean accepts(List<ScalarRow> candidate);
    }

    private Lifter(Problem problem, Primes primes, int threads, Budget budget) {
        this.problem = problem;
        this.primes = primes;
        this.threads = threads;
        this.budget = budget;
        reconstruction = new Reconstruction(threads, budget);
    }

    /** Returns the echelon form. */
    public static List<ScalarRow> lift(Problem problem, Primes primes, int threads, Budget budget) {
        return new Lifter(problem, primes, threads, budget).lift();
    }

    private List<ScalarRow> lift() {
        boolean whole = true;
        while (true) {
            budget.check();
            // The more primes have failed, the more are added before the next attempt.
            int count = whole ? 1 : threads * (1 + images.size() / (8 * threads));
            if (!addImages(count, whole)) {
                whole = true; // replaying may be what fails, if the rows were chosen by an unlucky prime
                continue;
            }
            List<ScalarRow> candidate = reconstruction.attempt(moduli, images);
            if (candidate != null && problem.accepts(candidate)) {
                return candidate;
            }
            whole = candidate != null;
            if (whole) {
                reconstruction = new Reconstruction(threads, budget);
            }
        }
    }

    /** Returns whether any of the next primes gave an image worth keeping. */
    private boolean addImages(int count, boolean whole) {
        int first = drawn;
        drawn += count;
        List<@Nullable List<SparseRow>> batch = new ArrayList<>(Collections.nCopies(count, null));
        Workers.forEach(threads, count, (worker, i) -> batch.set(i, image(worker, primes.lifting(first + i), whole)));
        boolean added = false;
        for (int i = 0; i < count; i++) {
            List<SparseRow> image = batch.get(i);
            added |= image != null && keep(primes.lifting(first + i), image);
        }
        return added;
    }

    private @Nullable List<SparseRow> image(int worker, Prime prime, boolean whole) {
        try {
            return whole ? problem.wholeImage(prime) : problem.replay(worker, prime);
        } catch (UnluckyPrimeException e) {
            return null;
        }
    }

    private boolean keep(Prime prime, List<SparseRow> image) {
        int luck = images.isEmpty() ? 0 : compareLuck(image, images.get(0));
        if (luck > 0) {
            moduli.clear();
            images.clear();
            reconstruction = new Reconstruction(threads, budget);
        }
        if (luck >= 0) {
            moduli.add(prime);
            images.add(image);
        }
        return luck >= 0;
    }

    private static int compareLuck(List<SparseRow> first, List<SparseRow> second) {
        int luck = Integer.compare(first.size(), second.size());
        for (int i = 0; luck == 0 && i < first.size(); i++) {
            luck = Integer.compare(second.get(i).columns[0], first.get(i).columns[0]);
        }
        return luck;
    }
}
