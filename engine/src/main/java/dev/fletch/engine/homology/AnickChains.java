package dev.fletch.engine.homology;

import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.homology.internal.resolution.ChainGraph;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Anick's chains on the tips of a Gröbner basis, which index the summands of a projective resolution of the vertices.
 * They are numbered by step: 0 for the vertices, 1 for the arrows and 2 for the tips, where Anick counts from -1. A
 * later chain prolongs an earlier one just far enough to end in a tip that overlaps the part added last. Vertices and
 * arrows that are tips are left out. Immutable and thread-safe.
 *
 * <p>The counts bound the Betti numbers, and equal them if the basis is monomial or quadratic. Each call runs within
 * the {@link #withLimits limits}, and throws {@link StoppedException} at them.
 */
public final class AnickChains {
    private final ChainGraph graph;
    private final int maxLength;
    private final Limits limits;

    private record End(ChainGraph.Tail tail, int length) {}

    private record Chain(Path path, ChainGraph.Tail tail) {}

    private AnickChains(ChainGraph graph, int maxLength, Limits limits) {
        this.graph = graph;
        this.maxLength = maxLength;
        this.limits = limits;
    }

    /** Returns all chains of a complete basis. */
    public static AnickChains of(GroebnerBasis basis) {
        return of(basis, Integer.MAX_VALUE);
    }

    /**
     * Returns the chains of at most {@code maxLength} arrows.
     *
     * @throws StoppedException if the basis is partial, unless it is homogeneous and reaches that degree
     */
    public static AnickChains of(Completion basis, int maxLength) {
        ArgumentChecks.notNegative(maxLength, "The length");
        if (basis instanceof PartialBasis partial && (!partial.isHomogeneous() || partial.degree() < maxLength)) {
            throw new StoppedException(
                    partial.stop(),
                    "The chains up to length " + maxLength + " need a complete"
                            + " basis, or a homogeneous one up to that degree, but this one has " + partial);
        }
        Quiver quiver = basis.presentation().algebra().quiver();
        return new AnickChains(new ChainGraph(quiver, basis.tips()), maxLength, Limits.standard());
    }

    /** Returns these chains under other limits. Their degree is ignored. */
    public AnickChains withLimits(Limits other) {
        return new AnickChains(graph, maxLength, other);
    }

    /** Returns the chains of a step. A chain is determined by its path. */
    public List<Path> paths(int step) {
        ArgumentChecks.notNegative(step, "The step");
        Budget budget = Budget.start(limits);
        List<Chain> chains =
                graph.roots().stream().map(root -> new Chain(root.path(), root)).toList();
        for (int n = 0; n < step && !chains.isEmpty(); n++) {
            List<Chain> longer = new ArrayList<>();
            for (Chain chain : chains) {
                for (ChainGraph.Tail tail : graph.after(chain.tail, budget)) {
                    budget.spend(chain.path.length());
                    if (chain.path.length() <= maxLength - tail.path().length()) {
                        longer.add(new Chain(chain.path.times(tail.path()), tail));
                    }
                }
            }
            chains = longer;
        }
        return chains.stream().map(Chain::path).toList();
    }

    /** Returns how many chains of a step have each length, without listing them, in time polynomial in the step. */
    public SortedMap<Integer, BigInteger> counts(int step) {
        ArgumentChecks.notNegative(step, "The step");
        Budget budget = Budget.start(limits);
        Map<End, BigInteger> ends = new HashMap<>();
        graph.roots().forEach(root -> ends.put(new End(root, 0), BigInteger.ONE));
        for (int n = 0; n < step && !ends.isEmpty(); n++) {
            Map<End, BigInteger> shorter = new HashMap<>(ends);
            ends.clear();
            shorter.forEach((end, count) -> {
                for (ChainGraph.Tail tail : graph.after(end.tail, budget)) {
                    if (end.length <= maxLength - tail.path().length()) {
                        ends.merge(new End(tail, end.length + tail.path().length()), count, BigInteger::add);
                    }
                }
            });
        }
        SortedMap<Integer, BigInteger> counts = new TreeMap<>();
        ends.forEach((end, count) -> counts.merge(end.length, count, BigInteger::add));
        return Collections.unmodifiableSortedMap(counts);
    }
}
