package dev.fletch.engine.automaton.internal;

import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * The Aho-Corasick automaton of a list of tips, which reads a path with one array access for each arrow. Immutable.
 *
 * <p>A state is a prefix of a tip, and state v is vertex v. Reading a path from the state of its source leads to its
 * longest suffix that is a state. Only the arrows that leave a state's vertex have a transition.
 */
public final class TipAutomaton {
    private final int[] rank; // of each arrow among those with its source
    private final int[] outDegree;
    private int states;
    private int slots;
    private int[] vertex = new int[16];
    private int[] row = new int[16];
    private int[] tip = new int[16];
    private int[] next = new int[16];

    private TipAutomaton(Quiver quiver) {
        rank = new int[quiver.arrows().size()];
        outDegree = new int[quiver.vertices().size()];
        for (Arrow arrow : quiver.arrows()) {
            rank[arrow.index()] = outDegree[arrow.source().index()]++;
        }
    }

    /** Builds the automaton in time and space O(total length of the tips * out-degree). */
    public TipAutomaton(Quiver quiver, List<Path> tips) {
        this(quiver);
        for (Vertex v : quiver.vertices()) {
            addState(v.index());
        }
        for (int t = 0; t < tips.size(); t++) {
            insert(tips.get(t), t);
        }
        link(quiver);
    }

    /**
     * Takes the automaton of the paths that avoid infinitely many tips, which then all have the index 0.
     *
     * @param vertices where each state ends; state v must be vertex v
     * @param step the state after a state and an arrow, or -1 if a tip ends there
     */
    public TipAutomaton(Quiver quiver, int[] vertices, IntBinaryOperator step) {
        this(quiver);
        for (int at : vertices) {
            int state = addState(at);
            for (Arrow arrow : quiver.arrowsFrom(quiver.vertices().get(at))) {
                int after = step.applyAsInt(state, arrow.index());
                next[row[state] + rank[arrow.index()]] = after < 0 ? vertices.length : after;
            }
        }
        int afterTip = addState(0);
        tip[afterTip] = 0;
    }

    private int addState(int at) {
        if (states == vertex.length) {
            vertex = Arrays.copyOf(vertex, 2 * states);
            row = Arrays.copyOf(row, 2 * states);
            tip = Arrays.copyOf(tip, 2 * states);
        }
        if (slots + outDegree[at] > next.length) {
            next = Arrays.copyOf(next, 2 * (slots + outDegree[at]));
        }
        Arrays.fill(next, slots, slots + outDegree[at], -1);
        vertex[states] = at;
        row[states] = slots;
        tip[states] = -1;
        slots += outDegree[at];
        return states++;
    }

    private void insert(Path path, int index) {
        int state = path.source().index();
        for (int i = 0; i < path.length(); i++) {
            int slot = row[state] + rank[path.arrowIndex(i)];
            if (next[slot] < 0) {
                int child = addState(path.vertexAt(i + 1).index());
                next[slot] = child;
            }
            state = next[slot];
        }
        if (tip[state] < 0) {
            tip[state] = index;
        }
    }

    // Breadth first, so that a state's failure state is finished before it.
    private void link(Quiver quiver) {
        int[] failure = new int[states];
        int[] queue = new int[states];
        int size = outDegree.length;
        for (int v = 0; v < size; v++) {
            queue[v] = v;
        }
        for (int head = 0; head < size; head++) {
            int state = queue[head];
            for (Arrow arrow : quiver.arrowsFrom(quiver.vertices().get(vertex[state]))) {
                int slot = row[state] + rank[arrow.index()];
                int fallback = state < outDegree.length ? arrow.target().index() : next(failure[state], arrow.index());
                int child = next[slot];
                if (child < 0) {
                    next[slot] = fallback;
                } else {
                    failure[child] = fallback;
                    tip[child] = tip[child] < 0 ? tip[fallback] : tip[child];
                    queue[size++] = child;
                }
            }
        }
    }

    /** Returns the number of states. */
    public int states() {
        return states;
    }

    /** Returns the index of the vertex where a state ends. */
    public int vertex(int state) {
        return vertex[state];
    }

    /** Returns the state after an arrow, which must start at the state's vertex. */
    public int next(int state, int arrow) {
        return next[row[state] + rank[arrow]];
    }

    /** Returns the index of the longest tip that is a suffix of what was read, or -1 if there is none. */
    public int tipEndingAt(int state) {
        return tip[state];
    }

    /** Returns -1 if no tip occurs in the path; else, for the one that ends first, {@code end << 32 | index}. */
    public long firstTip(Path path) {
        int state = path.source().index();
        int end = 0;
        while (tip[state] < 0 && end < path.length()) {
            state = next(state, path.arrowIndex(end++));
        }
        return tip[state] < 0 ? -1 : (long) end << 32 | tip[state];
    }
}
