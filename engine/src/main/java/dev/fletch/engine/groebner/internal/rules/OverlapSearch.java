package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the shortest overlaps that are not yet resolved, by walking the trie of tips. No queue of pairs is kept.
 *
 * <p>An overlap that holds a third tip follows from two shorter ones (the chain criterion), so a walk ends at the
 * first tip that it meets. Overlaps of two paths with no tails are skipped too.
 */
public final class OverlapSearch {
    private final RuleIndex index;
    private final OverlapSchedule schedule;
    private final Budget budget;
    private final int maxLength;

    // Of the tips at or below each state.
    private final int[] shortest;
    private final int[] longest;
    private final boolean[] hasTail;

    private final List<PendingRow> found = new ArrayList<>();
    private int bound;
    private boolean beyond;
    private int[] stack = new int[64];

    /** Searches among overlaps no longer than {@code bound}. No tip of the index may lie within another. */
    public OverlapSearch(RuleIndex index, OverlapSchedule schedule, int bound, int maxLength, Budget budget) {
        this.index = index;
        this.schedule = schedule;
        this.bound = bound;
        this.budget = budget;
        this.maxLength = maxLength;
        shortest = new int[index.states()];
        longest = new int[index.states()];
        hasTail = new boolean[index.states()];
        summarise();
        for (int r = 0; r < index.size(); r++) {
            searchFrom(r);
        }
    }

    /** Returns the overlaps, all of one length, which is within the degree limit. */
    public List<PendingRow> rows() {
        return found;
    }

    /** Returns whether an overlap past the degree limit was met. If there are no rows, then whether there is one. */
    public boolean foundBeyondLimit() {
        return beyond;
    }

    private void summarise() {
        Arrays.fill(shortest, Integer.MAX_VALUE / 2);
        for (int r = 0; r < index.size(); r++) {
            int state = index.end(r);
            shortest[state] = index.depth(state);
            longest[state] = index.depth(state);
            hasTail[state] = index.rule(r).size() > 1;
        }
        for (int state = index.states() - 1; state >= index.alphabet().vertices(); state--) {
            int parent = index.parent(state);
            shortest[parent] = Math.min(shortest[parent], shortest[state]);
            longest[parent] = Math.max(longest[parent], longest[state]);
            hasTail[parent] |= hasTail[state];
        }
    }

    private void searchFrom(int rule) {
        Rule first = index.rule(rule);
        int start = index.failure(index.end(rule));
        long steps = 1;
        for (int shared = start; index.depth(shared) > 0; shared = index.failure(shared)) {
            steps += walk(first, shared, start, first.tip.length - index.depth(shared));
        }
        budget.spend(steps);
    }

    /** Walks down from {@code shared} to the second tips, with the automaton alongside to see any third. */
    private long walk(Rule first, int shared, int start, int offset) {
        long steps = 1;
        int size = push(0, shared, start);
        while (size > 0) {
            int state = stack[--size];
            int node = stack[--size];
            if (offset + shortest[node] > bound
                    || offset + longest[node] < schedule.floor()
                    || !(hasTail[node] || first.size() > 1)) {
                continue;
            }
            if (index.match(state) >= 0) {
                if (state == node) {
                    offer(first, index.rule(index.match(state)), offset + index.depth(node));
                }
                continue;
            }
            int letters = index.alphabet().outDegree(index.vertex(node));
            steps += letters;
            for (int letter = 1; letter <= letters; letter++) {
                int child = index.next(node, letter);
                if (index.parent(child) == node) {
                    size = push(size, child, index.next(state, letter));
                }
            }
        }
        return steps;
    }

    private int push(int size, int node, int state) {
        if (size == stack.length) {
            stack = Arrays.copyOf(stack, 2 * size);
        }
        stack[size] = node;
        stack[size + 1] = state;
        return size + 2;
    }

    private void offer(Rule first, Rule second, int length) {
        if (schedule.isResolved(length, Math.max(first.age(), second.age()))) {
            return;
        }
        if (length > maxLength) {
            beyond = true;
            bound = maxLength;
            return;
        }
        if (length < bound) {
            found.clear();
            bound = length;
        }
        found.add(new PendingRow(first, second, length));
    }
}
