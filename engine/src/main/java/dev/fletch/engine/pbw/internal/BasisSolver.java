package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.parameters.RecordingField;
import dev.fletch.engine.pbw.internal.BasisProblem.Goal;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses the route and the arithmetic for a completion. */
public final class BasisSolver {
    // In characteristic 0, exact arithmetic gets this far before primes take over; a small answer is thus certified.
    private static final long EXACT_STEPS = 100_000;
    private static final int EXACT_BITS = 256;

    /**
     * A reduced basis.
     *
     * @param basis monic elements by ascending tips, each by descending terms
     * @param complete false if the degree limit left something out
     * @param certified false if it was lifted from primes
     * @param resolvedDegree the {@link ResolvedPart#degree} of a basis that is not complete
     */
    public record Solution(List<Terms> basis, boolean complete, boolean certified, int resolvedDegree) {}

    private BasisSolver() {}

    /** Solves a problem; throws {@link StoppedException} at any limit but that on the degree. */
    public static Solution solve(BasisProblem problem, Budget budget) {
        return solve(problem, budget, null);
    }

    /**
     * Solves a problem, and after each round offers how far it has come. That is exact, so a stage that works modulo
     * primes offers nothing.
     */
    public static Solution solve(
            BasisProblem problem, Budget budget, @Nullable Consumer<Supplier<ResolvedPart>> checkpoints) {
        if (problem.structure().order().isGraded()
                || problem.goal() == Goal.COFACTORS
                || budget.limits().maxDegree().isPresent()) {
            return directly(problem, budget, checkpoints);
        }
        // Under an elimination order, division can raise degrees far beyond those of the answer.
        return MethodRace.run(budget, own -> directly(problem, own, checkpoints), own -> byConversion(problem, own));
    }

    /** Finds the basis under a graded order first, and then changes the order. */
    public static Solution byConversion(BasisProblem problem, Budget budget) {
        CommutationStructure graded = problem.structure().graded(budget);
        Solution first = directly(new BasisProblem(graded, problem.generators(), problem.goal()), budget, null);
        CommutationStructure target = problem.structure().splitAt(Integer.MAX_VALUE);
        BasisProblem rest = new BasisProblem(target, first.basis(), Goal.LEFT, problem.eliminated());
        Solution second = directly(
                Fglm.applies(first.basis())
                        ? new BasisProblem(graded.splitAt(Integer.MAX_VALUE), first.basis(), Goal.LEFT, Set.of(), rest)
                        : Homogenization.of(rest, graded.order().grading(graded.variables())),
                budget,
                null);
        return new Solution(second.basis(), true, first.certified() && second.certified(), -1);
    }

    private static Solution directly(
            BasisProblem problem, Budget budget, @Nullable Consumer<Supplier<ResolvedPart>> checkpoints) {
        try {
            Field field = problem.structure().field();
            // Cofactors are not unique, so primes need not agree on them.
            boolean unique = problem.goal() != Goal.COFACTORS;
            Solution found = null;
            if (unique && field.equals(Fields.Q) && !budget.limits().certification()) {
                found = budget.attempt(
                        EXACT_STEPS,
                        own -> exactly(problem, new ScalarArithmetic(field, EXACT_BITS), own, checkpoints));
                found = found != null ? found : new ModularCompletion(problem, budget).solve();
            } else if (unique && !field.parameters().isEmpty() && RecordingField.allowed(field, budget)) {
                found = budget.attempt(
                        EXACT_STEPS, own -> exactly(problem, CoefficientArithmetic.of(field), own, checkpoints));
                found = found != null ? found : RecordedCompletion.solve(problem, budget);
            }
            return found != null ? found : exactly(problem, CoefficientArithmetic.of(field), budget, checkpoints);
        } catch (OutOfMemoryError e) {
            throw new StoppedException(Stop.MEMORY);
        }
    }

    static <V> Solution exactly(
            BasisProblem problem,
            CoefficientArithmetic<V> arithmetic,
            Budget budget,
            @Nullable Consumer<Supplier<ResolvedPart>> checkpoints) {
        CommutationStructure structure = problem.structure();
        Monomials monomials = new Monomials(structure.variables(), structure.order());
        LeftCompletion<V> completion = new LeftCompletion<>(problem, monomials, arithmetic, budget);
        completion.run(true, checkpoints);
        LeftCompletion.Result<V> result = completion.result();
        return new Solution(
                result.elements().stream().map(result.products()::write).toList(),
                completion.isComplete(),
                true,
                completion.resolvedDegree());
    }
}
