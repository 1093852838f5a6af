package dev.fletch.engine.groebner.internal.regular;

import dev.fletch.engine.groebner.internal.words.IntStack;
import dev.fletch.engine.internal.Budget;

/** Composes relations between paths, each given by an automaton of pairs whose marks are 0 and 1. */
final class Composition {
    private static final int LARGEST_TABLE = 1 << 23;

    private final Letters letters;
    private final SparseAutomaton left;
    private final SparseAutomaton right;
    private final int[] starts;
    private final int[] middle;
    private final int[] last;

    // The pairs of states that are reached, and the number plus 1 of each: in a table if it fits, or else hashed.
    private final IntStack pairs = new IntStack();
    private final int[] numbers;
    private final SequenceTable hashed = new SequenceTable();
    private final SparseAutomaton.Builder product = new SparseAutomaton.Builder();

    private Composition(SparseAutomaton one, SparseAutomaton other, Letters letters) {
        this.letters = letters;
        left = endless(one, letters);
        right = endless(other, letters);
        starts = right.byFirstLetter(letters);
        middle = left.secondLetters(letters);
        last = right.secondLetters(letters);
        numbers = new int[(long) left.size() * right.size() <= LARGEST_TABLE ? left.size() * right.size() : 0];
    }

    /** Returns the least automaton of the pairs (u, w) for which some v has (u, v) in one and (v, w) in the other. */
    static SparseAutomaton of(SparseAutomaton one, SparseAutomaton other, Letters letters, Budget budget) {
        Composition work = new Composition(one, other, letters);
        budget.spend(work.numbers.length / 16);
        for (int state = work.number(0, 0); 2 * state < work.pairs.size(); state++) {
            budget.spend(work.expand(work.pairs.get(2 * state), work.pairs.get(2 * state + 1)));
        }
        return withoutEnds(work.product.build().trimmed(letters), letters).minimal(letters, budget);
    }

    private int number(int p, int q) {
        int count = pairs.size() / 2;
        if (numbers.length > 0 && numbers[p * right.size() + q] == 0) {
            numbers[p * right.size() + q] = count + 1;
        }
        int number = numbers.length > 0 ? numbers[p * right.size() + q] - 1 : hashed.number(p, q, 0);
        if (number == count) {
            pairs.push(p);
            pairs.push(q);
        }
        return number;
    }

    private long expand(int p, int q) {
        long work = 1;
        for (int edge = left.first[p]; edge < left.first[p + 1]; edge++) {
            int row = letters.pair(q, middle[edge]);
            for (int next = starts[row]; next < starts[row + 1]; next++) {
                product.edge(
                        left.label[edge] - middle[edge] + last[next], number(left.target[edge], right.target[next]));
            }
            work += 1 + 2L * (starts[row + 1] - starts[row]);
        }
        product.endState(p == left.size() - 1 && q == right.size() - 1 ? 1 : 0);
        return work;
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
