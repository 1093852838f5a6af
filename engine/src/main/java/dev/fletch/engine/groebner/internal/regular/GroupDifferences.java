package dev.fletch.engine.groebner.internal.regular;

import dev.fletch.engine.groebner.internal.words.IntStack;
import dev.fletch.engine.groebner.internal.words.KnuthBendix;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where every arrow has an inverse, prefixes u and v differ by the path d with u*d = v. */
final class GroupDifferences implements Differences {
    private final Letters letters;
    private final int[][] inverses;
    private final KnuthBendix rewriting;

    // Every reduced word that was met. The empty one is number 0, and stands for any vertex.
    private final SequenceTable words = new SequenceTable();
    private final IntStack kept = new IntStack();
    private final Map<Integer, Integer> states = new HashMap<>();

    // For each state and pair, the number of the next word plus 1, or 0 if that is not known yet.
    private final List<int[]> steps = new ArrayList<>();

    GroupDifferences(Letters letters, int[][] inverses, KnuthBendix rewriting) {
        this.letters = letters;
        this.inverses = inverses;
        this.rewriting = rewriting;
        keep(number(new int[0]));
    }

    @Override
    public int size() {
        return kept.size();
    }

    @Override
    public boolean add(int[] first, int[] second, Budget budget) {
        budget.spend(first.length);
        int state = 0;
        for (int i = 0; i < first.length; i++) {
            int word = step(state, first[i], letters.at(second, i), budget);
            int before = size();
            state = keep(word);
            if (size() > before) {
                keep(number(inverse(words.get(word))));
                budget.spend(letters.pair(letters.pad, 0));
            }
        }
        return state == 0;
    }

    private int keep(int word) {
        Integer known = states.putIfAbsent(word, size());
        if (known != null) {
            return known;
        }
        kept.push(word);
        steps.add(new int[letters.pair(letters.pad, 0)]);
        return size() - 1;
    }

    private int[] inverse(int[] word) {
        int[] inverse = new int[0];
        for (int arrow : word) {
            inverse = Letters.join(inverses[arrow], inverse);
        }
        return inverse;
    }

    private int number(int[] word) {
        return words.number(letters.reduce(rewriting, word));
    }

    private int step(int state, int first, int second, Budget budget) {
        int[] known = steps.get(state);
        int pair = letters.pair(first, second);
        if (known[pair] == 0) {
            int[] word = Letters.join(Letters.join(inverses[first], words.get(kept.get(state))), letters.word(second));
            budget.spend(8L + word.length);
            known[pair] = number(word) + 1;
        }
        return known[pair] - 1;
    }

    @Override
    public DifferenceMachine machine(Budget budget) {
        SparseAutomaton.Builder out = new SparseAutomaton.Builder();
        for (int state = 0; state < size(); state++) {
            int[] word = words.get(kept.get(state));
            budget.spend(letters.pair(letters.pad, 0));
            for (int first = 0; first < letters.pad; first++) {
                int from = word.length == 0 ? letters.source[first] : letters.source[word[0]];
                int to = word.length == 0 ? from : letters.target[word[word.length - 1]];
                for (int second = 0; second <= letters.pad && letters.source[first] == from; second++) {
                    Integer next = second == letters.pad || letters.source[second] == to
                            ? states.get(step(state, first, second, budget))
                            : null;
                    if (next != null) {
                        out.edge(letters.pair(first, second), next);
                    }
                }
            }
            out.endState(state == 0 ? 1 : 0);
        }
        // A least tip is longer than its tail by at most an arrow and the inverse of one.
        int mostPads = Arrays.stream(inverses).mapToInt(word -> word.length).reduce(0, Math::max);
        return new DifferenceMachine(letters, out.build(), mostPads);
    }
}
