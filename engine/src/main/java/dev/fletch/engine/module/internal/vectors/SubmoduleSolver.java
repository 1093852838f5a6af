package dev.fletch.engine.module.internal.vectors;

import dev.fletch.engine.StoppedException;
import dev.fletch.engine.module.internal.ResultSoFar;
import java.util.List;
import java.util.Optional;

/** The computations on right submodules, of a free module whose rank the solver knows. One solver serves one
 * call. At a limit it returns what it has, or throws {@link StoppedException}. */
public interface SubmoduleSolver {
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
