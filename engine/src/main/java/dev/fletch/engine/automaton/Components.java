package dev.fletch.engine.automaton;

import java.util.Arrays;

/** The strong components of a graph, by Tarjan's method. No edge leads to a component with a greater number. */
final class Components {
    private final int[] component;
    private final int[] order; // the nodes, by ascending component
    private final int[] start; // of each component in order
    private final int[] innerEdges;
    private int count;

    /** Leaves out the nodes before {@code from}; their component is -1. */
    Components(Digraph graph, int from) {
        component = new int[graph.size()];
        order = new int[graph.size()];
        start = new int[graph.size() + 1];
        Arrays.fill(component, -1);
        search(graph, from);
        innerEdges = new int[count];
        for (int node = from; node < graph.size(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (component[graph.target(edge)] == component[node]) {
                    innerEdges[component[node]]++;
                }
            }
        }
    }

    // With its own stack, since a tip may be longer than the thread's is deep.
    private void search(Digraph graph, int from) {
        int size = graph.size();
        int[] number = new int[size];
        int[] low = new int[size];
        int[] nextEdge = new int[size];
        int[] trail = new int[size];
        int[] open = new int[size];
        int numbered = 0;
        int opened = 0;
        int closed = 0;
        for (int root = from; root < size; root++) {
            int depth = number[root] == 0 ? 0 : -1;
            trail[0] = root;
            while (depth >= 0) {
                int node = trail[depth];
                if (number[node] == 0) {
                    number[node] = ++numbered;
                    low[node] = numbered;
                    nextEdge[node] = graph.firstEdge(node);
                    open[opened++] = node;
                }
                if (nextEdge[node] < graph.endEdge(node)) {
                    int next = graph.target(nextEdge[node]++);
                    if (next >= from && number[next] == 0) {
                        trail[++depth] = next;
                    } else if (next >= from && component[next] < 0) {
                        low[node] = Math.min(low[node], number[next]);
                    }
                    continue;
                }
                if (low[node] == number[node]) {
                    while (component[node] < 0) {
                        int member = open[--opened];
                        component[member] = count;
                        order[closed++] = member;
                    }
                    start[++count] = closed;
                }
                if (--depth >= 0) {
                    low[trail[depth]] = Math.min(low[trail[depth]], low[node]);
                }
            }
        }
    }

    int count() {
        return count;
    }

    int of(int node) {
        return component[node];
    }

    /** Returns the node at a place in the list of all nodes by ascending component. */
    int nodeAt(int place) {
        return order[place];
    }

    int size(int which) {
        return start[which + 1] - start[which];
    }

    int[] nodes(int which) {
        return Arrays.copyOfRange(order, start[which], start[which + 1]);
    }

    /** Returns how many edges stay inside: none without a cycle, and as many as nodes for a single cycle. */
    int innerEdges(int which) {
        return innerEdges[which];
    }
}
