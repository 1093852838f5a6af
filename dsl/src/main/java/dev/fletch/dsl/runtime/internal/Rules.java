package dev.fletch.dsl.runtime.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.automaton.internal.TipAutomaton;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;

/** A reduced basis as rewriting rules, with the automaton of its tips. Immutable. */
public final class Rules {
    final PathAlgebra algebra;
    final List<Element> elements;
    final TipAutomaton automaton;
    final int[] rank; // of each arrow among those with its source
    final int[] outDegree;

    /** Takes uniform monic elements, no tip of which occurs in another. */
    public Rules(PathAlgebra algebra, List<Element> elements) {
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

    boolean isZero(int vertex) {
        return automaton.tipEndingAt(vertex) >= 0;
    }
}
