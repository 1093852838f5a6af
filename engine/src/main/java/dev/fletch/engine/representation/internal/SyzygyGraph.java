package dev.fletch.engine.representation.internal;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.representation.internal.summands.Decomposer;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.summands.Isotypic;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import dev.fletch.engine.representation.internal.translates.MinimalCover;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The minimal projective resolution of the injectives, as a graph: each indecomposable leads to the summands of its
 * syzygy. The resolution ends if the graph does, and a cycle proves that it never ends.
 */
public final class SyzygyGraph {
    // Growing syzygies decide nothing, so the search ends at modules of this size, or twice that of the algebra.
    private static final int LEAST_MAX_DIMENSION = 128;

    private final BoundQuiver algebra;
    private final Accumulator sum;
    private final Decomposer decomposer;
    private final Map<Indecomposable, Step> steps = new HashMap<>();
    private final boolean[] injectiveProjectives;
    private final long maxDimension;
    private Set<Indecomposable> level = new LinkedHashSet<>();
    private int depth;
    private int dominant = -1;
    private boolean cyclic;

    private record Step(boolean hasInjectiveCover, List<Indecomposable> summands) {}

    public SyzygyGraph(BoundQuiver algebra, Accumulator sum) {
        this.algebra = algebra;
        this.sum = sum;
        decomposer = new Decomposer(sum);
        long dimension = 0;
        for (int v = 0; v < algebra.rank(); v++) {
            level.add(decomposer.identify(algebra.injective(v, sum)));
        }
        injectiveProjectives = new boolean[algebra.rank()];
        for (int v = 0; v < algebra.rank(); v++) {
            Representation projective = algebra.projective(v, sum).module();
            dimension += projective.dimension();
            injectiveProjectives[v] = level.contains(decomposer.identify(projective));
        }
        maxDimension = Math.max(LEAST_MAX_DIMENSION, 2 * dimension);
    }

    /** Returns how many terms of the resolution are known, all of which are nonzero. */
    public int depth() {
        return depth;
    }

    /** Returns whether those are all. */
    public boolean hasEnded() {
        return level.isEmpty();
    }

    /** Returns whether some module is a summand of one of its own syzygies. */
    public boolean isCyclic() {
        return cyclic;
    }

    /** Returns the number of the first term that is not injective, or -1 if none is known. */
    public int dominantDimension() {
        return dominant;
    }

    /** Finds the next term. Returns false if there is none, or if the modules have grown too large. */
    public boolean advance() {
        if (hasEnded() || level.stream().anyMatch(summand -> summand.module().dimension() > maxDimension)) {
            return false;
        }
        Set<Indecomposable> next = new LinkedHashSet<>();
        for (Indecomposable summand : level) {
            Step step = step(summand);
            next.addAll(step.summands);
            dominant = dominant < 0 && !step.hasInjectiveCover ? depth : dominant;
        }
        level = next;
        depth++;
        return true;
    }

    private Step step(Indecomposable module) {
        sum.budget().spend(1);
        Step step = steps.get(module);
        if (step == null) {
            MinimalCover cover = new MinimalCover(algebra, module.module(), sum);
            List<Indecomposable> summands = new ArrayList<>();
            for (Isotypic part : decomposer.split(cover.syzygy())) {
                summands.add(part.summand());
            }
            step = new Step(Arrays.stream(cover.top()).allMatch(v -> injectiveProjectives[v]), summands);
            steps.put(module, step);
            cyclic = cyclic || leadsBack(module, step);
        }
        return step;
    }

    private boolean leadsBack(Indecomposable module, Step first) {
        Set<Indecomposable> reached = new HashSet<>(first.summands);
        Deque<Indecomposable> open = new ArrayDeque<>(first.summands);
        while (!open.isEmpty()) {
            sum.budget().spend(1);
            Step step = steps.get(open.remove());
            for (Indecomposable summand : step == null ? List.<Indecomposable>of() : step.summands) {
                if (reached.add(summand)) {
                    open.add(summand);
                }
            }
        }
        return reached.contains(module);
    }
}
