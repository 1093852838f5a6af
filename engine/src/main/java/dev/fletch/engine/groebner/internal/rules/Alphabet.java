package dev.fletch.engine.groebner.internal.rules;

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
        return 32 - Integer.numberOfLeadingZeros(most);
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

    /** Returns the path along the first {@code length} of these arrows, from {@code source}. */
    public Path path(int source, int[] word, int length) {
        if (length == 0) {
            return quiver.path(quiver.vertices().get(source));
        }
        return quiver.path(length == word.length ? word : Arrays.copyOf(word, length));
    }
}
