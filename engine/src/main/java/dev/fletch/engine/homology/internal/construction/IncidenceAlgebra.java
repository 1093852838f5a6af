package dev.fletch.engine.homology.internal.construction;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** The incidence algebra of the partial order that the arrows of a quiver generate. */
public final class IncidenceAlgebra {
    // For each vertex, those strictly above it.
    private final List<BitSet> above = new ArrayList<>();
    private final PathAlgebra algebra;

    private IncidenceAlgebra(Field field, Quiver order) {
        for (Vertex vertex : order.vertices()) {
            above.add(reachable(order, vertex));
        }
        QuiverDraft draft = QuiverDraft.withVerticesOf(field, order);
        for (Vertex vertex : order.vertices()) {
            BitSet implied = new BitSet();
            order.arrowsFrom(vertex)
                    .forEach(arrow -> implied.or(above.get(arrow.target().index())));
            for (Arrow arrow : order.arrowsFrom(vertex)) {
                if (!implied.get(arrow.target().index())) {
                    implied.set(arrow.target().index());
                    draft.arrow(arrow.name(), vertex.index(), arrow.target().index());
                }
            }
        }
        algebra = draft.algebra();
    }

    public static Presentation of(Field field, Quiver order) {
        IncidenceAlgebra incidence = new IncidenceAlgebra(field, order);
        List<Element> relations = new ArrayList<>();
        for (Vertex from : incidence.algebra.quiver().vertices()) {
            incidence.above.get(from.index()).stream().forEach(to -> incidence.relate(from, to, relations));
        }
        return Presentation.of(incidence.algebra, relations);
    }

    private static BitSet reachable(Quiver order, Vertex start) {
        BitSet seen = new BitSet();
        Deque<Vertex> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Budget.current().poll(1);
            for (Arrow arrow : order.arrowsFrom(open.pop())) {
                if (!seen.get(arrow.target().index())) {
                    seen.set(arrow.target().index());
                    open.push(arrow.target());
                }
            }
        }
        if (seen.get(start.index())) {
            throw new InputException("The arrows give no partial order: vertex " + start + " lies on a cycle");
        }
        return seen;
    }

    // Two routes that can meet before the end are equal already, by the relations of shorter intervals.
    private void relate(Vertex from, int to, List<Element> relations) {
        Element first = null;
        BitSet met = new BitSet();
        for (Arrow arrow : algebra.quiver().arrowsFrom(from)) {
            if (leadsTo(arrow, to)) {
                Budget.current().poll(above.size());
                BitSet between = new BitSet();
                above.get(arrow.target().index()).stream()
                        .filter(v -> above.get(v).get(to))
                        .forEach(between::set);
                if (first == null) {
                    first = route(arrow, to);
                } else if (!met.intersects(between)) {
                    relations.add(first.minus(route(arrow, to)));
                }
                met.or(between);
            }
        }
    }

    private boolean leadsTo(Arrow arrow, int to) {
        return arrow.target().index() == to || above.get(arrow.target().index()).get(to);
    }

    private Element route(Arrow first, int to) {
        Quiver quiver = algebra.quiver();
        Path path = quiver.path(first);
        while (path.target().index() != to) {
            path = path.times(quiver.path(quiver.arrowsFrom(path.target()).stream()
                    .filter(arrow -> leadsTo(arrow, to))
                    .findFirst()
                    .orElseThrow()));
        }
        return algebra.element(path);
    }
}
