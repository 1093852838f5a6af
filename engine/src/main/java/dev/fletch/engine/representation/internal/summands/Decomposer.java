package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Decomposes the modules of one computation. Isomorphic summands of any of them are the same object. */
public final class Decomposer {
    /** Ascending dimension vectors. */
    public static final Comparator<Isotypic> BY_DIMENSIONS = new Comparator<>() {
        @Override
        public int compare(Isotypic first, Isotypic second) {
            return Arrays.compare(
                    first.summand().module().dimensions(),
                    second.summand().module().dimensions());
        }
    };

    private static final int LEAST_LIFTED = 32;
    private static final int RANDOM_MAPS = 16;

    private final Accumulator sum;
    private final Map<Representation, Indecomposable> byMatrices = new HashMap<>();
    private final List<Indecomposable> uncanonical = new ArrayList<>();

    public Decomposer(Accumulator sum) {
        this.sum = sum;
    }

    /** Returns the summands by ascending dimension vectors. Some may not be proved indecomposable. */
    public List<Isotypic> split(Representation module) {
        Map<Indecomposable, List<RowMatrix>> found = new LinkedHashMap<>();
        List<Isotypic> reduced =
                module.dimension() < LEAST_LIFTED || sum.field().characteristic() != 0
                        ? MatrixReduction.of(module, sum)
                        : sum.untilSwell(own -> MatrixReduction.of(module, own));
        List<LiftedSummands.Part> lifted = reduced == null ? LiftedSummands.of(module, sum) : null;
        if (lifted == null) {
            collect(reduced != null ? reduced : MatrixReduction.of(module, sum), null, found);
        } else {
            for (LiftedSummands.Part part : lifted) {
                collect(MatrixReduction.of(part.module(), sum), part.inclusions(), found);
            }
        }
        List<Isotypic> summands = new ArrayList<>();
        for (Map.Entry<Indecomposable, List<RowMatrix>> entry : found.entrySet()) {
            summands.add(new Isotypic(entry.getKey(), entry.getValue()));
        }
        summands.sort(BY_DIMENSIONS);
        return summands;
    }

    /** Returns the summands, or stops the computation unless all are proved indecomposable. */
    public List<Isotypic> decompose(Representation module) {
        List<Isotypic> summands = split(module);
        for (Isotypic summand : summands) {
            Indecomposable unused = summand.summand().proved();
        }
        return summands;
    }

    /** Returns the class of a module that is known to be indecomposable, or a sum of copies of one that is. */
    public Indecomposable identify(Representation module) {
        List<Isotypic> summands = decompose(module);
        if (summands.size() != 1) {
            throw new IllegalStateException("A module that must be indecomposable has " + summands.size() + " parts");
        }
        return summands.get(0).summand();
    }

    /** Adds the summands of a reduced module, once for each of its inclusions into the whole, or for itself if null. */
    private void collect(
            List<Isotypic> reduced, @Nullable List<RowMatrix> places, Map<Indecomposable, List<RowMatrix>> found) {
        for (Isotypic part : reduced) {
            List<RowMatrix> inclusions = part.inclusions();
            if (places != null) {
                inclusions = new ArrayList<>();
                for (RowMatrix inclusion : part.inclusions()) {
                    inclusions.addAll(after(inclusion, places));
                }
            }
            Indecomposable summand = byMatrices.getOrDefault(part.summand().module(), part.summand());
            if (!summand.isProved()) {
                EndomorphismSearch.Finding finding = EndomorphismSearch.examine(summand.module(), sum);
                for (List<SparseVector> span : finding.parts()) {
                    Representation.Derived smaller = summand.module().submodule(span, sum);
                    RowMatrix inclusion =
                            new RowMatrix(smaller.map(), summand.module().dimension());
                    collect(MatrixReduction.of(smaller.module(), sum), after(inclusion, inclusions), found);
                }
                if (!finding.parts().isEmpty()) {
                    continue;
                }
                summand = finding.whole();
                for (Indecomposable known : uncanonical) {
                    RowMatrix isomorphism = findIsomorphism(known.module(), summand);
                    if (isomorphism != null) {
                        summand = known;
                        inclusions = after(isomorphism, inclusions);
                        break;
                    }
                }
            }
            if (byMatrices.putIfAbsent(summand.module(), summand) == null
                    && summand.evidence != Indecomposable.Evidence.CANONICAL) {
                uncanonical.add(summand);
            }
            summand = byMatrices.getOrDefault(summand.module(), summand);
            found.putIfAbsent(summand, new ArrayList<>());
            found.get(summand).addAll(inclusions);
        }
    }

    private List<RowMatrix> after(RowMatrix first, List<RowMatrix> maps) {
        List<RowMatrix> products = new ArrayList<>();
        for (RowMatrix map : maps) {
            products.add(first.times(map, sum));
        }
        return products;
    }

    // Into a module with a local ring the maps that are no isomorphisms form a subspace, so a basis decides.
    private @Nullable RowMatrix findIsomorphism(Representation from, Indecomposable to) {
        if (!Arrays.equals(from.dimensions(), to.module().dimensions())) {
            return null;
        }
        List<RowMatrix> maps = MapVectors.hom(from, to.module(), sum);
        if (!to.isProved()) {
            return randomIsomorphism(maps);
        }
        for (RowMatrix map : maps) {
            if (map.rank(sum) == from.dimension()) {
                return map;
            }
        }
        return null;
    }

    /** Returns an invertible combination of square matrices, if a few tries find one. */
    public @Nullable RowMatrix randomIsomorphism(List<RowMatrix> maps) {
        Random random = new Random(0);
        for (int attempt = 0; attempt < RANDOM_MAPS && !maps.isEmpty(); attempt++) {
            RowMatrix map =
                    MapVectors.combination(EndomorphismSearch.randomVector(maps.size(), random, sum), maps, sum);
            if (map.rank(sum) == map.width()) {
                return map;
            }
        }
        return null;
    }
}
