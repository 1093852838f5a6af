package dev.fletch.engine.internal.linear;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * The reduced row echelon form of a sparse matrix modulo a prime. A row's pivot is its least column.
 *
 * <p>Rows come in batches. All threads reduce a batch by the pivots so far; then one thread adds what is left.
 */
public final class BatchEchelon {
    private static final int ROWS_PER_THREAD = 64;
    private static final double DENSE = 0.1;
    private static final int WORK_PER_DENSE_ENTRY = 2;
    private static final int LEAST_DENSE_COLUMNS = 100;
    private static final long PARALLEL_STEPS = 100_000;

    private final int p;
    private final Budget budget;
    private final int columns;
    private final int workers;
    private Pivots pivots;
    private int[] useful = new int[16];
    private int rank;
    private boolean reduced = true;
    private boolean independent;
    private long workUntilTidy;

    private BatchEchelon(int columns, int p, int threads, Budget budget) {
        this.p = p;
        this.budget = budget;
        this.columns = columns;
        workers = threads;
        pivots = new SparsePivots(List.of(), columns, p, threads, budget);
    }

    /** Eliminates the rows of {@code source} that have these numbers. */
    public static BatchEchelon of(RowSource source, int[] numbers, int columns, int p, int threads, Budget budget) {
        BatchEchelon echelon = new BatchEchelon(columns, p, threads, budget);
        echelon.independent = source.isIndependent();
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
    public static BatchEchelon of(ResidueVector[] rows, int columns, int p, Budget budget) {
        RowSource source = (worker, numbers) -> Arrays.copyOfRange(rows, numbers[0], numbers[0] + numbers.length);
        return of(source, all(rows.length), columns, p, 1, budget);
    }

    /** Starts with no rows, for one thread. */
    public static BatchEchelon empty(int columns, int p, Budget budget) {
        return new BatchEchelon(columns, p, 1, budget);
    }

    /** Adds a row, and returns whether it lies outside the span of the others. */
    public boolean add(ResidueVector row, int number) {
        if (!pivots.add(row)) {
            return false;
        }
        if (rank == useful.length) {
            useful = Arrays.copyOf(useful, 2 * rank);
        }
        useful[rank++] = number;
        reduced = rank == 1;
        chooseForm();
        return true;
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
    public List<ResidueVector> rows() {
        tidy();
        return pivots.rows();
    }

    /** Returns the numbers of the rows that did not reduce to zero. They alone span the same space. */
    public int[] useful() {
        return Arrays.copyOf(useful, rank);
    }

    private void addBatch(RowSource source, int[] numbers, int threads) {
        ResidueVector[] rows = new ResidueVector[numbers.length];
        int size = Math.min(source.chunk(), (numbers.length + threads - 1) / threads);
        Workers.forEach(threads, (numbers.length + size - 1) / size, new Workers.Task() {
            @Override
            public void run(int worker, int chunk) {
                int from = chunk * size;
                int[] some = Arrays.copyOfRange(numbers, from, Math.min(numbers.length, from + size));
                ResidueVector[] computed = source.rows(worker, some);
                for (int i = 0; i < some.length; i++) {
                    rows[from + i] = pivots.reduce(worker, computed[i]);
                }
            }
        });
        for (int i = 0; i < rows.length; i++) {
            add(rows[i], numbers[i]);
        }
        long work = pivots.work();
        // Reduced pivots make later rows cheaper. Tidying only after several times its cost bounds the waste.
        if (work > workUntilTidy + 2 * (pivots.entries() + columns)) {
            tidy();
            workUntilTidy = work + 3 * (pivots.work() - work);
        }
    }

    private void tidy() {
        if (!reduced) {
            pivots.tidy();
            reduced = true;
        }
    }

    // Dense pivots take much room, which few reductions do not make up for.
    private boolean isWorthItsRoom() {
        return !independent || pivots.work() > (long) WORK_PER_DENSE_ENTRY * rank * columns;
    }

    private void chooseForm() {
        double density = (double) pivots.entries() / rank / columns;
        if (pivots instanceof DensePivots) {
            if (density < DENSE / 2) {
                pivots = new SparsePivots(pivots.rows(), columns, p, workers, budget);
                workUntilTidy = 0;
            }
        } else if (density > DENSE && SmallPrime.suits(p) && columns >= LEAST_DENSE_COLUMNS && isWorthItsRoom()) {
            pivots = new DensePivots(pivots.rows(), columns, p, budget);
            workUntilTidy = 0;
        }
    }
}
