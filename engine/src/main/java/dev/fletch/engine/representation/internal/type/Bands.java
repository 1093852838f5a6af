package dev.fletch.engine.representation.internal.type;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a band: a closed walk along and against arrows that never turns back, and none of whose straight stretches
 * holds a term of a relation. It gives a family of modules over the quotient by all those terms.
 */
final class Bands {
    private final Quiver quiver;
    private final Budget budget;
    private final Set<List<Arrow>> terms = new HashSet<>();
    private final Set<Integer> lengths = new TreeSet<>();
    // Node 2a is a stretch that starts along arrow a, and node 2a + 1 one that starts against it.
    private final List<Map<Integer, List<Arrow>>> stretches = new ArrayList<>();

    private Bands(QuotientAlgebra algebra, Budget budget) {
        quiver = algebra.quiver();
        this.budget = budget;
        for (Element relation : algebra.basis().elements()) {
            for (int t = 0; t < relation.size(); t++) {
                terms.add(relation.path(t).arrows());
                lengths.add(relation.path(t).length());
            }
        }
    }

    /** Returns a band, as in {@code a*b^-1}, or null if there is none. The ideal is admissible. */
    static @Nullable String find(QuotientAlgebra algebra, Budget budget) {
        Bands bands = new Bands(algebra, budget);
        bands.connect();
        return bands.cycle();
    }

    private void connect() {
        List<List<Arrow>> entering = new ArrayList<>();
        for (int v = 0; v < quiver.vertices().size(); v++) {
            entering.add(new ArrayList<>());
        }
        Deque<List<Arrow>> paths = new ArrayDeque<>();
        for (Arrow arrow : quiver.arrows()) {
            entering.get(arrow.target().index()).add(arrow);
            stretches.add(new LinkedHashMap<>());
            stretches.add(new LinkedHashMap<>());
            paths.add(List.of(arrow));
        }
        while (!paths.isEmpty()) {
            List<Arrow> path = paths.remove();
            budget.spend(path.size());
            Arrow first = path.get(0);
            Arrow last = path.get(path.size() - 1);
            for (Arrow other : entering.get(last.target().index())) {
                if (other.index() != last.index()) {
                    stretches.get(2 * first.index()).putIfAbsent(2 * other.index() + 1, path);
                }
            }
            for (Arrow other : quiver.arrowsFrom(first.source())) {
                if (other.index() != first.index()) {
                    stretches.get(2 * last.index() + 1).putIfAbsent(2 * other.index(), path);
                }
            }
            for (Arrow next : quiver.arrowsFrom(last.target())) {
                List<Arrow> longer = new ArrayList<>(path);
                longer.add(next);
                if (!endsInTerm(longer)) {
                    paths.add(longer);
                }
            }
        }
    }

    private boolean endsInTerm(List<Arrow> path) {
        for (int length : lengths) {
            if (length <= path.size() && terms.contains(path.subList(path.size() - length, path.size()))) {
                return true;
            }
        }
        return false;
    }

    // Once the nodes that lead nowhere are gone, any walk runs into a cycle.
    private @Nullable String cycle() {
        boolean[] dead = new boolean[stretches.size()];
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int node = 0; node < dead.length; node++) {
                budget.spend(1);
                if (!dead[node] && successor(node, dead) < 0) {
                    dead[node] = true;
                    changed = true;
                }
            }
        }
        int start = 0;
        while (start < dead.length && dead[start]) {
            start++;
        }
        if (start == dead.length) {
            return null;
        }
        for (int step = 0; step < dead.length || start % 2 == 1; step++) {
            start = successor(start, dead);
        }
        List<String> letters = new ArrayList<>();
        int node = start;
        do {
            int next = successor(node, dead);
            List<Arrow> path = Objects.requireNonNull(stretches.get(node).get(next));
            for (int i = 0; i < path.size(); i++) {
                letters.add(
                        node % 2 == 0
                                ? path.get(i).name()
                                : path.get(path.size() - 1 - i).name() + "^-1");
            }
            node = next;
        } while (node != start);
        return String.join("*", letters);
    }

    private int successor(int node, boolean[] dead) {
        for (int next : stretches.get(node).keySet()) {
            if (!dead[next]) {
                return next;
            }
        }
        return -1;
    }
}
