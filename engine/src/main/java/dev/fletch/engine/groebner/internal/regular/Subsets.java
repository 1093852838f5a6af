package dev.fletch.engine.groebner.internal.regular;

import dev.fletch.engine.internal.Budget;
import java.util.Arrays;

/** The subset construction. */
final class Subsets {
    private final SparseAutomaton given;
    private final SequenceTable subsets = new SequenceTable();

    // The targets under each label, for the subset at hand.
    private final int[][] reached;
    private final int[] counts;
    private final int[] labels;

    private Subsets(SparseAutomaton given, int alphabet) {
        this.given = given;
        reached = new int[alphabet][4];
        counts = new int[alphabet];
        labels = new int[alphabet];
    }

    /** Returns a deterministic automaton that gives each word the union of its marks. */
    static SparseAutomaton determinize(SparseAutomaton given, Letters letters, Budget budget) {
        Subsets work = new Subsets(given, letters.pair(letters.pad + 1, 0));
        SparseAutomaton.Builder out = new SparseAutomaton.Builder();
        for (int subset = work.subsets.number(new int[1]); subset < work.subsets.size(); subset++) {
            budget.spend(work.expand(subset, out));
        }
        return out.build();
    }

    private long expand(int subset, SparseAutomaton.Builder out) {
        long mark = 0;
        long work = 1;
        int used = 0;
        for (int i = 0; i < subsets.length(subset); i++) {
            int state = subsets.get(subset, i);
            mark |= given.mark[state];
            for (int edge = given.first[state]; edge < given.first[state + 1]; edge++) {
                int label = given.label[edge];
                if (counts[label] == 0) {
                    labels[used++] = label;
                } else if (counts[label] == reached[label].length) {
                    reached[label] = Arrays.copyOf(reached[label], 2 * counts[label]);
                }
                reached[label][counts[label]++] = given.target[edge];
            }
        }
        for (int k = 0; k < used; k++) {
            int label = labels[k];
            work += 2L + counts[label];
            out.edge(label, subsets.number(reached[label], sortDistinct(reached[label], counts[label])));
            counts[label] = 0;
        }
        out.endState(mark);
        return work;
    }

    /** Sorts the first so many items, at least one, and returns how many are left without repeats. */
    private static int sortDistinct(int[] items, int count) {
        if (count > 1) {
            Arrays.sort(items, 0, count);
        }
        int kept = 1;
        for (int i = 1; i < count; i++) {
            if (items[i] != items[kept - 1]) {
                items[kept++] = items[i];
            }
        }
        return kept;
    }
}
