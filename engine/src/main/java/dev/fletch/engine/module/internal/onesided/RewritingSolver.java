package dev.fletch.engine.module.internal.onesided;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.module.internal.vectors.SubmoduleSolver;
import dev.fletch.engine.module.internal.vectors.TrackedVector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Computes by completion, in any algebra. The cost follows the bases, and not the dimension. */
public final class RewritingSolver implements SubmoduleSolver {
    private static final long LEAST_PRUNING_STEPS = 1_000_000;

    private final RightAction action;
    private final Budget budget;

    public RewritingSolver(RightAction action, Budget budget) {
        this.action = action;
        this.budget = budget;
    }

    @Override
    public ResultSoFar<List<ModuleVector>> basis(List<ModuleVector> generators) {
        return new RightCompletion(action, TrackedVector.untracked(generators), budget).reducedBasis();
    }

    @Override
    public ResultSoFar<List<ModuleVector>> kernel(List<ModuleVector> generators, List<ModuleVector> modulo) {
        return syzygies(action.tracked(generators, budget), modulo);
    }

    // A combination of both lists that is zero has its first half in the intersection.
    @Override
    public ResultSoFar<List<ModuleVector>> intersection(List<ModuleVector> first, List<ModuleVector> second) {
        return syzygies(
                TrackedVector.untracked(first).stream()
                        .map(part -> new TrackedVector(part.value(), part.value()))
                        .toList(),
                second);
    }

    private ResultSoFar<List<ModuleVector>> syzygies(List<TrackedVector> parts, List<ModuleVector> modulo) {
        RightCompletion completion = new RightCompletion(action, TrackedVector.untracked(modulo), budget);
        parts.forEach(completion::add);
        Stop stop = completion.run();
        return new ResultSoFar<>(pruned(completion.syzygies()), stop, true);
    }

    /** Drops vectors that earlier ones are soon seen to generate. That is only tidying, so its work is capped. */
    private List<ModuleVector> pruned(List<ModuleVector> vectors) {
        Limits left = budget.remaining();
        long steps = Math.min(left.maxSteps().orElse(Long.MAX_VALUE), LEAST_PRUNING_STEPS + 2 * budget.steps());
        Budget capped = Budget.start(left.withMaxSteps(steps).withProgress(progress -> {}));
        RightCompletion earlier = new RightCompletion(action, List.of(), capped);
        List<ModuleVector> kept = new ArrayList<>();
        int next = 0;
        List<ModuleVector> sorted = vectors;
        try {
            sorted = vectors.stream()
                    .sorted(Comparator.comparing(ModuleVector::tip, capped.polling(action.order())))
                    .toList();
            for (; next < sorted.size(); next++) {
                ModuleVector vector = sorted.get(next);
                earlier.runTo(vector.degree());
                TrackedVector rest = earlier.reduce(new TrackedVector(vector, ModuleVector.ZERO));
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
    public Optional<ModuleVector> express(List<ModuleVector> generators, ModuleVector target, boolean track) {
        List<TrackedVector> parts = track ? action.tracked(generators, budget) : TrackedVector.untracked(generators);
        int graded = parts.stream().allMatch(part -> part.value().isHomogeneous()) ? action.gradedUpTo() : -1;
        RightCompletion completion = new RightCompletion(action, parts, budget);
        TrackedVector rest = new TrackedVector(target, ModuleVector.ZERO);
        int degree = 0;
        while (true) {
            completion.runTo(degree);
            rest = completion.reduce(rest);
            if (rest.value().isZero()) {
                return Optional.of(rest.track().times(action.one().unaryMinus()));
            }
            boolean done = completion.isDone();
            degree = done ? Integer.MAX_VALUE : completion.nextDegree();
            // A graded submodule holds each homogeneous part of a member, so one low term that is left decides.
            if (hasTermUpTo(rest.value(), Math.min(graded, degree - 1))) {
                return Optional.empty();
            }
            Stop partial = action.stop();
            if (done && partial == null) {
                return Optional.empty();
            }
            if (done || degree > budget.maxDegree()) {
                throw new StoppedException(done && partial != null ? partial : Stop.DEGREE);
            }
        }
    }

    private static boolean hasTermUpTo(ModuleVector vector, int length) {
        return IntStream.range(0, vector.size())
                .anyMatch(i -> vector.monomial(i).path().length() <= length);
    }
}
