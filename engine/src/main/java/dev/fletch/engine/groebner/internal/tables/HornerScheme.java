package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.Alphabet;
import java.util.Arrays;

/**
 * Terms of one length in Horner's form, with common suffixes taken out: the sum of the children, or else one term's
 * coefficient, times some letters. Immutable.
 */
final class HornerScheme {
    /** The summands, or none. */
    final HornerScheme[] children;

    /** The number of the term, if there are no children. */
    final int term;

    /** The position in the terms of the first of the letters. */
    final int start;

    final int[] letters;

    private HornerScheme(HornerScheme[] children, int term, int start, int[] letters) {
        this.children = children;
        this.term = term;
        this.start = start;
        this.letters = letters;
    }

    /** Returns the form of the terms from number {@code first} on, of which there is at least one. */
    static HornerScheme of(Element element, int first, Alphabet alphabet) {
        int[][] words = new int[element.size()][];
        long[] terms = new long[words.length - first];
        for (int k = first; k < words.length; k++) {
            words[k] = element.path(k).arrowIndices();
            terms[k - first] = k;
        }
        return of(words, terms, 0, terms.length, element.tip().length(), alphabet);
    }

    // An entry of terms has the term's number in its low half, and the arrow to sort by in its high half.
    private static HornerScheme of(int[][] words, long[] terms, int from, int to, int end, Alphabet alphabet) {
        int start = to - from == 1 ? 0 : end;
        while (start > 0 && agree(words, terms, from, to, start - 1)) {
            start--;
        }
        int[] letters = new int[end - start];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = alphabet.letter(words[(int) terms[from]][start + i]);
        }
        int count = 0;
        HornerScheme[] children = new HornerScheme[start == 0 ? 0 : 2];
        Arrays.sort(terms, from, to);
        for (int low = from, high = from; start > 0 && low < to; low = high) {
            while (high < to && terms[high] >> 32 == terms[low] >> 32) {
                high++;
            }
            children = count < children.length ? children : Arrays.copyOf(children, 2 * count);
            children[count++] = of(words, terms, low, high, start, alphabet);
        }
        return new HornerScheme(Arrays.copyOf(children, count), (int) terms[from], start, letters);
    }

    private static boolean agree(int[][] words, long[] terms, int from, int to, int position) {
        boolean agree = true;
        for (int i = from; i < to; i++) {
            int term = (int) terms[i];
            terms[i] = (long) words[term][position] << 32 | term;
            agree &= terms[i] >> 32 == terms[from] >> 32;
        }
        return agree;
    }
}
