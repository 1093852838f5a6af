package dev.fletch.engine.groebner.internal.regular;

import dev.fletch.engine.internal.Budget;
import java.util.Arrays;

/**
 * Multiplies the arrows of a path into its source, one at a time. For one thread.
 *
 * <p>Where w*x is not normal, it reads w backwards, keeping the set of the multiplier's states from which the rest of w
 * has a product with x. It stops once the unchanged prefix leads into that set, and then reads forwards through the
 * sets. So an arrow costs as much as the suffix that it changes. The sets and the steps between them are remembered.
 */
final class PathMultiplier {
    // In ints. Beyond it the sets are forgotten.
    private static final int MOST_REMEMBERED = 1 << 22;
    private static final int SHORT_PATH = 64;

    private final Letters letters;
    private final int arrows;
    private final WordAcceptor acceptor;
    private final SparseAutomaton multiplier;
    private final int[] starts;
    private final int[] second;
    private final int[] unchanged; // the state after a state and a pair of one arrow twice, or -1

    private final byte[] cancelling; // for two arrows: 1 if their product is a vertex, -1 if not, 0 if unknown

    private SequenceTable sets = new SequenceTable();
    private int[] lastSets; // for each x, plus 1, or 0 if unknown
    private int[] earlierSets = new int[0]; // likewise, for each set and arrow

    // The normal form so far, and for each of its prefixes u the states after u and after (u, u), and a set.
    private int[] word = new int[0];
    private int[] accepted = new int[0];
    private int[] diagonal = new int[0];
    private int[] suffixSet = new int[0];
    private int length;

    PathMultiplier(WordAcceptor acceptor, SparseAutomaton multiplier) {
        this.letters = acceptor.letters;
        this.arrows = letters.pad;
        this.acceptor = acceptor;
        this.multiplier = multiplier;
        starts = multiplier.byFirstLetter(letters);
        second = multiplier.secondLetters(letters);
        unchanged = new int[multiplier.size() * arrows];
        Arrays.fill(unchanged, -1);
        for (int state = 0; state < multiplier.size(); state++) {
            for (int edge = multiplier.first[state]; edge < multiplier.first[state + 1]; edge++) {
                if (second[edge] == letters.first(multiplier.label[edge])) {
                    unchanged[state * arrows + second[edge]] = multiplier.target[edge];
                }
            }
        }
        lastSets = new int[arrows];
        cancelling = new byte[arrows * arrows];
    }

    /** Returns the normal form of a path, in time at most quadratic in its length. */
    int[] normalForm(int[] path, Budget budget) {
        return product(path.length <= SHORT_PATH ? path : cancelled(path, budget), budget);
    }

    // An arrow and its inverse could otherwise rewrite a long suffix, and then rewrite it back.
    private int[] cancelled(int[] path, Budget budget) {
        int[] kept = new int[path.length];
        int count = 0;
        for (int arrow : path) {
            if (count > 0 && cancels(kept[count - 1], arrow, budget)) {
                count--;
            } else {
                kept[count++] = arrow;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private boolean cancels(int one, int other, Budget budget) {
        if (cancelling[one * arrows + other] == 0) {
            cancelling[one * arrows + other] = (byte) (product(new int[] {one, other}, budget).length == 0 ? 1 : -1);
        }
        return cancelling[one * arrows + other] > 0;
    }

    private int[] product(int[] path, Budget budget) {
        if (word.length <= path.length) {
            word = new int[path.length + 1];
            accepted = new int[word.length];
            diagonal = new int[word.length];
            suffixSet = new int[word.length];
        }
        length = 0;
        budget.spend(path.length);
        for (int arrow : path) {
            if (acceptor.next(accepted[length], arrow) >= 0) {
                push(arrow);
            } else {
                budget.spend(multiply(arrow));
            }
        }
        return Arrays.copyOf(word, length);
    }

    private void push(int arrow) {
        word[length] = arrow;
        accepted[length + 1] = acceptor.next(accepted[length], arrow);
        diagonal[length + 1] = diagonal[length] < 0 ? -1 : unchanged[diagonal[length] * arrows + arrow];
        length++;
    }

    // Returns the length of the suffix that was read again.
    private int multiply(int arrow) {
        if (sets.volume() + earlierSets.length > MOST_REMEMBERED) {
            sets = new SequenceTable();
            lastSets = new int[arrows];
            earlierSets = new int[0];
        }
        int end = length;
        int from = end;
        int set = lastSet(arrow);
        while (diagonal[from] < 0 || !contains(set, diagonal[from])) {
            suffixSet[from--] = set;
            int known = earlierSets[set * arrows + word[from]];
            set = known > 0 ? known - 1 : earlierSet(set, word[from]);
        }
        int state = diagonal[from];
        length = from;
        for (int at = from; at < end; at++) {
            int edge = starts[letters.pair(state, word[at])];
            while (!contains(suffixSet[at + 1], multiplier.target[edge])) {
                edge++;
            }
            state = multiplier.target[edge];
            if (second[edge] != arrows) {
                push(second[edge]);
            }
        }
        if (!Letters.has(multiplier.mark[state], arrow)) {
            push(second[lastEdge(state, arrow)]);
        }
        return end - from;
    }

    private boolean contains(int set, int state) {
        return (sets.get(set, state >>> 5) >>> state & 1) != 0;
    }

    // The edge that makes the product with an arrow longer than w, or -1.
    private int lastEdge(int state, int arrow) {
        for (int edge = starts[letters.pair(state, arrows)]; edge < multiplier.first[state + 1]; edge++) {
            if (Letters.has(multiplier.mark[multiplier.target[edge]], arrow)) {
                return edge;
            }
        }
        return -1;
    }

    private int lastSet(int arrow) {
        if (lastSets[arrow] == 0) {
            int[] bits = new int[multiplier.size() / 32 + 1];
            for (int state = 0; state < multiplier.size(); state++) {
                if (Letters.has(multiplier.mark[state], arrow) || lastEdge(state, arrow) >= 0) {
                    bits[state >>> 5] |= 1 << state;
                }
            }
            lastSets[arrow] = number(bits) + 1;
        }
        return lastSets[arrow] - 1;
    }

    private int earlierSet(int set, int arrow) {
        int[] bits = new int[multiplier.size() / 32 + 1];
        for (int state = 0; state < multiplier.size(); state++) {
            int row = letters.pair(state, arrow);
            for (int edge = starts[row]; edge < starts[row + 1]; edge++) {
                bits[state >>> 5] |= (contains(set, multiplier.target[edge]) ? 1 : 0) << state;
            }
        }
        int earlier = number(bits);
        earlierSets[set * arrows + arrow] = earlier + 1;
        return earlier;
    }

    private int number(int[] bits) {
        int set = sets.number(bits);
        if (earlierSets.length < sets.size() * arrows) {
            earlierSets = Arrays.copyOf(earlierSets, 2 * sets.size() * arrows);
        }
        return set;
    }
}
