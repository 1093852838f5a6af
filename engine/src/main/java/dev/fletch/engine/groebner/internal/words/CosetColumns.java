package dev.fletch.engine.groebner.internal.words;

import dev.fletch.engine.algebra.internal.Alphabet;
import java.util.Arrays;

/**
 * The columns of a coset table, numbered from 1 at each vertex: the arrows that leave it, and then the inverses of
 * the invertible arrows that enter it, where no arrow is that inverse.
 */
final class CosetColumns {
    private final WordPresentation presentation;
    private final int[] backwards;
    private final int[][] inverses;
    private final int[][] targets;
    private final int widest;

    CosetColumns(WordPresentation presentation, WorkMeter meter) {
        this.presentation = presentation;
        Alphabet alphabet = presentation.alphabet;
        boolean[] units = findUnits(meter);
        int[] counts = new int[alphabet.vertices()];
        for (int vertex = 0; vertex < counts.length; vertex++) {
            counts[vertex] = alphabet.outDegree(vertex);
        }
        backwards = new int[units.length];
        for (int arrow = 0; arrow < units.length; arrow++) {
            if (presentation.inverse(arrow) >= 0) {
                backwards[arrow] = alphabet.letter(presentation.inverse(arrow));
            } else if (units[arrow]) {
                backwards[arrow] = ++counts[alphabet.target(arrow)];
            }
        }
        inverses = new int[counts.length][];
        targets = new int[counts.length][];
        int most = 0;
        for (int vertex = 0; vertex < counts.length; vertex++) {
            inverses[vertex] = new int[counts[vertex] + 1];
            targets[vertex] = new int[counts[vertex] + 1];
            most = Math.max(most, counts[vertex]);
        }
        widest = most;
        for (int arrow = 0; arrow < units.length; arrow++) {
            int source = presentation.source(arrow);
            int target = alphabet.target(arrow);
            inverses[source][alphabet.letter(arrow)] = backwards[arrow];
            targets[source][alphabet.letter(arrow)] = target;
            if (units[arrow]) {
                inverses[target][backwards[arrow]] = alphabet.letter(arrow);
                targets[target][backwards[arrow]] = source;
            }
        }
    }

    /** A word that equals a unit starts with an arrow that has a right inverse, and ends with one that has a left. */
    private boolean[] findUnits(WorkMeter meter) {
        boolean[] units = new boolean[presentation.arrows()];
        boolean[] onRight = new boolean[units.length];
        boolean[] onLeft = new boolean[units.length];
        for (boolean[] before = new boolean[0]; !Arrays.equals(before, units); ) {
            before = units.clone();
            for (WordEquation relation : presentation.relations()) {
                if (relation.right != null) {
                    markEnds(relation.left, relation.right, units, onRight, onLeft);
                    markEnds(relation.right, relation.left, units, onRight, onLeft);
                }
                meter.add(1 + relation.length());
            }
            for (int arrow = 0; arrow < units.length; arrow++) {
                units[arrow] = onRight[arrow] && onLeft[arrow];
            }
        }
        return units;
    }

    private static void markEnds(int[] word, int[] equal, boolean[] units, boolean[] onRight, boolean[] onLeft) {
        for (int arrow : equal) {
            if (!units[arrow]) {
                return;
            }
        }
        int first = 0;
        int last = word.length - 1;
        while (first <= last && units[word[first]]) {
            first++;
        }
        while (first <= last && units[word[last]]) {
            last--;
        }
        if (first <= last) {
            onRight[word[first]] = true;
            onLeft[word[last]] = true;
        }
    }

    /** Returns the greatest column of all. */
    int widest() {
        return widest;
    }

    boolean areAllInvertible() {
        for (int column : backwards) {
            if (column == 0) {
                return false;
            }
        }
        return true;
    }

    int forwards(int arrow) {
        return presentation.alphabet.letter(arrow);
    }

    /** Returns the column that undoes an arrow, or 0 if it is not known to be invertible. */
    int backwards(int arrow) {
        return backwards[arrow];
    }

    /** Returns the column that undoes each one at a vertex, or 0. */
    int[] inverses(int vertex) {
        return inverses[vertex];
    }

    int target(int vertex, int column) {
        return targets[vertex][column];
    }
}
