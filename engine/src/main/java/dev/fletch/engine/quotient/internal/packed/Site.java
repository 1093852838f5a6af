package dev.fletch.engine.quotient.internal.packed;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.internal.rules.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The small algebra of one site, and the field of bits that holds its part of a monomial. The code of a normal word is
 * its place in a list that starts with the empty word. Immutable.
 */
final class Site {
    private static final int LARGEST = 32;

    final int[] letters;
    final List<int[]> words;
    final int bits;
    final int word; // which machine word
    final int shift;
    // The product of two codes has the terms from starts[left << bits | right] up to the next start.
    final int[] starts;
    final int[] codes;
    final int[] constants; // the number of each term's coefficient
    private final int[] children;

    /** Takes the bits after the first {@code used}, and numbers the coefficients that it needs in {@code scalars}. */
    Site(
            int[] letters,
            List<int[]> words,
            int used,
            Quiver quiver,
            PackedMonomials.NormalForms normalForms,
            Map<Scalar, Integer> scalars) {
        this.letters = letters;
        this.words = words;
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(words.size() - 1);
        boolean fits = used % Long.SIZE + bits <= Long.SIZE;
        word = used / Long.SIZE + (fits ? 0 : 1);
        shift = fits ? used % Long.SIZE : 0;
        children = new int[words.size() * letters.length];
        Arrays.fill(children, -1);
        for (int code = 1; code < words.size(); code++) {
            int[] spelt = words.get(code);
            int parent = 0;
            for (int i = 0; i + 1 < spelt.length; i++) {
                parent = child(parent, spelt[i]);
            }
            children[parent * letters.length + Arrays.binarySearch(letters, spelt[spelt.length - 1])] = code;
        }
        starts = new int[(1 << (2 * bits)) + 1];
        IntList allCodes = new IntList();
        IntList allConstants = new IntList();
        for (int pair = 0; pair + 1 < starts.length; pair++) {
            int left = pair >> bits;
            int right = pair & ((1 << bits) - 1);
            if (Math.min(left, right) > 0 && Math.max(left, right) < words.size()) {
                Element product = normalForms.of(quiver.path(words.get(left)).times(quiver.path(words.get(right))));
                for (int i = 0; i < product.size(); i++) {
                    allCodes.add(code(product.path(i)));
                    Integer known = scalars.putIfAbsent(product.coefficient(i), scalars.size());
                    allConstants.add(known == null ? scalars.size() - 1 : known);
                }
            }
            starts[pair + 1] = allCodes.size();
        }
        codes = allCodes.toArray();
        constants = allConstants.toArray();
    }

    /** Returns the normal words in some letters, shortest first, or null if they are too many. */
    static @Nullable List<int[]> normalWords(int[] letters, Quiver quiver, PackedMonomials.NormalForms normalForms) {
        List<int[]> words = new ArrayList<>();
        words.add(new int[0]);
        for (int head = 0; head < words.size() && words.size() <= LARGEST; head++) {
            for (int i = 0; i < letters.length && words.size() <= LARGEST; i++) {
                int[] longer = Arrays.copyOf(words.get(head), words.get(head).length + 1);
                longer[longer.length - 1] = letters[i];
                Path path = quiver.path(longer);
                Element form = normalForms.of(path);
                if (!form.isZero() && form.tip().equals(path)) {
                    words.add(longer);
                }
            }
        }
        return words.size() <= LARGEST ? words : null;
    }

    /** Returns the code of a word followed by one of this site's letters, or -1 if that is not normal. */
    int child(int code, int letter) {
        return children[code * letters.length + Arrays.binarySearch(letters, letter)];
    }

    private int code(Path normal) {
        int code = 0;
        for (int i = 0; i < normal.length(); i++) {
            code = child(code, normal.arrowIndex(i));
        }
        return code;
    }

    /** Returns this site's code in its machine word of a monomial. */
    int read(long packed) {
        return (int) (packed >>> shift) & ((1 << bits) - 1);
    }

    long mask() {
        return ((1L << bits) - 1) << shift;
    }

    /** Returns whether the letters of each word are in order. */
    boolean isSorted(boolean ascending) {
        for (int[] spelt : words) {
            for (int i = 1; i < spelt.length; i++) {
                if (ascending ? spelt[i - 1] > spelt[i] : spelt[i - 1] < spelt[i]) {
                    return false;
                }
            }
        }
        return true;
    }
}
