package dev.fletch.engine.groebner.internal.regular;

import dev.fletch.engine.groebner.internal.words.KnuthBendix;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import java.util.Arrays;
import java.util.Objects;

/** The arrows of a quiver and a pad, as the labels of automata. A lesser index is a greater arrow. Immutable. */
final class Letters {
    /** The most arrows: a set of them is a long, and is stored as two ints that are not negative. */
    static final int MOST = 62;

    // How a second word compares with a first so far. Of the first three, each is better for rewriting than the next.
    static final int LESS = 0;
    static final int EQUAL = 1;
    static final int GREATER = 2;
    static final int SHORTER = 3;

    /** The number of arrows, which is also the letter that pads a word. */
    final int pad;

    final int[] source;
    final int[] target;

    /** The set of arrows that leave each vertex. */
    final long[] leaving;

    Letters(Quiver quiver) {
        pad = quiver.arrows().size();
        source = new int[pad];
        target = new int[pad];
        leaving = new long[quiver.vertices().size()];
        for (Arrow arrow : quiver.arrows()) {
            source[arrow.index()] = arrow.source().index();
            target[arrow.index()] = arrow.target().index();
            leaving[arrow.source().index()] |= 1L << arrow.index();
        }
    }

    int pair(int first, int second) {
        return first * (pad + 1) + second;
    }

    int first(int pair) {
        return pair / (pad + 1);
    }

    int second(int pair) {
        return pair % (pad + 1);
    }

    /** Returns the letter at a position of a padded word. */
    int at(int[] word, int position) {
        return position < word.length ? word[position] : pad;
    }

    /** Returns a letter as a word, which is empty for the pad. */
    int[] word(int letter) {
        return letter == pad ? new int[0] : new int[] {letter};
    }

    /** Returns how two words compare after an arrow more of the first and a letter more of the second. */
    int compared(int before, int first, int second) {
        if (second == pad) {
            return SHORTER;
        }
        return before != EQUAL || first == second ? before : second > first ? LESS : GREATER;
    }

    /** Returns what a path rewrites to, under rules that make no path zero. */
    int[] reduce(KnuthBendix rewriting, int[] word) {
        return word.length == 0 ? word : Objects.requireNonNull(rewriting.reduce(source[word[0]], word));
    }

    static boolean has(long arrows, int arrow) {
        return (arrows >>> arrow & 1) != 0;
    }

    static int[] join(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** Returns a word with the letters from {@code from} up to {@code to} replaced. */
    static int[] splice(int[] word, int from, int to, int[] replacement) {
        return join(join(Arrays.copyOf(word, from), replacement), Arrays.copyOfRange(word, to, word.length));
    }
}
