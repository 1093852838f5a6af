package dev.fletch.engine.groebner;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The oracle: Buchberger's procedure with no criteria, no index and no primes, on the arithmetic of elements alone. */
final class Buchberger {
    private static final int MOST_WORK = 40_000;

    private final PathAlgebra algebra;
    private final List<Element> basis = new ArrayList<>();
    private final Set<List<Object>> resolved = new HashSet<>();
    private boolean leftOut;
    private int work;

    record Result(List<Element> basis, boolean complete) {}

    private Buchberger(PathAlgebra algebra) {
        this.algebra = algebra;
    }

    /** Resolves the relations and overlaps up to a length, or returns empty if that is too much work for a test. */
    static Optional<Result> complete(Presentation presentation, int maxDegree) {
        Buchberger oracle = new Buchberger(presentation.algebra());
        for (int degree = 0; degree <= maxDegree; degree++) {
            oracle.leftOut = false;
            for (Element relation : presentation.relations()) {
                for (Element part : relation.uniformParts()) {
                    oracle.leftOut |= part.degree() > degree;
                    if (part.degree() == degree) {
                        oracle.add(part);
                    }
                }
            }
            oracle.resolveOverlaps(degree);
        }
        List<Element> reduced = new ArrayList<>();
        for (Element f : oracle.basis) {
            Element tip = oracle.algebra.element(f.tip());
            reduced.add(tip.plus(oracle.remainder(f.minus(tip))));
        }
        reduced.sort(Comparator.comparing(Element::tip, oracle.algebra.order()));
        return oracle.work > MOST_WORK ? Optional.empty() : Optional.of(new Result(reduced, !oracle.leftOut));
    }

    private void resolveOverlaps(int degree) {
        List<Element> before = List.of();
        while (!basis.equals(before) && work <= MOST_WORK) {
            before = List.copyOf(basis);
            for (Element f : before) {
                for (Element g : before) {
                    resolve(f, g, degree);
                }
            }
        }
    }

    private void resolve(Element f, Element g, int degree) {
        Path p = f.tip();
        Path q = g.tip();
        for (int shared = 1; shared < Math.min(p.length(), q.length()) && ++work <= MOST_WORK; shared++) {
            if (p.endsWith(q.subpath(0, shared))) {
                if (p.length() + q.length() - shared > degree) {
                    leftOut = true;
                } else if (resolved.add(List.of(f, g, shared))) {
                    add(f.times(algebra.element(q.subpath(shared, q.length())))
                            .minus(algebra.element(p.subpath(0, p.length() - shared))
                                    .times(g)));
                }
            }
        }
    }

    private void add(Element element) {
        Deque<Element> queue = new ArrayDeque<>(List.of(element));
        while (!queue.isEmpty() && work <= MOST_WORK) {
            Element f = remainder(queue.remove()).monic();
            if (!f.isZero()) {
                basis.stream().filter(g -> g.tip().indexOf(f.tip()) >= 0).forEach(queue::add);
                basis.removeIf(g -> g.tip().indexOf(f.tip()) >= 0);
                basis.add(f);
            }
        }
    }

    private Element remainder(Element dividend) {
        Element f = dividend;
        int term = 0;
        while (term < f.size() && work <= MOST_WORK) {
            Path path = f.path(term);
            Element g = basis.stream()
                    .filter(h -> path.indexOf(h.tip()) >= 0)
                    .findFirst()
                    .orElse(null);
            if (g == null) {
                term++;
            } else {
                int at = path.indexOf(g.tip());
                Element left = algebra.element(path.subpath(0, at));
                Element right = algebra.element(path.subpath(at + g.tip().length(), path.length()));
                work += g.size() + f.size() / 8 + f.coefficient(term).toString().length() / 4;
                f = f.minus(left.times(g).times(right).times(f.coefficient(term)));
            }
        }
        return f;
    }
}
