package dev.fletch.engine.automaton;

import dev.fletch.engine.quiver.Path;
import java.util.Arrays;
import java.util.Spliterators;
import java.util.function.Consumer;

/** Lists normal paths by a depth-first search for each length, holding only the current path and meeting no dead end. */
final class PathListing extends Spliterators.AbstractSpliterator<Path> {
    private final Automaton automaton;
    private final Digraph graph;
    private final int[] height; // the longest walk from each state, or the greatest int
    private final int maxLength;
    private int length;
    private int start = -1;
    private int[] edges = new int[0];

    PathListing(Automaton automaton, int maxLength) {
        super(Long.MAX_VALUE, ORDERED | NONNULL | DISTINCT);
        this.automaton = automaton;
        graph = automaton.graph();
        height = new int[graph.size()];
        int longest = -1;
        for (int place = 0; place < graph.size(); place++) {
            int state = automaton.components().nodeAt(place);
            long most = automaton.isOnCycle(state) ? Integer.MAX_VALUE : 0;
            for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
                most = Math.max(most, height[graph.target(edge)] + 1L);
            }
            height[state] = (int) Math.min(most, Integer.MAX_VALUE);
            longest = Math.max(longest, height[state]);
        }
        this.maxLength = Math.min(maxLength, longest);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Path> action) {
        if (length > maxLength || !(nextFromSameStart() || nextStart())) {
            return false;
        }
        int[] word = new int[length];
        Arrays.setAll(word, i -> graph.arrow(edges[i]));
        action.accept(length == 0 ? automaton.state(start) : automaton.quiver().path(word));
        return true;
    }

    private boolean nextFromSameStart() {
        for (int position = length - 1; position >= 0; position--) {
            if (choose(position, edges[position] + 1)) {
                fillFrom(position + 1);
                return true;
            }
        }
        return false;
    }

    private boolean nextStart() {
        do {
            if (++start == automaton.starts()) {
                if (++length > maxLength) {
                    return false;
                }
                start = 0;
                edges = new int[length];
            }
        } while (height[start] < length);
        fillFrom(0);
        return true;
    }

    private void fillFrom(int from) {
        for (int position = from; position < length; position++) {
            choose(position, graph.firstEdge(stateAt(position)));
        }
    }

    /** Takes the first edge from {@code least} on that leaves room for the rest of the path. */
    private boolean choose(int position, int least) {
        for (int edge = least; edge < graph.endEdge(stateAt(position)); edge++) {
            if (height[graph.target(edge)] >= length - position - 1) {
                edges[position] = edge;
                return true;
            }
        }
        return false;
    }

    private int stateAt(int position) {
        return position == 0 ? start : graph.target(edges[position - 1]);
    }
}
