package dev.fletch.engine.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A subspace in row echelon form, built one row at a time.
 *
 * <p>A row may come with a label, which is any column number. Relations and solutions are vectors on the labels, and
 * hold modulo the rows that have none. Labelled rows are kept as an LU factorisation, so only a row that turns out
 * dependent pays for the back substitution. Threads may share an echelon form while nobody adds to it.
 */
public final class Echelon {
    private static final int NO_LABEL = -1;

    private final boolean fromLast;
    private @Nullable PivotRow[] pivots = {};
    private int rank;
    // From the first labelled row on, rows are tracked: given row i is pivot row i plus the combination lower[i].
    private SparseVector[] lower = {};
    private int[] labels = {};
    private int tracked;
    private boolean labelsAscend = true;

    private Echelon(boolean fromLast) {
        this.fromLast = fromLast;
    }

    /** Returns the zero space, in which a row's pivot is its least column. */
    public static Echelon byFirstColumn() {
        return new Echelon(false);
    }

    /** Returns the zero space, in which a row's pivot is its greatest column. */
    public static Echelon byLastColumn() {
        return new Echelon(true);
    }

    /** Returns the dimension of the span. */
    public int rank() {
        return rank;
    }

    /** Returns whether some row has its pivot in this column. */
    public boolean isPivot(int column) {
        return column < pivots.length && pivots[column] != null;
    }

    /** Returns a basis of the span, by ascending pivots. The rows need not be monic. */
    public List<SparseVector> rows() {
        List<SparseVector> rows = new ArrayList<>(rank);
        for (PivotRow pivot : pivots) {
            if (pivot != null) {
                rows.add(pivot.row);
            }
        }
        return rows;
    }

    /** Returns the reduced echelon form: monic rows by ascending pivots, each of which is zero at the other pivots. */
    public List<SparseVector> reducedRows(Accumulator sum) {
        List<SparseVector> rows = rows();
        Echelon reduced = new Echelon(fromLast);
        for (int i = 0; i < rows.size(); i++) {
            SparseVector rest = reduced.remainder(rows.get(fromLast ? i : rows.size() - 1 - i), sum);
            reduced.add(sum.monic(rest, lead(rest)), sum);
        }
        return reduced.rows();
    }

    /** Returns {@code v} modulo the span, which is zero at every pivot. It is linear in v. */
    public SparseVector remainder(SparseVector v, Accumulator sum) {
        return reduce(v, true, null, sum);
    }

    /** Reduces {@code v} only until it is zero or its leading column is no pivot. */
    private SparseVector reduceLead(SparseVector v, Accumulator sum) {
        return reduce(v, false, null, sum);
    }

    /** Returns whether {@code v} lies in the span. */
    public boolean contains(SparseVector v, Accumulator sum) {
        return reduceLead(v, sum).isZero();
    }

    /** Adds a row without a label, and returns what is left of it, which is zero if the span did not grow. */
    public SparseVector add(SparseVector row, Accumulator sum) {
        if (tracked > 0) {
            int before = tracked;
            SparseVector rest = insert(NO_LABEL, row, sum);
            return tracked > before ? rest : SparseVector.zero();
        }
        SparseVector rest = reduceLead(row, sum);
        if (!rest.isZero()) {
            store(rest, -1, sum);
        }
        return rest;
    }

    /** Adds rows without labels, and returns this. */
    public Echelon addAll(List<? extends SparseVector> rows, Accumulator sum) {
        for (SparseVector row : rows) {
            add(row, sum);
        }
        return this;
    }

    /** Adds a labelled row if it is independent of the earlier ones, and tells whether it was. */
    public boolean addIfIndependent(int label, SparseVector row, Accumulator sum) {
        int before = rank;
        SparseVector unused = insert(label, row, sum);
        return rank > before;
    }

    /**
     * Adds an independent row and returns zero. For a dependent row, returns the vanishing combination of it and of
     * earlier rows that were added, in which it has the coefficient 1.
     */
    public SparseVector addOrRelate(int label, SparseVector row, Accumulator sum) {
        int before = rank;
        SparseVector multiples = insert(label, row, sum);
        if (rank > before) {
            return SparseVector.zero();
        }
        if (multiples.isZero()) {
            return sum.unit(label);
        }
        sum.subtract(onLabels(multiples, sum), 0);
        sum.add(sum.unit(label), 0);
        return sum.take();
    }

    /** Returns the combination of labelled rows that gives {@code v}, or null if v is outside the span. */
    public @Nullable SparseVector solve(SparseVector v, Accumulator sum) {
        boolean inside = reduce(v, false, sum.spare(), sum).isZero();
        SparseVector multiples = sum.spare().take();
        return inside ? onLabels(multiples, sum) : null;
    }

    /** Returns the combination of labelled rows that gives {@code v} less its remainder. It is linear in v. */
    public SparseVector project(SparseVector v, Accumulator sum) {
        SparseVector unused = reduce(v, true, sum.spare(), sum);
        return onLabels(sum.spare().take(), sum);
    }

    private int lead(SparseVector row) {
        return fromLast ? row.size() - 1 : 0;
    }

    private boolean isReducedAtLead(SparseVector v) {
        return v.isZero() || !isPivot(v.columns[lead(v)]);
    }

    private boolean meetsNoPivot(SparseVector v) {
        for (int column : v.columns) {
            if (isPivot(column)) {
                return false;
            }
        }
        return true;
    }

    private SparseVector reduce(SparseVector v, boolean fully, @Nullable Accumulator multiples, Accumulator sum) {
        if (fully ? meetsNoPivot(v) : isReducedAtLead(v)) {
            sum.budget().poll(fully ? v.size() : 1);
            return v;
        }
        sum.load(v);
        return sum.eliminate(pivots, fromLast, fully, multiples);
    }

    /** Returns the new pivot row; or, if the row is dependent, the combination of tracked pivot rows that it is. */
    private SparseVector insert(int label, SparseVector row, Accumulator sum) {
        SparseVector rest = row;
        SparseVector multiples = SparseVector.zero();
        if (!isReducedAtLead(row)) {
            rest = reduce(row, false, sum.spare(), sum);
            multiples = sum.spare().take();
        }
        if (rest.isZero()) {
            return multiples;
        }
        store(rest, tracked, sum);
        if (tracked == labels.length) {
            labels = Arrays.copyOf(labels, 2 * tracked + 8);
            lower = Arrays.copyOf(lower, labels.length);
        }
        labelsAscend &= label > (tracked == 0 ? NO_LABEL : labels[tracked - 1]);
        labels[tracked] = label;
        lower[tracked++] = multiples;
        return rest;
    }

    private SparseVector onLabels(SparseVector multiples, Accumulator sum) {
        sum.add(multiples, 0);
        SparseVector combination = sum.substitute(lower);
        int[] columns = new int[combination.size()];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = labels[combination.columns[k]];
            if (!labelsAscend && columns[k] != NO_LABEL) {
                sum.add(columns[k], combination, k);
            }
        }
        return labelsAscend ? combination.on(columns, 0) : sum.take();
    }

    private void store(SparseVector row, int number, Accumulator sum) {
        PivotRow pivot = new PivotRow(row, lead(row), number);
        sum.adopt(pivot);
        int column = row.columns[pivot.lead];
        if (column >= pivots.length) {
            pivots = Arrays.copyOf(pivots, column + column / 2 + 8);
        }
        pivots[column] = pivot;
        rank++;
    }
}
