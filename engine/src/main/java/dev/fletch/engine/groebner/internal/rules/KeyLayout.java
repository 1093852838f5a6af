package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.quiver.Path;

/**
 * Writes a path as a string of bits, in a few longs, so that paths from one vertex compare as unsigned numbers. A key
 * is a zero bit, a field for each row of weights, the letters, and zeros. No field straddles two longs.
 */
public final class KeyLayout {
    private final Alphabet alphabet;
    private final int[][] weights;
    private final int width;
    private final int[] fieldEnds;
    private final int header;

    private KeyLayout(Alphabet alphabet, int[][] weights, int width) {
        this.alphabet = alphabet;
        this.weights = weights;
        this.width = width;
        fieldEnds = new int[weights.length];
        int end = 1;
        for (int r = 0; r < weights.length; r++) {
            long heaviest = 1;
            for (int weight : weights[r]) {
                heaviest = Math.max(heaviest, weight);
            }
            int bits = 64 - Long.numberOfLeadingZeros(heaviest * (64L * width / alphabet.bits()));
            end = (end % 64 + bits > 64 ? (end / 64 + 1) * 64 : end) + bits;
            fieldEnds[r] = end;
        }
        header = end;
    }

    /** Returns a narrow layout for paths of {@code length}. It depends on nothing else than its width. */
    public static KeyLayout holding(Alphabet alphabet, int[][] weights, int length) {
        KeyLayout layout = new KeyLayout(alphabet, weights, 1);
        while (layout.capacity() < Math.max(length, 1)) {
            layout = new KeyLayout(alphabet, weights, layout.width + 1 + layout.width / 4);
        }
        return layout;
    }

    /** Returns the alphabet. */
    public Alphabet alphabet() {
        return alphabet;
    }

    /** Returns the number of longs in a key. */
    public int width() {
        return width;
    }

    /** Returns the number of bits before the first letter. */
    public int header() {
        return header;
    }

    /** Returns the length of the longest path that fits. */
    public int capacity() {
        return (64 * width - header) / alphabet.bits();
    }

    /** Adds the key of a word to the zeros at {@code offset}. */
    public void write(int[] word, long[] keys, int offset) {
        addWeights(word, 1, keys, offset);
        writeLetters(word, header, keys, offset);
    }

    boolean isWeighted() {
        return weights.length > 0;
    }

    void addWeights(int[] word, long sign, long[] keys, int offset) {
        for (int r = 0; r < weights.length; r++) {
            long weight = 0;
            for (int arrow : word) {
                weight += weights[r][arrow];
            }
            keys[offset + (fieldEnds[r] - 1) / 64] += (sign * weight) << (-fieldEnds[r] & 63);
        }
    }

    /** Writes the letters of a path from the top bit of the long at {@code offset}, and returns how many bits. */
    int writeLetters(Path path, long[] keys, int offset) {
        int bits = alphabet.bits();
        int length = path.length();
        if (length * bits > 64) {
            writeLetters(path.arrowIndices(), 0, keys, offset);
        } else {
            long letters = 0;
            for (int i = 0; i < length; i++) {
                letters = letters << bits | alphabet.letter(path.arrowIndex(i));
            }
            keys[offset] = letters << (64 - length * bits);
        }
        return length * bits;
    }

    private void writeLetters(int[] word, int position, long[] keys, int offset) {
        int bits = alphabet.bits();
        for (int i = 0; i < word.length; i++) {
            int at = position + i * bits;
            long letter = (long) alphabet.letter(word[i]) << (64 - bits);
            keys[offset + (at >> 6)] |= letter >>> (at & 63);
            if ((at & 63) + bits > 64) {
                keys[offset + (at >> 6) + 1] |= letter << (-at & 63);
            }
        }
    }

    /** Returns letter {@code i} of the key at {@code offset}, or 0 past its end. */
    public int letter(long[] keys, int offset, int i) {
        int bits = alphabet.bits();
        int at = header + i * bits;
        long window = keys[offset + (at >> 6)] << (at & 63);
        if ((at & 63) + bits > 64) {
            window |= keys[offset + (at >> 6) + 1] >>> (-at & 63);
        }
        return (int) (window >>> (64 - bits));
    }

    /** Returns the length of the path whose key is at {@code offset}. */
    public int length(long[] keys, int offset) {
        int last = width - 1;
        while (last > 0 && keys[offset + last] == 0) {
            last--;
        }
        int end = 64 * (last + 1) - Long.numberOfTrailingZeros(keys[offset + last]);
        return end <= header ? 0 : (end - header + alphabet.bits() - 1) / alphabet.bits();
    }

    /** Returns the path from {@code source} whose key is at {@code offset}. */
    public Path path(int source, long[] keys, int offset) {
        int[] word = new int[length(keys, offset)];
        int vertex = source;
        for (int i = 0; i < word.length; i++) {
            word[i] = alphabet.arrow(vertex, letter(keys, offset, i));
            vertex = alphabet.target(word[i]);
        }
        return alphabet.path(source, word, word.length);
    }
}
