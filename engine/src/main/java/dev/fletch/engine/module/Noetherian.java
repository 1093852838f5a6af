package dev.fletch.engine.module;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.automaton.internal.TipAutomaton;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Whether an algebra is left or right noetherian. kQ is right noetherian exactly when no cycle has an exit, and left
 * noetherian exactly when none has an entry (Attan and Mialebama 2.4 and 3.3). Immutable.
 *
 * <p>In a quotient the same test is made on the automaton of normal paths. If it passes, the quotient is noetherian.
 * If it fails, that decides only when the relations are paths: a polynomial ring fails it.
 */
public final class Noetherian {
    private final Side side;
    private final Verdict verdict;
    private final @Nullable Witness witness;
    private final boolean certified;

    /**
     * A cycle with an exit: the paths stem*cycle^n*arrow are normal, and none is a prefix of another. On the left it is
     * an entry: the paths are arrow*cycle^n*stem, and none is a suffix of another.
     *
     * @param stem the path that leads to the cycle, or on the left away from it; a vertex in kQ
     * @param cycle the offending cycle
     * @param arrow the arrow that leaves it, or on the left enters it
     */
    public record Witness(Path stem, Path cycle, Arrow arrow) {}

    /** How a state of the automaton is reached from another. */
    private record Edge(int from, Arrow arrow) {}

    private Noetherian(RightAction action) {
        side = action.side();
        certified = action.isCertified();
        witness = find(action);
        Completion relations = action.relations();
        boolean monomial = relations == null
                || (relations.isComplete() && relations.elements().stream().allMatch(f -> f.size() == 1));
        verdict = witness == null ? Verdict.YES : monomial ? Verdict.NO : Verdict.UNKNOWN;
    }

    /** Tests kQ or a quotient, in time linear in the size of the quiver or of the automaton. */
    public static Noetherian test(Side side, Algebra algebra) {
        return new Noetherian(RightAction.of(side, algebra));
    }

    private static @Nullable Witness find(RightAction action) {
        Map<Integer, List<Edge>> incoming = new LinkedHashMap<>();
        Map<Integer, Edge> firstReached = new HashMap<>();
        Queue<Integer> queue = new ArrayDeque<>();
        for (Vertex vertex : action.quiver().vertices()) {
            if (action.automaton().tipEndingAt(vertex.index()) < 0) {
                incoming.put(vertex.index(), new ArrayList<>());
                queue.add(vertex.index());
            }
        }
        while (!queue.isEmpty()) {
            int state = queue.remove();
            for (Arrow arrow : arrows(action, state)) {
                int next = action.automaton().next(state, arrow.index());
                if (!incoming.containsKey(next)) {
                    firstReached.put(next, new Edge(state, arrow));
                    queue.add(next);
                }
                incoming.computeIfAbsent(next, key -> new ArrayList<>()).add(new Edge(state, arrow));
            }
        }
        Map<Integer, Edge> back = afterCycles(action, incoming);
        for (int state : back.keySet()) {
            if (arrows(action, state).size() > 1) {
                return witness(action, state, back, firstReached);
            }
        }
        return null;
    }

    /** Returns the states that a cycle leads to, each with an edge from another of them. */
    private static Map<Integer, Edge> afterCycles(RightAction action, Map<Integer, List<Edge>> incoming) {
        int[] degree = new int[action.automaton().states()];
        Queue<Integer> sources = new ArrayDeque<>();
        incoming.forEach((state, edges) -> {
            degree[state] = edges.size();
            if (edges.isEmpty()) {
                sources.add(state);
            }
        });
        while (!sources.isEmpty()) {
            int state = sources.remove();
            for (Arrow arrow : arrows(action, state)) {
                int next = action.automaton().next(state, arrow.index());
                if (--degree[next] == 0) {
                    sources.add(next);
                }
            }
        }
        Map<Integer, Edge> back = new LinkedHashMap<>();
        incoming.forEach((state, edges) -> edges.stream()
                .filter(edge -> degree[edge.from()] > 0)
                .findFirst()
                .ifPresent(edge -> back.put(state, edge)));
        return back;
    }

    // Walking back from a fork ends on a cycle that either holds the fork or has the walk as an exit.
    private static Witness witness(
            RightAction action, int fork, Map<Integer, Edge> back, Map<Integer, Edge> firstReached) {
        BitSet seen = new BitSet();
        int exit = fork;
        while (!seen.get(exit)) {
            seen.set(exit);
            exit = Objects.requireNonNull(back.get(exit)).from();
        }
        Deque<Arrow> cycle = new ArrayDeque<>();
        int state = exit;
        do {
            Edge edge = Objects.requireNonNull(back.get(state));
            cycle.addFirst(edge.arrow());
            state = edge.from();
        } while (state != exit);
        Deque<Arrow> stem = new ArrayDeque<>();
        for (Edge edge = firstReached.get(exit); edge != null; edge = firstReached.get(edge.from())) {
            stem.addFirst(edge.arrow());
        }
        Arrow leaving = arrows(action, exit).stream()
                .filter(arrow -> !arrow.equals(cycle.getFirst()))
                .findFirst()
                .orElseThrow();
        Path around = path(action, cycle);
        return new Witness(
                stem.isEmpty() ? around.subpath(0, 0) : path(action, stem),
                around,
                action.algebra().quiver().arrows().get(leaving.index()));
    }

    private static Path path(RightAction action, Collection<Arrow> arrows) {
        return action.outward(
                action.quiver().path(arrows.stream().mapToInt(Arrow::index).toArray()));
    }

    /** Returns the arrows that keep a path normal. */
    private static List<Arrow> arrows(RightAction action, int state) {
        TipAutomaton automaton = action.automaton();
        return action.quiver().arrowsFrom(action.quiver().vertices().get(automaton.vertex(state))).stream()
                .filter(arrow -> automaton.tipEndingAt(automaton.next(state, arrow.index())) < 0)
                .toList();
    }

    /** Returns whether every ideal on this side is finitely generated. */
    public Verdict verdict() {
        return verdict;
    }

    /** Returns the offending cycle, unless the verdict is YES. */
    public Optional<Witness> witness() {
        return Optional.ofNullable(witness);
    }

    /** Returns false if the algebra's basis was checked only modulo random primes. */
    public boolean isCertified() {
        return certified;
    }

    @Override
    public String toString() {
        if (witness == null) {
            return side + " noetherian";
        }
        return (verdict == Verdict.NO ? "not " : "perhaps not ") + side + " noetherian: the cycle " + witness.cycle()
                + " has the " + (side == Side.RIGHT ? "exit " : "entry ")
                + witness.arrow().name();
    }
}
