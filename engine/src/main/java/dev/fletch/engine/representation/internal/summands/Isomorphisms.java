package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.homology.internal.representation.HomSpaces;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares modules by their decompositions, which come from one {@link Decomposer}. */
public final class Isomorphisms {
    private Isomorphisms() {}

    /** Returns the map from the sum of all copies, one after another, onto the decomposed module. */
    public static RowMatrix stacked(List<Isotypic> summands, int dimension) {
        List<SparseVector> rows = new ArrayList<>();
        for (Isotypic part : summands) {
            for (RowMatrix inclusion : part.inclusions()) {
                rows.addAll(inclusion.rows());
            }
        }
        return new RowMatrix(rows, dimension);
    }

    /** Returns the summands of the second in the order of the first, or null unless they are the same. */
    public static @Nullable List<Isotypic> matched(List<Isotypic> first, List<Isotypic> second) {
        Map<Indecomposable, Isotypic> others = new HashMap<>();
        for (Isotypic part : second) {
            others.put(part.summand(), part);
        }
        List<Isotypic> matched = new ArrayList<>();
        for (Isotypic part : first) {
            Isotypic other = others.remove(part.summand());
            if (other == null || other.copies() != part.copies()) {
                return null;
            }
            matched.add(other);
        }
        return others.isEmpty() ? matched : null;
    }

    /** Returns an isomorphism, or null if there is none. */
    public static @Nullable RowMatrix find(Representation from, Representation to, Accumulator sum) {
        if (!from.hasDimensionsOf(to)) {
            return null;
        }
        Decomposer decomposer = new Decomposer(sum);
        List<Isotypic> first = decomposer.split(from);
        List<Isotypic> second = decomposer.split(to);
        List<Isotypic> matched = matched(first, second);
        if (matched != null) {
            RowMatrix apart =
                    Objects.requireNonNull(stacked(first, from.dimension()).inverse(sum));
            return apart.times(stacked(matched, to.dimension()), sum);
        }
        if (areProved(first) && areProved(second)) {
            return null;
        }
        List<RowMatrix> maps = MapVectors.hom(from, to, sum);
        if (maps.size() != HomSpaces.dimension(from, from, sum) || maps.size() != HomSpaces.dimension(to, to, sum)) {
            return null;
        }
        RowMatrix found = decomposer.randomIsomorphism(maps);
        if (found == null) {
            throw new StoppedException(
                    Stop.STEPS, "The search gave up: it found no isomorphism, but could not decompose the modules");
        }
        return found;
    }

    /** Returns whether all summands are proved indecomposable. */
    public static boolean areProved(List<Isotypic> summands) {
        for (Isotypic part : summands) {
            if (!part.summand().isProved()) {
                return false;
            }
        }
        return true;
    }
}
