package dev.fletch.engine.representation.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.homology.internal.representation.HomSpaces;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.representation.internal.summands.Decomposer;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.summands.Isomorphisms;
import dev.fletch.engine.representation.internal.summands.Isotypic;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import dev.fletch.engine.representation.internal.translates.MinimalCover;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Computes additive invariants of modules from those of their summands, each of which it meets once. */
public final class SummandFacts {
    private final BoundQuiver algebra;
    private final Accumulator sum;
    private final Decomposer decomposer;
    private final Map<Indecomposable, Known> known = new HashMap<>();

    private final class Known {
        final MinimalCover cover;
        final Representation transpose;
        final int[][] vectors;
        final Map<Indecomposable, int[]> homAndExt = new HashMap<>();

        Known(Representation module) {
            cover = new MinimalCover(algebra, module, sum);
            transpose = cover.transpose(sum);
            MinimalCover ofDual = new MinimalCover(algebra.opposite(), algebra.dual(module, sum), sum);
            vectors = new int[][] {
                tally(cover.top()),
                tally(ofDual.top()),
                cover.syzygy().dimensions(),
                transpose.dimensions(),
                ofDual.transpose(sum).dimensions()
            };
        }
    }

    public SummandFacts(BoundQuiver algebra, Accumulator sum) {
        this.algebra = algebra;
        this.sum = sum;
        decomposer = new Decomposer(sum);
    }

    public List<Isotypic> split(Representation module) {
        return decomposer.split(module);
    }

    private int[] tally(int[] vertices) {
        int[] counts = new int[algebra.rank()];
        for (int vertex : vertices) {
            counts[vertex]++;
        }
        return counts;
    }

    private Known of(Indecomposable summand) {
        Known facts = known.get(summand);
        if (facts == null) {
            facts = new Known(summand.module());
            known.put(summand, facts);
        }
        return facts;
    }

    /** Returns the dimension vectors of the top, the socle, the syzygy, the translate and the inverse translate. */
    public int[][] vectors(List<Isotypic> module) {
        int[][] total = new int[5][algebra.rank()];
        for (Isotypic part : module) {
            for (int kind = 0; kind < total.length; kind++) {
                addTo(total[kind], part.copies(), of(part.summand()).vectors[kind]);
            }
        }
        return total;
    }

    /** Returns the summands in the almost split sequence that ends in a module, or null if none is proved to. */
    public @Nullable List<Isotypic> middle(List<Isotypic> module) {
        if (module.size() != 1 || module.get(0).copies() != 1 || !Isomorphisms.areProved(module)) {
            return null;
        }
        Known end = of(module.get(0).summand());
        if (end.transpose.dimension() == 0) {
            return null;
        }
        Indecomposable start = decomposer.identify(algebra.opposite().dual(end.transpose, sum));
        List<Isotypic> middle = split(end.cover.almostSplit(start, sum).middle());
        return Isomorphisms.areProved(middle) ? middle : null;
    }

    /** Returns the dimensions of Hom and of Ext^1. */
    public int[] homAndExt(List<Isotypic> from, List<Isotypic> to) {
        int[] total = new int[2];
        for (Isotypic first : from) {
            Known source = of(first.summand());
            sum.budget().spend(to.size());
            for (Isotypic second : to) {
                int[] both = source.homAndExt.get(second.summand());
                if (both == null) {
                    Representation target = second.summand().module();
                    int hom = HomSpaces.dimension(first.summand().module(), target, sum);
                    both = new int[] {hom, source.cover.extDimension(target, hom, sum)};
                    source.homAndExt.put(second.summand(), both);
                }
                addTo(total, (long) first.copies() * second.copies(), both);
            }
        }
        return total;
    }

    private static void addTo(int[] total, long copies, int[] vector) {
        for (int i = 0; i < total.length; i++) {
            long value = total[i] + copies * vector[i];
            if (value > Integer.MAX_VALUE) {
                throw new StoppedException(Stop.MEMORY, "The computation stopped at a dimension of 2^31 or more");
            }
            total[i] = (int) value;
        }
    }
}
