package dev.fletch.engine.module;

import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
import java.util.List;
import java.util.Optional;

/** The computations on right submodules, of a free module whose rank the solver knows. One solver serves one call. */
interface Solver {
    /** Linear algebra is used up to this many coordinates whatever the input, and up to 40 times it on dense input. */
    long FEW_COORDINATES = 50_000;

    /** Chooses linear algebra where the algebra is small or the vectors fill it, and rewriting elsewhere. */
    static Solver choose(Ring ring, int rank, List<Vec> vectors, Budget budget) {
        long terms = 0;
        for (Vec vector : vectors) {
            terms += vector.size();
        }
        long coordinates = ring.dimension() * ((long) rank + vectors.size() + 1);
        boolean dense = 32 * terms >= ring.dimension() * vectors.size();
        return coordinates <= (dense ? 40 : 1) * FEW_COORDINATES
                ? new LinearSolver(ring, rank, budget)
                : new RewritingSolver(ring, budget);
    }

    /** Returns the reduced basis, by ascending tips. */
    Computed<List<Vec>> basis(List<Vec> generators);

    /** Returns uniform generators of all x such that the sum of generators[i] * x[i] lies in what {@code modulo} generates. */
    Computed<List<Vec>> kernel(List<Vec> generators, List<Vec> modulo);

    /** Returns uniform generators of the intersection of what two lists generate. */
    Computed<List<Vec>> intersection(List<Vec> first, List<Vec> second);

    /**
     * Returns x with the sum of generators[i] * x[i] equal to {@code target}, or empty if there is none. Unless
     * {@code track} is set, x may be left as zero.
     *
     * @throws StoppedException if a limit leaves it undecided
     */
    Optional<Vec> express(List<Vec> generators, Vec target, boolean track);
}
