package dev.fletch.engine.homology.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's scratch row for one run, which also charges the run's budget. It is zero between uses: add to it, then
 * {@link #take} the sum. After an exception it must be thrown away.
 */
public abstract class Accumulator {
    private static final Vec[] NO_PIVOTS = {};
    private static final int MAX_COLUMNS = 1 << 30;

    private final Field field;
    private final Budget budget;
    private @Nullable Accumulator spare;

    // A bit for each column in use, and above those a bit for each word in use, so sparse rows are never scanned.
    private long[] used = {};
    private long[] usedWords = {};
    private int top = -1;
    private int count;
    private int[] columns = new int[16];

    Accumulator(Field field, Budget budget) {
        this.field = field;
        this.budget = budget;
    }

    public static Accumulator of(Field field, Budget budget) {
        return field.one() instanceof Residue
                ? new ResidueAccumulator(field, budget)
                : new ScalarAccumulator(field, budget);
    }

    /** Returns a number of columns as an int, or stops the run if no row could be that long. */
    static int width(long columns) {
        if (columns > MAX_COLUMNS) {
            throw new StoppedException(Stop.MEMORY, "The computation stopped at a matrix with " + columns + " columns");
        }
        return (int) columns;
    }

    public final Field field() {
        return field;
    }

    public final Budget budget() {
        return budget;
    }

    /** Returns the vector with a one in this column. */
    public abstract Vec unit(int column);

    /** Adds a scalar in one column. */
    public abstract void add(int column, Scalar value);

    /** Adds an entry of {@code source} in one column. */
    abstract void add(int column, Vec source, int entry);

    /** Adds {@code v}, moved by {@code shift} columns, times an entry of {@code factors}. */
    abstract void add(Vec v, int shift, Vec factors, int entry);

    /** Adds a multiple of {@code v}, moved by {@code shift} columns. */
    public abstract void add(Vec v, int shift, Scalar factor);

    /** Adds {@code v}, moved by {@code shift} columns. */
    abstract void add(Vec v, int shift);

    /** Subtracts {@code v}, moved by {@code shift} columns. */
    abstract void subtract(Vec v, int shift);

    /** Makes room for this many columns. */
    abstract void grow(int capacity);

    /** Moves a column to place {@code at} of the result, unless it is zero. */
    abstract boolean emit(int column, int at);

    /** Clears a column with the pivot row that starts there, and records the multiple under {@code label}. */
    abstract void cancel(int column, Vec pivot, @Nullable Accumulator multiples, int label);

    /** Returns the emitted entries as a vector on these columns. */
    abstract Vec result(int[] emitted);

    /** Returns the sum, and starts again from zero. */
    public final Vec take() {
        return eliminate(NO_PIVOTS, Vec.NO_INTS, null, true);
    }

    /** Returns the image of {@code v} under the matrix with these rows. */
    public final Vec apply(Vec v, List<Vec> rows) {
        for (int k = 0; k < v.size(); k++) {
            add(rows.get(v.column(k)), 0, v, k);
        }
        return take();
    }

    /** Returns a second accumulator on the same budget. */
    final Accumulator spare() {
        if (spare == null) {
            spare = of(field, budget);
        }
        return spare;
    }

    /**
     * Takes the sum less the multiples of {@code pivots}, indexed by greatest column, that clear their columns: all of
     * them if {@code fully}, and else only until the greatest column has no pivot.
     */
    final Vec eliminate(Vec[] pivots, int[] labels, @Nullable Accumulator multiples, boolean fully) {
        int size = 0;
        long work = 1;
        while (count > 0) {
            int column = pop();
            if ((fully || size == 0) && column < pivots.length && pivots[column] != null) {
                cancel(column, pivots[column], multiples, labels.length == 0 ? column : labels[column]);
                work += pivots[column].size();
                if (work > 1024) {
                    budget.spend(work);
                    work = 0;
                }
            } else if (emit(column, size)) {
                if (size == columns.length) {
                    columns = Arrays.copyOf(columns, 2 * size);
                }
                columns[size++] = column;
            }
        }
        top = -1;
        budget.spend(work + size);
        return size == 0 ? Vec.ZERO : result(Arrays.copyOf(columns, size));
    }

    /** Makes room for a column, before it or a lesser one is marked. */
    final void reach(int column) {
        if (column >>> 6 >= used.length) {
            int words = Math.max((width(column) >>> 6) + 1, Math.min(2 * used.length, MAX_COLUMNS >>> 6));
            grow(words << 6);
            used = Arrays.copyOf(used, words);
            usedWords = Arrays.copyOf(usedWords, (words >>> 6) + 1);
        }
        top = Math.max(top, column >>> 12);
    }

    final void mark(int column) {
        int word = column >>> 6;
        if ((used[word] & 1L << column) == 0) {
            used[word] |= 1L << column;
            usedWords[word >>> 6] |= 1L << word;
            count++;
        }
    }

    private int pop() {
        while (usedWords[top] == 0) {
            top--;
        }
        int word = (top << 6) + 63 - Long.numberOfLeadingZeros(usedWords[top]);
        int column = (word << 6) + 63 - Long.numberOfLeadingZeros(used[word]);
        used[word] ^= 1L << column;
        if (used[word] == 0) {
            usedWords[top] ^= 1L << word;
        }
        count--;
        return column;
    }
}
