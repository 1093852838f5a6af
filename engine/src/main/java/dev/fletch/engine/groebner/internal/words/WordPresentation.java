package dev.fletch.engine.groebner.internal.words;

import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.groebner.internal.rules.Alphabet;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A quiver, an order and equations between words: a monoid or a category, perhaps with a zero. Immutable. */
public final class WordPresentation {
    final Quiver quiver;
    final Alphabet alphabet;
    final boolean homogeneous;
    final boolean deglex;

    private final List<WordEquation> relations;
    private final boolean hasZero;
    private final PathOrder order;
    private final int[] sources;
    private final int[] inverses;

    /** Takes the quiver and the order of an algebra. Any order will do. */
    public WordPresentation(PathAlgebra algebra, List<WordEquation> relations) {
        quiver = algebra.quiver();
        alphabet = new Alphabet(quiver);
        order = algebra.order();
        deglex = order.equals(PathOrder.DEGLEX);
        this.relations = new ArrayList<>(relations);
        this.relations.sort(new Comparator<>() {
            @Override
            public int compare(WordEquation first, WordEquation second) {
                return Integer.compare(first.length(), second.length());
            }
        });
        boolean graded = true;
        boolean zero = false;
        for (WordEquation relation : relations) {
            zero |= relation.right == null;
            graded &= relation.right == null || relation.right.length == relation.left.length;
        }
        homogeneous = graded;
        hasZero = zero;
        sources = new int[quiver.arrows().size()];
        for (Arrow arrow : quiver.arrows()) {
            sources[arrow.index()] = arrow.source().index();
        }
        inverses = findInverses();
    }

    private int[] findInverses() {
        int[] found = new int[sources.length];
        Arrays.fill(found, -1);
        Set<Long> cancelling = new HashSet<>();
        for (WordEquation relation : relations) {
            if (relation.left.length == 2 && relation.right != null && relation.right.length == 0) {
                int a = relation.left[0];
                int b = relation.left[1];
                cancelling.add((long) a << 32 | b);
                if (found[a] < 0 && found[b] < 0 && cancelling.contains((long) b << 32 | a)) {
                    found[a] = b;
                    found[b] = a;
                }
            }
        }
        return found;
    }

    /** Returns the relations, shortest first. The list must not be changed. */
    public List<WordEquation> relations() {
        return relations;
    }

    /** Returns whether some relation says that a path is zero. */
    public boolean hasZero() {
        return hasZero;
    }

    /** Returns the arrow that the relations plainly make the inverse of this one on both sides, or -1. */
    public int inverse(int arrow) {
        return inverses[arrow];
    }

    int arrows() {
        return sources.length;
    }

    int source(int arrow) {
        return sources[arrow];
    }

    /** Returns where a word from a vertex ends. */
    int target(int source, int[] word) {
        return word.length == 0 ? source : alphabet.target(word[word.length - 1]);
    }

    /** Compares two words, each from its vertex, in the order of paths. */
    int compare(int firstSource, int[] first, int secondSource, int[] second) {
        if (!deglex || first.length + second.length == 0) {
            return order.compare(
                    WordEquation.path(quiver, firstSource, first), WordEquation.path(quiver, secondSource, second));
        }
        if (first.length != second.length) {
            return first.length - second.length;
        }
        int at = 0;
        while (at < first.length - 1 && first[at] == second[at]) {
            at++;
        }
        return second[at] - first[at];
    }

    /** Sorts rules by ascending tips. */
    void sort(List<WordEquation> rules) {
        rules.sort(new Comparator<>() {
            @Override
            public int compare(WordEquation first, WordEquation second) {
                return WordPresentation.this.compare(first.source, first.left, second.source, second.left);
            }
        });
    }
}
