package dev.fletch.engine.module.internal.twosided;

import dev.fletch.engine.automaton.internal.TipAutomaton;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Lists the paths in which a tip of an ideal occurs only as a suffix, and no tip of the relations at all, shortest
 * first. It enters no branch of the tip automaton without such a path, so each takes time linear in its length.
 */
final class FirstTips implements Iterator<Path> {
    private final Quiver quiver;
    private final TipAutomaton automaton;
    private final List<Integer> open = new ArrayList<>(); // the states that paths without tips reach

    // Entry k holds the states from which exactly k more arrows can end a path of the list.
    private final List<BitSet> ending = new ArrayList<>();
    private final Deque<Branch> stack = new ArrayDeque<>();

    private record Branch(int state, Path path) {}

    FirstTips(Quiver quiver, List<Path> relations, List<Path> tips) {
        this.quiver = quiver;
        // A tip of the relations holds one of the ideal, so where both end it is the longer, or else the earlier.
        automaton = new TipAutomaton(
                quiver, Stream.concat(relations.stream(), tips.stream()).toList());
        BitSet seen = new BitSet();
        BitSet last = new BitSet();
        Queue<Integer> queue = new ArrayDeque<>();
        quiver.vertices().forEach(vertex -> queue.add(vertex.index()));
        while (!queue.isEmpty()) {
            int state = queue.remove();
            if (seen.get(state)) {
                continue;
            }
            seen.set(state);
            int tip = automaton.tipEndingAt(state);
            if (tip < 0) {
                open.add(state);
                arrows(state).forEach(arrow -> queue.add(automaton.next(state, arrow.index())));
            } else if (tip >= relations.size()) {
                last.set(state);
            }
        }
        startLength(last);
    }

    private List<Arrow> arrows(int state) {
        return quiver.arrowsFrom(quiver.vertices().get(automaton.vertex(state)));
    }

    private void startLength(BitSet states) {
        ending.add(states);
        for (Vertex vertex : quiver.vertices()) {
            if (states.get(vertex.index())) {
                stack.push(new Branch(vertex.index(), quiver.path(vertex)));
            }
        }
    }

    @Override
    public boolean hasNext() {
        while (stack.isEmpty() && !ending.get(ending.size() - 1).isEmpty()) {
            BitSet later = ending.get(ending.size() - 1);
            BitSet earlier = new BitSet();
            for (int state : open) {
                for (Arrow arrow : arrows(state)) {
                    if (later.get(automaton.next(state, arrow.index()))) {
                        earlier.set(state);
                    }
                }
            }
            startLength(earlier);
        }
        return !stack.isEmpty();
    }

    @Override
    public Path next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        while (true) {
            Branch branch = stack.pop();
            int left = ending.size() - 1 - branch.path().length();
            if (left == 0) {
                return branch.path();
            }
            for (Arrow arrow : arrows(branch.state())) {
                int state = automaton.next(branch.state(), arrow.index());
                if (ending.get(left - 1).get(state)) {
                    stack.push(new Branch(state, branch.path().times(quiver.path(arrow))));
                }
            }
        }
    }
}
