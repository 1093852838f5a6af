package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Workers;
import dev.fletch.engine.internal.linear.ResidueVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the answer to a problem over Q from its images modulo primes.
 *
 * <p>Images are grouped by shape, so an unlucky prime does no harm to the others. Since all the primes of a group could
 * be unlucky, nothing is returned unchecked: the problem checks a candidate itself, or it is compared with the images
 * modulo witnesses, which are primes that had no part in it.
 */
public final class Lifter<S, V, R> {
    private static final int FIRST_DOUBT = 64;
    private static final int ALWAYS_GUESSED = 256;
    private static final int IMAGES_FOR_A_FURTHER_TASK = 32;

    private final LiftingProblem<S, V, R> problem;
    private final int witnessCount;
    private final Primes primes;
    private final int threads;
    private final Budget budget;
    private final List<ImageGroup<S, V>> groups = new ArrayList<>();
    private final List<Witness<S>> witnesses = new ArrayList<>();
    private int drawn;
    private int witnessesDrawn;

    private record Witness<S>(Prime prime, ModularImage<S> image) {}

    private Lifter(LiftingProblem<S, V, R> problem, int witnessCount, Primes primes, int threads, Budget budget) {
        this.problem = problem;
        this.witnessCount = witnessCount;
        this.primes = primes;
        this.threads = threads;
        this.budget = budget;
    }

    /** Returns the answer to a problem whose own check is a proof. Its primes, and so its steps, never vary. */
    public static <S, V, R> R proved(LiftingProblem<S, V, R> problem, int threads, Budget budget) {
        return lift(problem, 0, new Primes(0), threads, budget);
    }

    /** Returns an answer that agrees with the image modulo a further random prime, which does not prove it. */
    public static <S, V, R> R probable(LiftingProblem<S, V, R> problem, int threads, Budget budget) {
        return lift(problem, 1, new Primes(new SplittableRandom().nextLong()), threads, budget);
    }

    /** Returns an answer that the problem accepts, and that agrees with the images modulo so many witnesses. */
    public static <S, V, R> R lift(
            LiftingProblem<S, V, R> problem, int witnesses, Primes primes, int threads, Budget budget) {
        return new Lifter<>(problem, witnesses, primes, threads, budget).lift();
    }

    private R lift() {
        ImageGroup<S, V> group = null; // null when the next image is to rely on no earlier one
        // Where witnesses are needed, an image without short cuts is a whole computation.
        int doubtAt = witnessCount == 0 ? FIRST_DOUBT : 16 * FIRST_DOUBT;
        long nextGuess = 0;
        int guessedAt = 0;
        while (true) {
            budget.check();
            if (group == null) {
                group = addImage();
            } else if (!addReplays(group)) {
                group = null; // replaying may be what fails, if an unlucky prime showed the way
            }
            if (group == null) {
                continue;
            }
            List<V> candidate = null;
            // A guess that fails takes time quadratic in the number of primes, and must not outweigh their images.
            if (group.size() < ALWAYS_GUESSED || budget.steps() >= nextGuess || 2 * group.size() >= 3 * guessedAt) {
                long before = budget.steps();
                candidate = group.guess();
                guessedAt = group.size();
                nextGuess = budget.steps() + (budget.steps() - before);
            }
            R answer = candidate != null && isWitnessed(group, candidate)
                    ? problem.accept(group.shape(), candidate)
                    : null;
            if (answer != null) {
                return answer;
            }
            if (group.size() >= problem.mostPrimes()) {
                throw new SwellException();
            }
            // Replays of a wrong short cut need not fit together at all, so a lifting that drags on does without.
            if (candidate != null || drawn >= doubtAt) {
                group = null;
                doubtAt = drawn >= doubtAt ? 4 * drawn : doubtAt;
            }
        }
    }

