package dev.fletch.engine.automaton;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The arrows of each cycle that visits no node twice, by Johnson's method: linear time from one to the next. */
final class ElementaryCycles extends Spliterators.AbstractSpliterator<int[]> {
    private final Deque<Digraph> parts;
    private @Nullable Search search;

    ElementaryCycles(Digraph graph) {
        super(Long.MAX_VALUE, ORDERED | NONNULL | DISTINCT);
        parts = new ArrayDeque<>(graph.cyclicParts(0));
    }

    @Override
    public boolean tryAdvance(Consumer<? super int[]> action) {
        while (search != null || !parts.isEmpty()) {
            if (search == null) {
                search = new Search(parts.removeFirst());
            }
            int[] cycle = search.next();
            if (cycle != null) {
                action.accept(cycle);
                return true;
            }
            parts.addAll(search.graph.cyclicParts(1));
            search = null;
        }
        return false;
    }

    /** Finds the cycles through node 0 of a strongly connected graph. */
    private static final class Search {
        final Digraph graph;
        // A node is blocked while it is on the trail, or cannot reach node 0 without crossing the trail.
        private final boolean[] blocked;
        private final boolean[] closedCycle;
        private final int[] trail;
        private final int[] word;
        private final int[] nextEdge;
        // For each node, a linked list of the edges into it whose sources are unblocked with it.
        private final int[] firstWaiting;
        private final int[] nextWaiting;
        private final int[] waitingSource;
        private final int[] freed;
        private int depth;

        Search(Digraph graph) {
            this.graph = graph;
            blocked = new boolean[graph.size()];
            closedCycle = new boolean[graph.size()];
            trail = new int[graph.size()];
            word = new int[graph.size()];
            nextEdge = new int[graph.size()];
            freed = new int[graph.size()];
            firstWaiting = new int[graph.size()];
            nextWaiting = new int[graph.edges()];
            waitingSource = new int[graph.edges()];
            Arrays.fill(firstWaiting, -1);
            Arrays.fill(waitingSource, -1);
            blocked[0] = true;
        }

        int @Nullable [] next() {
            while (depth >= 0) {
                if (nextEdge[depth] == graph.endEdge(trail[depth])) {
                    retreat();
                    continue;
                }
                int edge = nextEdge[depth]++;
                int next = graph.target(edge);
                word[depth] = graph.arrow(edge);
                if (next == 0) {
                    closedCycle[depth] = true;
                    return Arrays.copyOf(word, depth + 1);
                }
                if (!blocked[next]) {
                    blocked[next] = true;
                    trail[++depth] = next;
                    nextEdge[depth] = graph.firstEdge(next);
                    closedCycle[depth] = false;
                }
            }
            return null;
        }

        private void retreat() {
            int node = trail[depth];
            if (closedCycle[depth]) {
                unblock(node);
                closedCycle[Math.max(0, depth - 1)] = true;
            } else {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    if (waitingSource[edge] < 0) {
                        waitingSource[edge] = node;
                        nextWaiting[edge] = firstWaiting[graph.target(edge)];
                        firstWaiting[graph.target(edge)] = edge;
                    }
                }
            }
            depth--;
        }

        private void unblock(int start) {
            int count = 0;
            blocked[start] = false;
            freed[count++] = start;
            while (count > 0) {
                int node = freed[--count];
                for (int edge = firstWaiting[node]; edge >= 0; edge = nextWaiting[edge]) {
                    int source = waitingSource[edge];
                    waitingSource[edge] = -1;
                    if (blocked[source]) {
                        blocked[source] = false;
                        freed[count++] = source;
                    }
                }
                firstWaiting[node] = -1;
            }
        }
    }
}
