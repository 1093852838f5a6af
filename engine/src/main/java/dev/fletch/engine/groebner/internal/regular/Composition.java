package dev.fletch.engine.groebner.internal.regular;

import dev.fletch.engine.internal.Budget;
import java.util.Arrays;

/** Composes relations between paths, each given by an automaton of pairs whose marks are 0 and 1. */
final class Composition {
    private Composition() {}

    /** Returns the least automaton of the pairs (u, w) for which some v has (u, v) in one and (v, w) in the other. */
    static SparseAutomaton of(SparseAutomaton one, SparseAutomaton other, Letters letters, Budget budget) {
        SparseAutomaton left = endless(one, letters);
        SparseAutomaton right = endless(other, letters);
        int[] starts = right.byFirstLetter(letters);
        int[] middle = Arrays.stream(left.label).map(letters::second).toArray();
        int[] last = Arrays.stream(right.label).map(letters::second).toArray();
        SequenceTable states = new SequenceTable();
        SparseAutomaton.Builder out = new SparseAutomaton.Builder();
        for (int state = states.number(0, 0, 0); state < states.size(); state++) {
            int p = states.get(state, 0);
            int q = states.get(state, 1);
            long work = 1;
            for (int edge = left.first[p]; edge < left.first[p + 1]; edge++) {
                int row = letters.pair(q, middle[edge]);
                for (int next = starts[row]; next < starts[row + 1]; next++) {
                    out.edge(
                            left.label[edge] - middle[edge] + last[next],
                            states.number(left.target[edge], right.target[next], 0));
                }
                work += 1 + 2L * (starts[row + 1] - starts[row]);
            }
            budget.spend(work);
            out.endState(p == one.size() && q == other.size() ? 1 : 0);
        }
        return withoutEnds(out.build(), letters).minimal(letters, budget);
    }

    // Lets an automaton go on reading two pads once it has accepted, in a last state.
    private static SparseAutomaton endless(SparseAutomaton given, Letters letters) {
        SparseAutomaton.Builder out = new SparseAutomaton.Builder();
        int pads = letters.pair(letters.pad, letters.pad);
        for (int state = 0; state < given.size(); state++) {
            for (int edge = given.first[state]; edge < given.first[state + 1]; edge++) {
                out.edge(given.label[edge], given.target[edge]);
            }
            if (given.mark[state] != 0) {
                out.edge(pads, given.size());
            }
            out.endState(0);
        }
        out.edge(pads, given.size());
        out.endState(1);
        return out.build();
    }

    // The middle path may outlast both others, so a state accepts if pairs of pads lead on to the end.
    private static SparseAutomaton withoutEnds(SparseAutomaton given, Letters letters) {
        int pads = letters.pair(letters.pad, letters.pad);
        boolean[] usable = new boolean[pads + 1];
        usable[pads] = true;
        int[] distance = given.distances(usable);
        SparseAutomaton.Builder out = new SparseAutomaton.Builder();
        for (int state = 0; state < given.size(); state++) {
            for (int edge = given.first[state]; edge < given.first[state + 1] && given.label[edge] < pads; edge++) {
                out.edge(given.label[edge], given.target[edge]);
            }
            out.endState(distance[state] < 0 ? 0 : 1);
        }
        return out.build();
    }
}
