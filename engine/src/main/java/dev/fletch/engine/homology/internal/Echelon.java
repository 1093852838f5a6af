package dev.fletch.engine.homology.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sparse row reduction, one row at a time. Rows that come with labels, which must ascend, are also kept as an LU
 * factorisation: only a row that turns out dependent pays for the back substitution. Reading is thread-safe.
 */
public final class Echelon {
    private Vec[] pivots = new Vec[16];
    private int[] labels = new int[16];
    // The row given under label r is the combination lower[r] of the pivot rows, by their labels.
    private Vec[] lower = new Vec[16];
    private int rank;

    /** Returns the rank of the matrix with these rows. */
    public static int rank(List<Vec> rows, Accumulator sum) {
        Echelon echelon = new Echelon();
        // Short rows first make less fill-in.
        rows.stream().sorted(Comparator.comparingInt(Vec::size)).forEach(row -> echelon.add(row, sum));
        return echelon.rank;
    }

    /** Returns a basis of the combinations of these rows that vanish. */
    public static List<Vec> kernel(List<Vec> rows, Accumulator sum) {
        Echelon echelon = new Echelon();
        List<Vec> kernel = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            Vec relation = echelon.addOrRelate(r, rows.get(r), sum);
            if (!relation.isZero()) {
                kernel.add(relation);
            }
        }
        return kernel;
    }

    int rank() {
        return rank;
    }

    boolean isPivot(int column) {
        return column < pivots.length && pivots[column] != null;
    }

    /** Returns a basis of the span, by ascending pivots. */
    List<Vec> rows() {
        return Arrays.stream(pivots).filter(Objects::nonNull).toList();
    }

    /** Returns {@code v} modulo the span, which has nothing in a pivot's column. */
    Vec remainder(Vec v, Accumulator sum) {
        sum.add(v, 0);
        return sum.eliminate(pivots, labels, null, true);
    }

    /** Adds a row without a label, and returns what is left of it, which is zero if the span did not grow. */
    Vec add(Vec row, Accumulator sum) {
        sum.add(row, 0);
        Vec rest = sum.eliminate(pivots, labels, null, false);
        if (!rest.isZero()) {
            store(rest, 0);
        }
        return rest;
    }

    /** Adds a row if it is independent of the earlier ones, and tells whether it was. */
    boolean addIfIndependent(int label, Vec row, Accumulator sum) {
        return insert(label, row, sum) == null;
    }

    /** Adds an independent row and returns zero, or returns the vanishing combination of it and earlier rows. */
    Vec addOrRelate(int label, Vec row, Accumulator sum) {
        Vec multiples = insert(label, row, sum);
        if (multiples == null) {
            return Vec.ZERO;
        }
        sum.subtract(substitute(multiples, sum), 0);
        sum.add(sum.unit(label), 0);
        return sum.take();
    }

    /** Returns the combination of the labelled rows that gives {@code v} less its remainder. It is linear in v. */
    Vec solve(Vec v, Accumulator sum) {
        sum.add(v, 0);
        sum.eliminate(pivots, labels, sum.spare(), true);
        return substitute(sum.spare().take(), sum);
    }

    private @Nullable Vec insert(int label, Vec row, Accumulator sum) {
        Accumulator multiples = sum.spare();
        sum.add(row, 0);
        Vec rest = sum.eliminate(pivots, labels, multiples, false);
        if (rest.isZero()) {
            return multiples.take();
        }
        store(rest, label);
        if (label >= lower.length) {
            lower = Arrays.copyOf(lower, label + label / 2 + 1);
        }
        multiples.add(sum.unit(label), 0);
        lower[label] = multiples.take();
        return null;
    }

    private Vec substitute(Vec multiples, Accumulator sum) {
        sum.add(multiples, 0);
        sum.eliminate(lower, Vec.NO_INTS, sum.spare(), true);
        return sum.spare().take();
    }

    private void store(Vec row, int label) {
        int column = row.column(0);
        if (column >= pivots.length) {
            pivots = Arrays.copyOf(pivots, column + column / 2 + 1);
            labels = Arrays.copyOf(labels, pivots.length);
        }
        pivots[column] = row;
        labels[column] = label;
        rank++;
    }
}
