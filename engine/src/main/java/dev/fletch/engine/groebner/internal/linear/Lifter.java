package dev.fletch.engine.groebner.internal.linear;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Workers;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds a reduced echelon form over Q from its images modulo primes.
 *
 * <p>Modulo an unlucky prime the rank is smaller, or the pivots come later. So only the images with the best pivots so
 * far are kept; and since all of those could be unlucky, nothing is returned that the problem has not accepted.
 */
public final class Lifter {
    /** How many primes a thread takes at once, when many are needed. */
    public static final int GROUP = 4;

    private static final int FIRST_DOUBT = 64;

    private final Problem problem;
    private final Primes primes;
    private final int threads;
    private final Budget budget;
    private final List<Prime> moduli = new ArrayList<>();
    private final List<List<ResidueVector>> images = new ArrayList<>();
    private Reconstruction reconstruction;
    private int drawn;

    /** A matrix over Q. Where a prime gives no image, {@link UnluckyPrimeException} is thrown. */
    public interface Problem {
        /** Returns the echelon form of all the rows modulo a prime. */
        List<ResidueVector> wholeImage(Prime prime);

        /** Returns that of the rows which were of use in an earlier whole image. Workers call this at once. */
        List<ResidueVector> replay(int worker, Prime prime);

        /** Returns the replays modulo {@link #GROUP} primes, which may cost less together. */
        default List<List<ResidueVector>> replay(int worker, List<Prime> group) {
            List<List<ResidueVector>> replays = new ArrayList<>();
            for (Prime prime : group) {
                replays.add(replay(worker, prime));
            }
            return replays;
        }

        /** Returns whether every row of the matrix lies in the span of the candidate. */
        boolean accepts(List<ScalarVector> candidate);

        /** Returns after how many primes the lifting is abandoned, with {@link SwellException}. */
        default int mostPrimes() {
            return Integer.MAX_VALUE;
        }
    }

    private Lifter(Problem problem, Primes primes, int threads, Budget budget) {
        this.problem = problem;
        this.primes = primes;
        this.threads = threads;
        this.budget = budget;
        reconstruction = new Reconstruction(threads, budget);
    }

    /** Returns the echelon form. */
    public static List<ScalarVector> lift(Problem problem, Primes primes, int threads, Budget budget) {
        return new Lifter(problem, primes, threads, budget).lift();
    }

    private List<ScalarVector> lift() {
        boolean whole = true;
        int doubtAt = FIRST_DOUBT;
        while (true) {
            budget.check();
            if (images.size() >= problem.mostPrimes()) {
                throw new SwellException();
            }
            // The more primes have failed, the more are added before the next attempt.
            int groups = whole ? 1 : threads * (1 + images.size() / (8 * GROUP * threads));
            if (!addImages(groups, whole || images.size() <= GROUP ? 1 : GROUP, whole)) {
                whole = true; // replaying may be what fails, if the rows were chosen by an unlucky prime
                continue;
            }
            List<ScalarVector> candidate = reconstruction.attempt(moduli, images);
            if (candidate != null && problem.accepts(candidate)) {
                return candidate;
            }
            if (candidate != null) {
                reconstruction = new Reconstruction(threads, budget);
            }
            // Images of too few rows need not fit together at all, so a lifting that drags on looks at every row.
            whole = candidate != null || drawn >= doubtAt;
            doubtAt = drawn >= doubtAt ? 4 * drawn : doubtAt;
        }
    }

    /** Returns whether any of the next primes gave an image worth keeping. */
    private boolean addImages(int groups, int size, boolean whole) {
        List<Prime> next = new ArrayList<>();
        while (next.size() < groups * size) {
            next.add(primes.lifting(drawn++));
        }
        List<List<List<ResidueVector>>> batch = new ArrayList<>(Collections.nCopies(groups, List.of()));
        Workers.forEach(
                threads,
                groups,
                (worker, i) -> batch.set(i, images(worker, next.subList(i * size, (i + 1) * size), whole)));
        boolean added = false;
        for (int i = 0; i < groups; i++) {
            for (int j = 0; j < batch.get(i).size(); j++) {
                added |= keep(next.get(i * size + j), batch.get(i).get(j));
            }
        }
        return added;
    }

    private List<List<ResidueVector>> images(int worker, List<Prime> group, boolean whole) {
        try {
            if (group.size() > 1) {
                return problem.replay(worker, group);
            }
            return List.of(whole ? problem.wholeImage(group.get(0)) : problem.replay(worker, group.get(0)));
        } catch (UnluckyPrimeException e) {
            return List.of();
        }
    }

    private boolean keep(Prime prime, List<ResidueVector> image) {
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

    private static int compareLuck(List<ResidueVector> first, List<ResidueVector> second) {
        int luck = Integer.compare(first.size(), second.size());
        for (int i = 0; luck == 0 && i < first.size(); i++) {
            luck = Integer.compare(second.get(i).columns[0], first.get(i).columns[0]);
        }
        return luck;
    }
}
