package dev.fletch.engine.quotient.internal.rules;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.automaton.internal.TipAutomaton;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;

/** A reduced basis as rewriting rules, with the automaton of its tips. Immutable. */
public final class RewritingRules {
    public final PathAlgebra algebra;
    public final List<Element> elements;
    public final TipAutomaton automaton;
    private final int[] rank;
    private final int[] outDegree;

    /** Takes uniform monic elements, no tip of which occurs in another. */
    public RewritingRules(PathAlgebra algebra, List<Element> elements) {
        this.algebra = algebra;
        this.elements = elements;
        List<Path> tips = new ArrayList<>();
        for (Element element : elements) {
            tips.add(element.tip());
        }
        automaton = new TipAutomaton(algebra.quiver(), tips);
        rank = new int[algebra.quiver().arrows().size()];
        outDegree = new int[algebra.quiver().vertices().size()];
        for (Arrow arrow : algebra.quiver().arrows()) {
            rank[arrow.index()] = outDegree[arrow.source().index()]++;
        }
    }

    /** Returns the place of an arrow among those with its source. */
    public int rank(int arrow) {
        return rank[arrow];
    }

    /** Returns how many arrows leave a vertex. */
    public int outDegree(int vertex) {
        return outDegree[vertex];
    }

    /** Returns whether a vertex is zero in the quotient. */
    public boolean isZero(int vertex) {
        return automaton.tipEndingAt(vertex) >= 0;
    }

    /** Returns whether no tip occurs in any term. */
    public boolean isNormal(Element f) {
        for (int i = 0; i < f.size(); i++) {
            if (automaton.firstTip(f.path(i)) >= 0) {
                return false;
            }
        }
        return true;
    }
}
