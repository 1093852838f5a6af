package dev.fletch.engine.module.internal.vectors;

import dev.fletch.engine.quiver.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Maps monomials to numbers that are not negative, and finds those stored at the prefixes or the extensions of a
 * monomial in time that does not grow with the size of the map.
 */
public final class PrefixTree {
    // A node is four adjacent ints, so that a step touches one cache line. Node 0 stands for none.
    private static final int ARROW = 0;
    private static final int CHILD = 1;
    private static final int SIBLING = 2;
    private static final int VALUE = 3;
    private static final int WIDTH = 4;

    private final Map<Long, Integer> roots = new HashMap<>();
    private int[] nodes = new int[16 * WIDTH];
    private int end = WIDTH;

    /** Stores a value, unless the monomial has one. */
    public void putIfAbsent(int position, Path path, int value) {
        int node = roots.computeIfAbsent(rootKey(position, path, 0), key -> newNode(-1, 0));
        for (int i = 0; i < path.length(); i++) {
            int child = child(node, path.arrowIndex(i));
            if (child == 0) {
                child = newNode(path.arrowIndex(i), nodes[node + CHILD]);
                nodes[node + CHILD] = child;
            }
            node = child;
        }
        if (nodes[node + VALUE] < 0) {
            nodes[node + VALUE] = value;
        }
    }

    /** Returns the least value at a prefix of the path less its first {@code from} arrows, or -1. */
    public int leastAtPrefix(int position, Path path, int from) {
        int least = -1;
        int node = roots.getOrDefault(rootKey(position, path, from), 0);
        for (int i = from; node != 0; i++) {
            int value = nodes[node + VALUE];
            if (value >= 0 && (least < 0 || value < least)) {
                least = value;
            }
            node = i < path.length() ? child(node, path.arrowIndex(i)) : 0;
        }
        return least;
    }

    /** Returns the values at the path less its first {@code from} arrows, and at all its extensions. */
    public List<Integer> extensions(int position, Path path, int from) {
        return values(find(position, path, from));
    }

    /** Removes and returns the values at a monomial and at all its extensions. */
    public List<Integer> removeExtensions(int position, Path path) {
        int node = find(position, path, 0);
        List<Integer> removed = values(node);
        if (node != 0) {
            nodes[node + CHILD] = 0;
            nodes[node + VALUE] = -1;
        }
        return removed;
    }

    private List<Integer> values(int top) {
        if (top == 0) {
            return List.of();
        }
        List<Integer> values = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        open.push(top);
        while (!open.isEmpty()) {
            int node = open.pop();
            if (nodes[node + VALUE] >= 0) {
                values.add(nodes[node + VALUE]);
            }
            for (int child = nodes[node + CHILD]; child != 0; child = nodes[child + SIBLING]) {
                open.push(child);
            }
        }
        return values;
    }

    private int find(int position, Path path, int from) {
        int node = roots.getOrDefault(rootKey(position, path, from), 0);
        for (int i = from; node != 0 && i < path.length(); i++) {
            node = child(node, path.arrowIndex(i));
        }
        return node;
    }

    private int child(int node, int arrow) {
        int child = nodes[node + CHILD];
        while (child != 0 && nodes[child + ARROW] != arrow) {
            child = nodes[child + SIBLING];
        }
        return child;
    }

    private int newNode(int arrow, int sibling) {
        if (end == nodes.length) {
            nodes = Arrays.copyOf(nodes, (int) Math.min(Integer.MAX_VALUE, 2L * end));
        }
        int node = end;
        end += WIDTH;
        nodes[node + ARROW] = arrow;
        nodes[node + SIBLING] = sibling;
        nodes[node + VALUE] = -1;
        return node;
    }

    private static long rootKey(int position, Path path, int from) {
        return (long) position * path.quiver().vertices().size()
                + path.vertexAt(from).index();
    }
}
