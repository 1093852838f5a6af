package dev.fletch.engine.groebner.internal.regular;

import java.util.Arrays;

/**
 * A deterministic automaton of paths in which every state accepts. State 0 stands for all the vertices and has mark 1;
 * any other has the mark 2 plus the vertex where its paths end. Immutable.
 */
final class WordAcceptor {
    final Letters letters;
    final SparseAutomaton automaton;
    private final int[] next;

    WordAcceptor(Letters letters, SparseAutomaton automaton) {
        this.letters = letters;
        this.automaton = automaton;
        next = new int[Math.multiplyExact(automaton.size(), letters.pad)];
        Arrays.fill(next, -1);
        for (int state = 0; state < automaton.size(); state++) {
            for (int edge = automaton.first[state]; edge < automaton.first[state + 1]; edge++) {
                next[state * letters.pad + automaton.label[edge]] = automaton.target[edge];
            }
        }
    }

    int size() {
        return automaton.size();
    }

    /** Returns the state after an arrow, or -1. */
    int next(int state, int arrow) {
        return next[state * letters.pad + arrow];
    }

    /** Returns the vertex of a state, or -1 for state 0. */
    int vertex(int state) {
        return (int) automaton.mark[state] - 2;
    }

    /** Returns the set of arrows that start where the paths of a state end, whether or not they are accepted. */
    long composable(int state) {
        return state == 0 ? (1L << letters.pad) - 1 : letters.leaving[vertex(state)];
    }
}
