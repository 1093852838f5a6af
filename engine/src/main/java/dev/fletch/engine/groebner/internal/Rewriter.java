package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.automaton.internal.TipAutomaton;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Divides by a fixed list of elements, over any field. Immutable. */
public final class Rewriter {
    private final PathAlgebra algebra;
    private final List<Element> rules = new ArrayList<>();
    private final List<Integer> origins = new ArrayList<>();
    private final TipAutomaton automaton;

    /** Hears of each summand {@code coefficient * left * divisor * right} that is taken away. */
    public interface Steps {
        /** Records one summand. */
        void add(Scalar coefficient, Path left, int divisor, Path right);
    }

    /** Takes any divisors; each uniform part becomes a rule. */
    public Rewriter(PathAlgebra algebra, List<Element> divisors) {
        this.algebra = algebra;
        List<Path> tips = new ArrayList<>();
        for (int i = 0; i < divisors.size(); i++) {
            for (Element part : divisors.get(i).uniformParts()) {
                rules.add(part);
                origins.add(i);
                tips.add(part.tip());
            }
        }
        automaton = new TipAutomaton(algebra.quiver(), tips);
    }

    /** Returns whether no tip occurs in the path. */
    public boolean isNormal(Path path) {
        return automaton.firstTip(path) < 0;
    }

    /** Returns the remainder of {@code f}. */
    public Element reduce(Element f, Budget budget) {
        return reduce(f, budget, null);
    }

    /** Returns the remainder of {@code f}, telling {@code steps} what was taken away. */
    public Element reduce(Element f, Budget budget, @Nullable Steps steps) {
        Map<Path, Scalar> pending = new HashMap<>();
        PriorityQueue<Path> queue = new PriorityQueue<>(Collections.reverseOrder(algebra.order()));
        for (int i = 0; i < f.size(); i++) {
            pending.put(f.path(i), f.coefficient(i));
            queue.add(f.path(i));
        }
        List<Path> paths = new ArrayList<>();
        List<Scalar> coefficients = new ArrayList<>();
        while (!queue.isEmpty()) {
            Path path = queue.remove();
            Scalar coefficient = pending.remove(path);
            if (coefficient == null || coefficient.isZero()) {
                continue;
            }
            long found = automaton.firstTip(path);
            if (found < 0) {
                paths.add(path);
                coefficients.add(coefficient);
                continue;
            }
            Element rule = rules.get((int) found);
            int end = (int) (found >> 32);
            Path left = path.subpath(0, end - rule.tip().length());
            Path right = path.subpath(end, path.length());
            Scalar factor = rule.tipCoefficient().isOne() ? coefficient : coefficient.div(rule.tipCoefficient());
            if (steps != null) {
                steps.add(factor, left, origins.get((int) found), right);
            }
            budget.spend((long) rule.size() * (1 + path.length()));
            factor = factor.unaryMinus();
            for (int i = 1; i < rule.size(); i++) {
                Path lower = left.times(rule.path(i)).times(right);
                Scalar term = rule.coefficient(i).times(factor);
                Scalar earlier = pending.get(lower);
                pending.put(lower, earlier == null ? term : earlier.plus(term));
                if (earlier == null) {
                    queue.add(lower);
                }
            }
        }
        return TrustedElements.ofSorted(algebra, paths.toArray(new Path[0]), coefficients.toArray(new Scalar[0]));
    }
}
