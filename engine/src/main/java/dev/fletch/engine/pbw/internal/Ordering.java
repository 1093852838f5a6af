package dev.fletch.engine.pbw.internal;

import java.util.Arrays;

/**
 * An order on monomials of a free module. A monomial is an exponent for each variable, then its position. Positions
 * before {@code split} are greater than all others; after that come the weights, the exponents, and the position.
 */
public final class Ordering {
    private final int[][] weights;
    private final boolean reverse;
    private final boolean mirrored;
    private final int split;
    // How many of the last variables only the weights see.
    private final int hidden;

    /** Makes the order by rows of weights, then lexicographic or reverse lexicographic. */
    public Ordering(int[][] weights, boolean reverse) {
        this(weights, reverse, false, Integer.MAX_VALUE, 0);
    }

    private Ordering(int[][] weights, boolean reverse, boolean mirrored, int split, int hidden) {
        this.weights = weights;
        this.reverse = reverse;
        this.mirrored = mirrored;
        this.split = split;
        this.hidden = hidden;
    }

    /** Returns the order that first compares by another row of weights. */
    Ordering after(int[] row) {
        int[][] rows = new int[weights.length + 1][];
        rows[0] = row;
        System.arraycopy(weights, 0, rows, 1, weights.length);
        return new Ordering(rows, reverse, mirrored, split, hidden);
    }

    /** Returns the order that eliminates the positions before {@code position}. */
    Ordering splitAt(int position) {
        return new Ordering(weights, reverse, mirrored, position, hidden);
    }

    /** Returns the same order for variables that are listed backwards. */
    Ordering mirror() {
        int[][] rows = new int[weights.length][];
        for (int r = 0; r < rows.length; r++) {
            int[] row = weights[r];
            rows[r] = new int[row.length];
            Arrays.setAll(rows[r], v -> row[row.length - 1 - v]);
        }
        return new Ordering(rows, reverse, !mirrored, split, hidden);
    }

    /** Returns the order with one more variable, of weight 1, that compares by {@code grading} and then as this. */
    Ordering homogenized(int[] grading) {
        int[][] rows = after(grading).weights;
        Arrays.setAll(rows, r -> Arrays.copyOf(rows[r], grading.length + 1));
        rows[0][grading.length] = 1;
        return new Ordering(rows, reverse, mirrored, split, 1);
    }

    /** Returns degrevlex, with the same split. */
    Ordering degrevlex(int variables) {
        int[][] ones = new int[1][variables];
        Arrays.fill(ones[0], 1);
        return new Ordering(ones, true, mirrored, split, 0);
    }

    int split() {
        return split;
    }

    /** Returns the first row of weights if they are all positive, and else ones. */
    int[] grading(int variables) {
        int[] ones = new int[variables];
        Arrays.fill(ones, 1);
        return isGraded() ? weights[0] : ones;
    }

    /** Returns whether a monomial has only finitely many below it. */
    boolean isGraded() {
        return weights.length > 0 && Arrays.stream(weights[0]).allMatch(weight -> weight > 0);
    }

    /** Returns a number that decides the order of two monomials whenever it differs. */
    long key(int[] exponents, int from, int variables) {
        long key = exponents[from + variables] < split ? 1L << 62 : 0;
        for (int v = 0; v < variables && weights.length > 0; v++) {
            key += (long) weights[0][v] * exponents[from + v];
        }
        return key;
    }

    /** Compares two monomials. */
    public int compare(int[] first, int[] second) {
        int variables = first.length - 1;
        int byKey = Long.compare(key(first, 0, variables), key(second, 0, variables));
        return byKey != 0 ? byKey : breakTie(first, 0, second, 0, variables);
    }

    /** Compares two monomials with equal keys. */
    int breakTie(int[] first, int a, int[] second, int b, int variables) {
        for (int r = 1; r < weights.length; r++) {
            long difference = 0;
            for (int v = 0; v < variables; v++) {
                difference += (long) weights[r][v] * (first[a + v] - second[b + v]);
            }
            if (difference != 0) {
                return Long.signum(difference);
            }
        }
        for (int i = 0; i < variables - hidden; i++) {
            int v = reverse == mirrored ? i : variables - hidden - 1 - i;
            int difference = first[a + v] - second[b + v];
            if (difference != 0) {
                return reverse ? -difference : difference;
            }
        }
        return second[b + variables] - first[a + variables];
    }
}
