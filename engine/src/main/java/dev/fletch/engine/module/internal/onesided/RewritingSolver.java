package dev.fletch.engine.module.internal.onesided;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.SwellException;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.module.internal.vectors.SubmoduleSolver;
import dev.fletch.engine.module.internal.vectors.TrackedVector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
        RightCompletion completion = new RightCompletion(action, TrackedVector.untracked(generators), budget);
        return solve(completion, completion::reducedBasis, lifting -> lifting.basis(generators));
    }

    @Override
    public ResultSoFar<List<ModuleVector>> kernel(List<ModuleVector> generators, List<ModuleVector> modulo) {
        return syzygies(
                action.tracked(generators, budget), modulo, lifting -> lifting.syzygies(generators, modulo, false));
    }

    // A combination of both lists that is zero has its first half in the intersection.
    @Override
    public ResultSoFar<List<ModuleVector>> intersection(List<ModuleVector> first, List<ModuleVector> second) {
        return syzygies(
                TrackedVector.untracked(first).stream()
                        .map(part -> new TrackedVector(part.value(), part.value()))
                        .toList(),
                second,
                lifting -> lifting.syzygies(first, second, true));
    }

    private ResultSoFar<List<ModuleVector>> syzygies(
            List<TrackedVector> parts,
            List<ModuleVector> modulo,
            Function<GuidedLifting, @Nullable ResultSoFar<List<ModuleVector>>> lifted) {
        RightCompletion completion = new RightCompletion(action, TrackedVector.untracked(modulo), budget);
        parts.forEach(completion::add);
        return solve(
                completion,
                () -> {
                    Stop stop = completion.run();
                    return new ResultSoFar<>(pruned(completion.syzygies()), stop, true);
                },
                lifted);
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

    @Override
    public Optional<ModuleVector> express(List<ModuleVector> generators, ModuleVector target, boolean track) {
        List<TrackedVector> parts = track ? action.tracked(generators, budget) : TrackedVector.untracked(generators);
        RightCompletion completion = new RightCompletion(action, parts, budget);
        return solve(
                        completion,
                        () -> new ResultSoFar<>(completion.express(target), null, true),
                        lifting -> lifting.express(generators, target))
                .value();
    }

    /** Runs a completion. If its fractions swell it pauses for the lifting, and goes on only if that gives nothing. */
    private <T> T solve(RightCompletion completion, Supplier<T> directly, Function<GuidedLifting, @Nullable T> lifted) {
        completion.watchForSwell();
        try {
            return directly.get();
        } catch (SwellException swell) {
            T found;
            try {
                found = lifted.apply(new GuidedLifting(action, budget));
            } catch (UnluckyPrimeException | StoppedException e) {
                found = null;
            }
            return found != null ? found : directly.get();
        }
    }
}
