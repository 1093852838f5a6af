package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.internal.Budget;
import java.util.List;

/** Chooses the arithmetic for a completion. */
public final class Solver {
    // Over Q, exact arithmetic gets this far before primes take over; a small answer is thus always certified.
    private static final long EXACT_STEPS = 100_000;
    private static final int EXACT_BITS = 256;

    /**
     * A reduced basis.
     *
     * @param basis monic elements by ascending tips, each by descending terms
     * @param complete false if the degree limit left something out
     * @param certified false if it was lifted from primes
     */
    public record Solution(List<Terms> basis, boolean complete, boolean certified) {}

    private Solver() {}

    /** Solves a problem; throws {@link StoppedException} at any limit but that on the degree. */
    public static Solution solve(Problem problem, Budget budget) {
        try {
            // Cofactors are not unique, so primes need not agree on them.
            boolean liftable = problem.structure().field().equals(Fields.Q)
                    && problem.goal() != Problem.Goal.COFACTORS
                    && !budget.limits().certification();
            return liftable
                    ? overRationals(problem, budget)
                    : exactly(problem, Arithmetic.of(problem.structure().field()), budget);
        } catch (OutOfMemoryError e) {
            throw new StoppedException(Stop.MEMORY);
        }
    }

    private static Solution overRationals(Problem problem, Budget budget) {
        long steps = Math.min(EXACT_STEPS, budget.remaining().maxSteps().orElse(EXACT_STEPS));
        Budget trial = Budget.start(budget.remaining().withMaxSteps(steps));
        try {
            Solution solution = exactly(problem, new ScalarArithmetic(Fields.Q, EXACT_BITS), trial);
            budget.spend(trial.steps());
            return solution;
        } catch (StoppedException e) {
            if (e.stop() != Stop.STEPS) {
                throw e;
            }
        }
        budget.spend(trial.steps());
        return new Lifting(problem, budget).solve();
    }

    private static <V> Solution exactly(Problem problem, Arithmetic<V> arithmetic, Budget budget) {
        Structure structure = problem.structure();
        Monomials monomials = new Monomials(structure.variables(), structure.order());
        Completion<V> completion = new Completion<>(problem, monomials, arithmetic, budget);
        completion.run(true);
        return new Solution(completion.resultTerms(), completion.isComplete(), true);
    }
}
