package dev.fletch.engine.module;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Computes by completion, in any algebra. The cost follows the bases, and not the dimension. */
final class RewritingSolver implements Solver {
    private static final long LEAST_PRUNING_STEPS = 1_000_000;

    private final Ring ring;
    private final Budget budget;

    RewritingSolver(Ring ring, Budget budget) {
        this.ring = ring;
        this.budget = budget;
    }

    @Override
    public Computed<List<Vec>> basis(List<Vec> generators) {
        return new RightCompletion(ring, Tracked.untracked(generators), budget).reducedBasis();
    }

    @Override
    public Computed<List<Vec>> kernel(List<Vec> generators, List<Vec> modulo) {
        try {
            return syzygies(ring.tracked(generators, budget), modulo);
        } catch (StoppedException e) {
            return new Computed<>(List.of(), e.stop(), true);
        }
    }

    // A combination of both lists that is zero has its first half in the intersection.
    @Override
    public Computed<List<Vec>> intersection(List<Vec> first, List<Vec> second) {
        return syzygies(
                Tracked.untracked(first).stream()
                        .map(part -> new Tracked(part.value(), part.value()))
                        .toList(),
                second);
    }

    private Computed<List<Vec>> syzygies(List<Tracked> parts, List<Vec> modulo) {
        RightCompletion completion = new RightCompletion(ring, Tracked.untracked(modulo), budget);
        parts.forEach(completion::add);
        Stop stop = completion.run();
        return new Computed<>(pruned(completion.syzygies()), stop, true);
    }

    /** Drops vectors that earlier ones are soon seen to generate. That is only tidying, so its work is capped. */
    private List<Vec> pruned(List<Vec> vectors) {
        List<Vec> sorted = new ArrayList<>(vectors);
        sorted.sort(Comparator.comparing(Vec::tip, ring.order()));
        Limits left = budget.remaining();
        long steps = Math.min(left.maxSteps().orElse(Long.MAX_VALUE), LEAST_PRUNING_STEPS + 2 * budget.steps());
        Budget capped = Budget.start(left.withMaxSteps(steps).withProgress(progress -> {}));
        RightCompletion earlier = new RightCompletion(ring, List.of(), capped);
        List<Vec> kept = new ArrayList<>();
        int next = 0;
        try {
            for (; next < sorted.size(); next++) {
                Vec vector = sorted.get(next);
                earlier.runTo(vector.degree());
                Tracked rest = earlier.reduce(new Tracked(vector, Vec.ZERO));
                if (!rest.value().isZero()) {
                    kept.add(vector);
                    earlier.add(rest);
                }
            }
        } catch (StoppedException e) {
            kept.addAll(sorted.subList(next, sorted.size()));
        }
        return kept;
    }

    // The basis may be infinite, so the target is tried again after each degree.
    @Override
    public Optional<Vec> express(List<Vec> generators, Vec target, boolean track) {
        List<Tracked> parts = track ? ring.tracked(generators, budget) : Tracked.untracked(generators);
        int graded = parts.stream().allMatch(part -> part.value().isHomogeneous()) ? ring.gradedUpTo() : -1;
        RightCompletion completion = new RightCompletion(ring, parts, budget);
        Tracked rest = new Tracked(target, Vec.ZERO);
        int degree = 0;
        while (true) {
            completion.runTo(degree);
            rest = completion.reduce(rest);
            if (rest.value().isZero()) {
                return Optional.of(rest.track().times(ring.one().unaryMinus()));
            }
            boolean done = completion.isDone();
            degree = done ? Integer.MAX_VALUE : completion.nextDegree();
            // A graded submodule holds each homogeneous part of a member, so one low term that is left decides.
            if (hasTermUpTo(rest.value(), Math.min(graded, degree - 1))) {
                return Optional.empty();
            }
            Stop partial = ring.stop();
            if (done && partial == null) {
                return Optional.empty();
            }
            if (done || degree > budget.maxDegree()) {
                throw new StoppedException(done && partial != null ? partial : Stop.DEGREE);
            }
        }
    }

    private static boolean hasTermUpTo(Vec vector, int length) {
        return IntStream.range(0, vector.size())
                .anyMatch(i -> vector.monomial(i).path().length() <= length);
    }
}
