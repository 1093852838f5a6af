package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reduces uniform nonzero elements of one path algebra by each other. */
public final class Interreduction {
    private Interreduction() {}

    /** Returns monic generators of the same ideal with no tip within another, by ascending tips. */
    public static List<Element> tipReduce(List<Element> elements, Budget budget) {
        List<Element> current = new ArrayList<>(elements);
        while (!current.isEmpty()) {
            PathAlgebra algebra = (PathAlgebra) current.get(0).algebra();
            current.sort(Comparator.comparing(Element::tip, algebra.order()));
            Rewriter all = new Rewriter(algebra, current);
            List<Element> kept = new ArrayList<>();
            List<Element> displaced = new ArrayList<>();
            for (Element f : current) {
                budget.spend(f.size());
                boolean repeated =
                        !kept.isEmpty() && kept.get(kept.size() - 1).tip().equals(f.tip());
                int length = f.tip().length();
                boolean minimal = length == 0
                        || (all.isNormal(f.tip().subpath(1, length))
                                && all.isNormal(f.tip().subpath(0, length - 1)));
                (minimal && !repeated ? kept : displaced).add(f.monic());
            }
            if (displaced.isEmpty()) {
                return List.copyOf(kept);
            }
            Rewriter rewriter = new Rewriter(algebra, kept);
            current = kept;
            for (Element f : displaced) {
                current.addAll(rewriter.reduce(f, budget).uniformParts());
            }
        }
        return List.of();
    }

    /** Returns monic generators of the same ideal with no tip within another term, by ascending tips. */
    public static List<Element> interreduce(List<Element> elements, Budget budget) {
        List<Element> minimal = tipReduce(elements, budget);
        if (minimal.isEmpty()) {
            return minimal;
        }
        PathAlgebra algebra = (PathAlgebra) minimal.get(0).algebra();
        Rewriter rewriter = new Rewriter(algebra, minimal);
        List<Element> reduced = new ArrayList<>();
        for (Element f : minimal) {
            Element tip = algebra.element(f.tip());
            reduced.add(tip.plus(rewriter.reduce(f.minus(tip), budget)));
        }
        return List.copyOf(reduced);
    }
}
