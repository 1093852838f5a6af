package dev.fletch.engine.internal.linear;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pivots that are kept as sparse rows. */
final class SparsePivots implements Pivots {
    private final int p;
    private final Budget budget;
    private final @Nullable ResidueVector[] pivots; // by column
    private final @Nullable SweepVector[] sums; // by worker
    private final long[] work; // by worker
    private long entries;

    /** Starts from monic rows with distinct pivots. */
    SparsePivots(List<ResidueVector> rows, int columns, int p, int threads, Budget budget) {
        this.p = p;
        this.budget = budget;
        pivots = new ResidueVector[columns];
        sums = new SweepVector[threads];
        work = new long[threads];
        for (ResidueVector row : rows) {
            set(row);
        }
    }

    @Override
    public ResidueVector reduce(int worker, ResidueVector row) {
        return reduce(worker, row, 0);
    }

    /** Reduces a row, apart from its first {@code kept} entries. */
    private ResidueVector reduce(int worker, ResidueVector row, int kept) {
        int first = kept;
        while (first < row.size() && pivots[row.columns[first]] == null) {
            first++;
        }
        if (first == row.size()) {
            return row;
        }
        SweepVector sum = sums[worker];
        if (sum == null) {
            sum = new SweepVector(pivots.length).modulo(p);
            sums[worker] = sum;
        }
        for (int i = 0; i < first; i++) {
            sum.keep(row.columns[i], row.values[i]);
        }
        sum.subtract(p - 1L, row.values, first, row.columns, 0);
        long steps = row.size() + sweep(sum);
        work[worker] += steps;
        budget.spend(steps);
        return sum.kept();
    }

    private long sweep(SweepVector sum) {
        long steps = 0;
        for (int column = sum.next(); column >= 0; column = sum.next()) {
            int value = sum.clear(column);
            if (value != 0) {
                ResidueVector pivot = pivots[column];
                if (pivot == null) {
                    sum.keep(column, value);
                } else {
                    sum.subtract(value, pivot.values, 1, pivot.columns, 0);
                    steps += pivot.size();
                }
            }
        }
        return steps;
    }

    @Override
    public boolean add(ResidueVector row) {
        ResidueVector rest = reduce(0, row, 0);
        if (rest.size() == 0) {
            return false;
        }
        long inverse = Modular.inverse(rest.values[0], p);
        int[] values = new int[rest.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (int) (rest.values[i] * inverse % p);
        }
        set(new ResidueVector(rest.columns, values));
        return true;
    }

    @Override
    public void tidy() {
        for (int column = pivots.length - 1; column >= 0; column--) {
            ResidueVector row = pivots[column];
            if (row != null) {
                set(reduce(0, row, 1));
            }
        }
    }

    private void set(ResidueVector row) {
        ResidueVector earlier = pivots[row.columns[0]];
        entries += row.size() - (earlier == null ? 0 : earlier.size());
        pivots[row.columns[0]] = row;
    }

    @Override
    public List<ResidueVector> rows() {
        List<ResidueVector> rows = new ArrayList<>();
        for (ResidueVector row : pivots) {
            if (row != null) {
                rows.add(row);
            }
        }
        return rows;
    }

    @Override
    public long entries() {
        return entries;
    }

    @Override
    public long work() {
        long total = 0;
        for (long steps : work) {
            total += steps;
        }
        return total;
    }
}
