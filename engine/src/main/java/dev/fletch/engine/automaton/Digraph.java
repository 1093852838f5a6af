package dev.fletch.engine.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A directed multigraph whose edges carry arrows. Immutable. */
final class Digraph {
    // The edges that leave node s are first[s] up to but not including first[s + 1].
    private final int[] first;
    private final int[] target;
    private final int[] arrow;

    Digraph(int[] first, int[] target, int[] arrow) {
        this.first = first;
        this.target = target;
        this.arrow = arrow;
    }

    int size() {
        return first.length - 1;
    }

    int edges() {
        return first[size()];
    }

    int firstEdge(int node) {
        return first[node];
    }

    int endEdge(int node) {
        return first[node + 1];
    }

    int target(int edge) {
        return target[edge];
    }

    int arrow(int edge) {
        return arrow[edge];
    }

    /** Returns the arrows of a shortest cycle through a node that lies on one. */
    int[] shortestCycle(int start) {
        int[] queue = new int[size()];
        int[] depth = new int[size()];
        int[] parent = new int[size()];
        int[] via = new int[size()];
        int queued = 0;
        queue[queued++] = start;
        for (int head = 0; head < queued; head++) {
            int node = queue[head];
            for (int edge = first[node]; edge < first[node + 1]; edge++) {
                int next = target[edge];
                if (next == start) {
                    int[] word = new int[depth[node] + 1];
                    word[depth[node]] = arrow[edge];
                    for (int at = node; at != start; at = parent[at]) {
                        word[depth[at] - 1] = via[at];
                    }
                    return word;
                }
                if (depth[next] == 0) {
                    depth[next] = depth[node] + 1;
                    parent[next] = node;
                    via[next] = arrow[edge];
                    queue[queued++] = next;
                }
            }
        }
        throw new IllegalArgumentException("Node " + start + " lies on no cycle");
    }

    /** Returns each strong component that holds a cycle as a graph of its own, ignoring the nodes before one. */
    List<Digraph> cyclicParts(int from) {
        Components components = new Components(this, from);
        int[] local = new int[size()];
        List<Digraph> parts = new ArrayList<>();
        for (int component = 0; component < components.count(); component++) {
            int edges = components.innerEdges(component);
            if (edges == 0) {
                continue;
            }
            int[] nodes = components.nodes(component);
            Arrays.sort(nodes);
            for (int i = 0; i < nodes.length; i++) {
                local[nodes[i]] = i;
            }
            int[] partFirst = new int[nodes.length + 1];
            int[] partTarget = new int[edges];
            int[] partArrow = new int[edges];
            int slot = 0;
            for (int node : nodes) {
                for (int edge = first[node]; edge < first[node + 1]; edge++) {
                    if (components.of(target[edge]) == component) {
                        partTarget[slot] = local[target[edge]];
                        partArrow[slot++] = arrow[edge];
                    }
                }
                partFirst[local[node] + 1] = slot;
            }
            parts.add(new Digraph(partFirst, partTarget, partArrow));
        }
        return parts;
    }
}
