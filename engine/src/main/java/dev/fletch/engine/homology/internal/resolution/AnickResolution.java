package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Anick's resolution of a module whose relations are a right Gröbner basis. It needs neither a grading nor finite
 * dimension, and is seldom minimal. The tips of the relations start the chains. The boundary of a chain c*t is the
 * generator c times t, less what division writes the boundary of that as; its tip is again c times t.
 */
public final class AnickResolution implements LazyResolution {
    private final QuotientAlgebra algebra;
    private final ChainGraph graph;
    private final Function<Budget, List<Map<Integer, Element>>> basis;
    private final List<Level> levels = new ArrayList<>();

    /** A summand: the generator of the module that its chain starts at, the whole path, and the part added last. */
    private record Chain(int root, Path path, Path tail, Map<Integer, Element> boundary) {}

    /** A generator of a step times a normal path. */
    private record Term(int chain, Path path) {}

    /** The chains of a step, and their numbers by the tips of their boundaries. */
    private record Level(List<Chain> chains, Map<Term, Integer> byTip) {
        Level() {
            this(new ArrayList<>(), new HashMap<>());
        }

        void add(int parent, Chain prefix, Path tail, Map<Integer, Element> boundary) {
            byTip.put(new Term(parent, tail), chains.size());
            chains.add(new Chain(prefix.root, prefix.path.times(tail), tail, boundary));
        }
    }

    /** Takes the vertices of the generators, and the way to the reduced basis of the relations. */
    public AnickResolution(
            QuotientAlgebra algebra,
            ChainGraph graph,
            List<Integer> vertices,
            Function<Budget, List<Map<Integer, Element>>> basis) {
        this.algebra = algebra;
        this.graph = graph;
        this.basis = basis;
        Level first = new Level();
        for (int vertex : vertices) {
            Path path = algebra.quiver().path(algebra.quiver().vertices().get(vertex));
            first.chains.add(new Chain(first.chains.size(), path, path, Map.of()));
        }
        levels.add(first);
    }

    private List<Chain> chains(int step, Budget budget) {
        while (levels.size() <= step) {
            Level last = levels.get(levels.size() - 1);
            if (last.chains.isEmpty()) {
                return List.of();
            }
            Level next =
                    levels.size() == 1 ? relations(last, budget) : after(levels.get(levels.size() - 2), last, budget);
            budget.report(levels.size(), next.chains.size(), (long) step - levels.size());
            levels.add(next);
        }
        return levels.get(step).chains;
    }

    private Level relations(Level generators, Budget budget) {
        Level level = new Level();
        for (Map<Integer, Element> row : basis.apply(budget)) {
            Term tip = tip(row, generators);
            level.add(tip.chain, generators.chains.get(tip.chain), tip.path, row);
        }
        return level;
    }

    private Level after(Level lower, Level last, Budget budget) {
        Level level = new Level();
        for (int c = 0; c < last.chains.size(); c++) {
            Chain chain = last.chains.get(c);
            if (chain.tail.length() == 0) {
                continue;
            }
            for (ChainGraph.Tail tail : graph.after(graph.tail(chain.tail), budget)) {
                Map<Integer, Element> boundary = new TreeMap<>();
                Map<Integer, Element> rest = new TreeMap<>();
                add(c, algebra.element(tail.path()), last, boundary, rest, budget);
                while (!rest.isEmpty()) {
                    cancel(lower, last, boundary, rest, budget);
                }
                level.add(c, chain, tail.path(), boundary);
            }
        }
        return level;
    }

    // The rest is a cycle, so the tip of some boundary is a prefix of its tip.
    private void cancel(Level lower, Level last, Map<Integer, Element> sum, Map<Integer, Element> rest, Budget budget) {
        Term tip = tip(rest, lower);
        int length = 0;
        Integer divisor = last.byTip.get(new Term(tip.chain, tip.path.subpath(0, 0)));
        while (divisor == null) {
            divisor = last.byTip.get(new Term(tip.chain, tip.path.subpath(0, ++length)));
        }
        Scalar coefficient = Objects.requireNonNull(rest.get(tip.chain)).tipCoefficient();
        Element factor =
                algebra.element(tip.path.subpath(length, tip.path.length())).times(coefficient.unaryMinus());
        add(divisor, factor, last, sum, rest, budget);
    }

    // Adds a multiple of a generator to the sum, and its boundary to the rest.
    private static void add(
            int chain,
            Element factor,
            Level level,
            Map<Integer, Element> sum,
            Map<Integer, Element> rest,
            Budget budget) {
        merge(sum, chain, factor);
        level.chains.get(chain).boundary.forEach((i, f) -> {
            budget.check();
            budget.spend(f.size());
            merge(rest, i, f.times(factor));
        });
    }

    private static void merge(Map<Integer, Element> row, int position, Element f) {
        if (row.merge(position, f, Element::plus).isZero()) {
            row.remove(position);
        }
    }

    // Terms compare by the chain's path followed by their own, and then by the root, the first being greatest.
    private Term tip(Map<Integer, Element> row, Level level) {
        Comparator<Term> order = Comparator.comparing(
                        (Term term) -> level.chains.get(term.chain).path.times(term.path), algebra.order())
                .thenComparingInt(term -> -level.chains.get(term.chain).root);
        return row.entrySet().stream()
                .map(entry -> new Term(entry.getKey(), entry.getValue().tip()))
                .max(order)
                .orElseThrow();
    }

    @Override
    public List<Summand> term(int step, int maxDegree, Accumulator sum) {
        return chains(step, sum.budget()).stream()
                .map(chain -> new Summand(chain.path.target().index(), 0))
                .toList();
    }

    @Override
    public List<Map<Integer, Element>> differential(int step, Algebra unused, Accumulator sum) {
        return chains(step, sum.budget()).stream().map(Chain::boundary).toList();
    }

    @Override
    public boolean isMinimal() {
        return false;
    }

    @Override
    public boolean isGraded() {
        return false;
    }
}
