package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers the arrows that leave each vertex from 1, least first. A path is then its source and a word of small
 * letters, and words from one source compare as their paths do from the left.
 */
public final class Alphabet {
    private final Quiver quiver;
    private final int[] letters;
    private final int[] targets;
    private final int[][] arrows;
    private final int most;
    private final int bits;
    private final byte[] wholeLetters = new byte[2 * Long.SIZE]; // in each number of bits

    /** Numbers the arrows of {@code quiver}. */
    public Alphabet(Quiver quiver) {
        this.quiver = quiver;
        letters = new int[quiver.arrows().size()];
        targets = new int[letters.length];
        arrows = new int[quiver.vertices().size()][];
        int widest = 1;
        for (Vertex vertex : quiver.vertices()) {
            List<Arrow> leaving = quiver.arrowsFrom(vertex);
            arrows[vertex.index()] = new int[leaving.size() + 1];
            int letter = leaving.size();
            for (Arrow arrow : leaving) {
                letters[arrow.index()] = letter;
                targets[arrow.index()] = arrow.target().index();
                arrows[vertex.index()][letter--] = arrow.index();
            }
            widest = Math.max(widest, leaving.size());
        }
        most = widest;
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(most);
        for (int i = 0; i < wholeLetters.length; i++) {
            wholeLetters[i] = (byte) (i / bits);
        }
    }

    /** Returns the quiver. */
    public Quiver quiver() {
        return quiver;
    }

    /** Returns the number of vertices. */
    public int vertices() {
        return arrows.length;
    }

    /** Returns how many bits hold any letter. */
    public int bits() {
        return bits;
    }

    /** Returns the greatest letter of all. */
    public int maxOutDegree() {
        return most;
    }

    /** Returns the greatest letter at a vertex. */
    public int outDegree(int vertex) {
        return arrows[vertex].length - 1;
    }

    /** Returns the letter of an arrow. */
    public int letter(int arrow) {
        return letters[arrow];
    }

    /** Returns the arrow that a letter stands for at a vertex. */
    public int arrow(int vertex, int letter) {
        return arrows[vertex][letter];
    }

    /** Returns the vertex where an arrow ends. */
    public int target(int arrow) {
        return targets[arrow];
    }

    /** Returns how many letters fit in fewer than 128 bits. */
    public int wholeLetters(int room) {
        return wholeLetters[room];
    }

    /** Returns how many letters a long holds from its top bit down. Its lowest bit is 0. */
    public int length(long word) {
        return wholeLetters[Long.SIZE - 1 + bits - Long.numberOfTrailingZeros(word)];
    }

    /** Returns the path from {@code source} whose letters such a long holds. */
    public Path path(int source, long word) {
        int[] indices = new int[length(word)];
        int vertex = source;
        for (int i = 0; i < indices.length; i++) {
            indices[i] = arrows[vertex][(int) (word << (i * bits) >>> -bits)];
            vertex = targets[indices[i]];
        }
        return path(source, indices, indices.length);
    }

    /** Returns the path along the first {@code length} of these arrows, from {@code source}. */
    public Path path(int source, int[] word, int length) {
        if (length == 0) {
            return quiver.path(quiver.vertices().get(source));
        }
        return quiver.path(length == word.length ? word : Arrays.copyOf(word, length));
    }
}