    /** Returns the group that the next image joins, or null if the prime is seen to be unlucky. */
    private @Nullable ImageGroup<S, V> addImage() {
        List<List<Prime>> tasks = new ArrayList<>();
        tasks.add(List.of(primes.lifting(drawn++)));
        if (threads > 1 && witnesses.size() < witnessCount) {
            tasks.add(List.of(nextWitness())); // a thread is idle now, and will not be later
        }
        List<List<ModularImage<S>>> images = solve(tasks, false);
        if (tasks.size() > 1 && !images.get(1).isEmpty()) {
            witnesses.add(new Witness<>(tasks.get(1).get(0), images.get(1).get(0)));
        }
        if (images.get(0).isEmpty()) {
            return null;
        }
        Prime prime = tasks.get(0).get(0);
        ModularImage<S> image = images.get(0).get(0);
        // Latest first, since a group may refute those before it.
        for (int i = groups.size() - 1; i >= 0; i--) {
            if (problem.refutes(groups.get(i).shape(), image.shape())) {
                return null;
            }
            if (groups.get(i).add(prime, image)) {
                return groups.get(i);
            }
        }
        groups.add(new ImageGroup<>(prime, image, problem, threads, budget));
        return groups.get(groups.size() - 1);
    }

    /** Returns whether any of the next primes gave an image that fits the group. */
    private boolean addReplays(ImageGroup<S, V> group) {
        // The more primes were too few, the more are added before the next guess.
        int count = threads * (1 + group.size() / (IMAGES_FOR_A_FURTHER_TASK * threads));
        int lanes = group.size() <= problem.lanes() ? 1 : problem.lanes();
        List<List<Prime>> tasks = new ArrayList<>();
        while (tasks.size() < count) {
            List<Prime> task = new ArrayList<>();
            while (task.size() < lanes) {
                task.add(primes.lifting(drawn++));
            }
            tasks.add(task);
        }
        List<List<ModularImage<S>>> images = solve(tasks, true);
        boolean added = false;
        for (int i = 0; i < count; i++) {
            for (int lane = 0; lane < images.get(i).size(); lane++) {
                added |= group.add(tasks.get(i).get(lane), images.get(i).get(lane));
            }
        }
        return added;
    }

    /** Returns the images for each task, and none for a task with an unlucky prime. */
    private List<List<ModularImage<S>>> solve(List<List<Prime>> tasks, boolean replaying) {
        List<List<ModularImage<S>>> images = new ArrayList<>(Collections.nCopies(tasks.size(), List.of()));
        Workers.forEach(threads, tasks.size(), new Workers.Task() {
            @Override
            public void run(int worker, int i) {
                images.set(i, solve(worker, tasks.get(i), replaying));
            }
        });
        return images;
    }

    private List<ModularImage<S>> solve(int worker, List<Prime> task, boolean replaying) {
        try {
            if (task.size() > 1) {
                return problem.replay(worker, task);
            }
            return List.of(replaying ? problem.replay(worker, task.get(0)) : problem.image(task.get(0)));
        } catch (UnluckyPrimeException e) {
            return List.of();
        }
    }

    private Prime nextWitness() {
        int number = witnessesDrawn++;
        return number % 2 == 0 ? primes.probing(number / 2) : primes.checking(number / 2);
    }

    private boolean isWitnessed(ImageGroup<S, V> group, List<V> candidate) {
        for (int i = 0; i < witnessCount; i++) {
            while (witnesses.size() <= i) {
                budget.check();
                Prime prime = nextWitness();
                for (ModularImage<S> image : solve(0, List.of(prime), false)) {
                    witnesses.add(new Witness<>(prime, image));
                }
            }
            if (!group.fits(witnesses.get(i).image()) || !agrees(candidate, witnesses.get(i))) {
                witnesses.remove(i); // it may be the unlucky one
                return false;
            }
        }
        return true;
    }

    private boolean agrees(List<V> candidate, Witness<S> witness) {
        try {
            for (int r = 0; r < candidate.size(); r++) {
                ResidueVector row = problem.residues(candidate.get(r), witness.prime());
                budget.poll(row.size());
                if (!row.equals(witness.image().rows().get(r))) {
                    return false;
                }
            }
            return true;
        } catch (UnluckyPrimeException e) {
            return false;
        }
    }
}
