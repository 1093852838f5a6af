package dev.fletch.engine.module.internal.onesided;

import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.RightAction;
import java.util.List;
import java.util.Optional;

/** The computations on right submodules, of a free module whose rank the solver knows. One solver serves one call. */
public interface SubmoduleSolver {
    /** Linear algebra is used up to this many coordinates whatever the input, and up to 40 times it on dense input. */
    long FEW_COORDINATES = 50_000;

    /** Chooses linear algebra where the algebra is small or the vectors fill it, and rewriting elsewhere. */
    static SubmoduleSolver choose(RightAction action, int rank, List<ModuleVector> vectors, Budget budget) {
        long terms = 0;
        for (ModuleVector vector : vectors) {
            terms += vector.size();
        }
        long coordinates = action.dimension() * ((long) rank + vectors.size() + 1);
        boolean dense = 32 * terms >= action.dimension() * vectors.size();
        return coordinates <= (dense ? 40 : 1) * FEW_COORDINATES
                ? new CoordinateSolver(action, rank, budget)
                : new RewritingSolver(action, budget);
    }

    /** Returns the reduced basis, by ascending tips. */
    ResultSoFar<List<ModuleVector>> basis(List<ModuleVector> generators);

    /** Returns uniform generators of all x such that the sum of generators[i] * x[i] lies in what {@code modulo} generates. */
    ResultSoFar<List<ModuleVector>> kernel(List<ModuleVector> generators, List<ModuleVector> modulo);

    /** Returns uniform generators of the intersection of what two lists generate. */
    ResultSoFar<List<ModuleVector>> intersection(List<ModuleVector> first, List<ModuleVector> second);

    /**
     * Returns x with the sum of generators[i] * x[i] equal to {@code target}, or empty if there is none. Unless
     * {@code track} is set, x may be left as zero.
     *
     * @throws StoppedException if a limit leaves it undecided
     */
    Optional<ModuleVector> express(List<ModuleVector> generators, ModuleVector target, boolean track);
}
