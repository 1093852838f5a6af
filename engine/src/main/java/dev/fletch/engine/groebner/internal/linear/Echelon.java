package dev.fletch.engine.groebner.internal.linear;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reduced row echelon form of a sparse matrix modulo a prime. A row's pivot is its least column.
 *
 * <p>Rows come in batches. All threads reduce a batch by the pivots so far; then one thread adds what is left.
 */
public final class Echelon {
    private static final int ROWS_PER_THREAD = 64;
    private static final double DENSE = 0.1;
    private static final int LEAST_DENSE_COLUMNS = 100;
    private static final long PARALLEL_STEPS = 100_000;

    private final int p;
    private final Budget budget;
    private final @Nullable SparseRow[] pivots;
    private final @Nullable PivotSweep[] sweeps;
    private int @Nullable [][] dense; // the pivots again, while they are dense
    private int[] useful = new int[16];
    private int rank;
    private long entries;
    private boolean reduced = true;
    private long workUntilTidy;

    private Echelon(int columns, int p, int threads, Budget budget) {
        this.p = p;
        this.budget = budget;
        pivots = new SparseRow[columns];
        sweeps = new PivotSweep[threads];
    }

    /** Eliminates the rows of {@code source} that have these numbers. */
    public static Echelon of(RowSource source, int[] numbers, int columns, int p, int threads, Budget budget) {
        Echelon echelon = new Echelon(columns, p, threads, budget);
        long lastCost = Long.MAX_VALUE;
        int batches = Math.max(1, -Math.floorDiv(-numbers.length, threads * Math.max(ROWS_PER_THREAD, source.chunk())));
        int size = -Math.floorDiv(-numbers.length, batches);
        for (int from = 0; from < numbers.length; from += size) {
            long before = budget.steps();
            int[] batch = Arrays.copyOfRange(numbers, from, Math.min(numbers.length, from + size));
            echelon.addBatch(source, batch, lastCost < PARALLEL_STEPS ? 1 : threads);
            lastCost = budget.steps() - before;
        }
        return echelon;
    }

    /** Eliminates rows that are already there, on one thread. */
    public static Echelon of(SparseRow[] rows, int columns, int p, Budget budget) {
        RowSource source = (worker, numbers) -> Arrays.copyOfRange(rows, numbers[0], numbers[0] + numbers.length);
        return of(source, all(rows.length), columns, p, 1, budget);
    }

    /** Starts with no rows, for one thread. */
    public static Echelon empty(int columns, int p, Budget budget) {
        return new Echelon(columns, p, 1, budget);
    }

    /** Adds a row, and returns whether it lies outside the span of the others. */
    public boolean add(SparseRow row, int number) {
        SparseRow rest = reduce(0, row, 0);
        if (rest.size() > 0) {
            addPivot(rest, number);
        }
        return rest.size() > 0;
    }

    /** Returns the numbers from 0 to {@code count - 1}. */
    public static int[] all(int count) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = i;
        }
        return numbers;
    }

    /** Returns the monic rows, by ascending pivots. */
    public List<SparseRow> rows() {
        tidy();
        List<SparseRow> rows = new ArrayList<>(rank);
        for (SparseRow row : pivots) {
            if (row != null) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Returns the numbers of the rows that did not reduce to zero. They alone span the same space. */
    public int[] useful() {
        return Arrays.copyOf(useful, rank);
    }

    private void addBatch(RowSource source, int[] numbers, int threads) {
        SparseRow[] rows = new SparseRow[numbers.length];
        int size = Math.min(source.chunk(), (numbers.length + threads - 1) / threads);
        Workers.forEach(threads, (numbers.length + size - 1) / size, (worker, chunk) -> {
            int from = chunk * size;
            int[] some = Arrays.copyOfRange(numbers, from, Math.min(numbers.length, from + size));
            SparseRow[] computed = source.rows(worker, some);
            for (int i = 0; i < some.length; i++) {
                rows[from + i] = reduce(worker, computed[i], 0);
            }
        });
        for (int i = 0; i < rows.length; i++) {
            add(rows[i], numbers[i]);
        }
        long work = 0;
        for (PivotSweep sweep : sweeps) {
            work += sweep == null ? 0 : sweep.work();
        }
        // Reduced pivots make later rows cheaper. Tidying only after several times its cost bounds the waste.
        if (work > workUntilTidy + 2 * (entries + pivots.length)) {
            workUntilTidy = work + 3 * tidy();
        }
    }

    private void addPivot(SparseRow row, int number) {
        long inverse = Modular.inverse(row.values[0], p);
        int[] values = new int[row.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (int) (row.values[i] * inverse % p);
        }
        if (rank == useful.length) {
            useful = Arrays.copyOf(useful, 2 * rank);
        }
        useful[rank++] = number;
        setPivot(new SparseRow(row.columns, values));
        reduced = rank == 1;
    }

    /** Clears every pivot column from the other rows, and returns the work that took. */
    private long tidy() {
        if (reduced) {
            return 0;
        }
        long before = sweep(0).work();
        for (int column = pivots.length - 1; column >= 0; column--) {
            SparseRow row = pivots[column];
            if (row != null) {
                SparseRow clean = reduce(0, row, 1);
                if (!clean.equals(row)) {
                    setPivot(clean);
                }
            }
        }
        reduced = true;
        return sweep(0).work() - before;
    }

    /** Reduces a row by the pivots, apart from its first {@code kept} entries. */
    private SparseRow reduce(int worker, SparseRow row, int kept) {
        int first = kept;
        while (first < row.size() && pivots[row.columns[first]] == null) {
            first++;
        }
        if (first == row.size()) {
            return row;
        }
        return dense == null ? sweep(worker).reduce(row, first) : sweep(worker).reduce(row, first, dense);
    }

    private PivotSweep sweep(int worker) {
        PivotSweep sweep = sweeps[worker];
        if (sweep == null) {
            sweep = new PivotSweep(pivots, p, budget);
            sweeps[worker] = sweep;
        }
        return sweep;
    }

    private void setPivot(SparseRow row) {
        SparseRow earlier = pivots[row.columns[0]];
        entries += row.size() - (earlier == null ? 0 : earlier.size());
        pivots[row.columns[0]] = row;
        double density = (double) entries / rank / pivots.length;
        if (density < DENSE / 2) {
            dense = null;
        } else if (dense != null) {
            dense[row.columns[0]] = row.dense(pivots.length);
        } else if (density > DENSE && SmallPrime.suits(p) && pivots.length >= LEAST_DENSE_COLUMNS) {
            dense = new int[pivots.length][];
            for (SparseRow pivot : pivots) {
                if (pivot != null) {
                    dense[pivot.columns[0]] = pivot.dense(pivots.length);
                }
            }
        }
    }
}
