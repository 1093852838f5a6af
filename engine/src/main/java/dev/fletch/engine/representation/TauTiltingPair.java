package dev.fletch.engine.representation;

import dev.fletch.engine.InputException;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.tilting.Mutation;
import dev.fletch.engine.representation.internal.tilting.RigidSummand;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A basic support τ-tilting module, with the vertices where it is zero. It is also a two-term silting complex, which has
 * as many summands as the algebra has vertices: the minimal presentation of each module, and a shifted projective for
 * each of those vertices. Immutable and thread-safe. Pairs are equal if their modules are isomorphic.
 */
public final class TauTiltingPair {
    private final Representations representations;
    private final List<RigidSummand> summands;

    TauTiltingPair(Representations representations, List<RigidSummand> summands) {
        this.representations = representations;
        this.summands = summands;
    }

    static Optional<TauTiltingPair> of(Representations representations, List<Indecomposable> modules, Accumulator sum) {
        BoundQuiver algebra = representations.bound();
        List<RigidSummand> summands = new ArrayList<>();
        for (Indecomposable module : modules) {
            RigidSummand summand = RigidSummand.of(algebra, module, sum);
            summands.add(summand);
            if (!summands.stream().allMatch(other -> summand.isCompatible(other, sum))) {
                return Optional.empty();
            }
        }
        for (int v = 0; v < algebra.rank(); v++) {
            RigidSummand shifted = RigidSummand.shifted(algebra, v);
            if (summands.stream().allMatch(other -> shifted.isCompatible(other, sum))) {
                summands.add(shifted);
            }
        }
        return summands.size() == algebra.rank()
                ? Optional.of(new TauTiltingPair(representations, summands))
                : Optional.empty();
    }

    /** Returns the indecomposable summands of the module, in the order of the {@link #gVectors}. */
    public List<RightModule> modules() {
        List<RightModule> modules = new ArrayList<>();
        for (RigidSummand summand : summands) {
            Indecomposable module = summand.module();
            if (module != null) {
                modules.add(representations.module(module.module()));
            }
        }
        return List.copyOf(modules);
    }

    /** Returns the vertices where the module is zero, in the order of the {@link #gVectors}. */
    public List<Vertex> shiftedProjectives() {
        List<Vertex> vertices = representations.bound().quiver().vertices();
        return summands.stream()
                .filter(summand -> summand.module() == null)
                .map(summand -> vertices.get(summand.vertex()))
                .toList();
    }

    /** Returns for each summand P1 → P0 of the complex how often each projective occurs in P0, less how often in P1. */
    public List<List<Integer>> gVectors() {
        return summands.stream()
                .map(summand -> Representations.boxed(summand.gVector()))
                .toList();
    }

    /**
     * Returns the one other pair that has all summands but this one. The new summand takes its place, so mutating twice
     * gives this pair back.
     *
     * @param summand a position among the {@link #gVectors}
     */
    public TauTiltingPair mutate(int summand) {
        if (summand < 0 || summand >= summands.size()) {
            throw new InputException("The pair has " + summands.size() + " summands, counted from 0, so there is no "
                    + "summand " + summand);
        }
        List<RigidSummand> mutated = new ArrayList<>(summands);
        mutated.set(
                summand,
                representations.run(sum -> Mutation.exchange(representations.bound(), summands, summand, sum)));
        return new TauTiltingPair(representations, mutated);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TauTiltingPair that
                && Set.copyOf(gVectors()).equals(Set.copyOf(that.gVectors()))
                && representations
                        .homology()
                        .algebra()
                        .equals(that.representations.homology().algebra());
    }

    @Override
    public int hashCode() {
        return Set.copyOf(gVectors()).hashCode();
    }

    /** Returns the dimension vectors of the summands, as in {@code [1, 1] + [1, 0]}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
        modules().forEach(module -> text.add(module.dimensionVector().toString()));
        return text.toString();
    }
}
