package dev.fletch.engine.internal.linear;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One thread's running sum of vectors, which grows as needed and charges its work to a budget. Add to it, then
 * {@link #take} the sum. Any other method that is given one, or returns a vector, needs it zero and leaves it so. After
 * an exception it must be thrown away.
 */
public abstract sealed class Accumulator permits ResidueAccumulator, ScalarAccumulator {
    private static final int MAX_COLUMNS = 1 << 30;
    private static final int STEPS_PER_CHARGE = 1024;

    final TouchedColumns touched = new TouchedColumns();
    private final Field field;
    private Budget budget;
    private @Nullable Accumulator spare;
    private int capacity;
    private long uncharged;
    // The columns of the result so far, whose values the subclass holds.
    private int[] emitted = new int[16];
    private int size;

    Accumulator(Field field, Budget budget) {
        this.field = field;
        this.budget = budget;
    }

    /** Returns a zero sum: of {@link ResidueVector}s over GF(p), and of {@link ScalarVector}s over other fields. */
    public static Accumulator of(Field field, Budget budget) {
        return field.one() instanceof Residue
                ? new ResidueAccumulator(field, budget)
                : new ScalarAccumulator(field, budget, null, null);
    }

    /** Returns a zero sum of {@link ScalarVector}s whose eliminations count their steps by the size of the numbers. */
    public static Accumulator weighing(Field field, Budget budget, Weight weight) {
        return new ScalarAccumulator(field, budget, null, weight);
    }

    /** Tells how many steps it takes to eliminate one entry. */
    public interface Weight {
        /** Returns the steps for this multiplier. */
        long of(Scalar multiplier, Budget budget);
    }

    /** Returns a number of columns as an int, or stops the run if no row could be that long. */
    public static int width(long columns) {
        if (columns > MAX_COLUMNS) {
            throw new StoppedException(Stop.MEMORY, "The computation stopped at a matrix with " + columns + " columns");
        }
        return (int) columns;
    }

    /** Returns the field of the entries. */
    public final Field field() {
        return field;
    }

    /** Returns the budget that is charged. */
    public final Budget budget() {
        return budget;
    }

    /** Charges another budget from now on, and returns this. */
    public final Accumulator charging(Budget other) {
        budget = other;
        if (spare != null) {
            spare = spare.charging(other);
        }
        return this;
    }

    /** Returns a second accumulator on the same budget, always the same one, for work in the middle of a sum. */
    public final Accumulator spare() {
        if (spare == null) {
            spare = another();
        }
        return spare;
    }

    /** Returns the vector with a one in this column. The sum is not touched. */
    public abstract SparseVector unit(int column);

    /** Adds a scalar in one column. */
    public abstract void add(int column, Scalar value);

    /** Adds an entry of {@code source} in one column. */
    public abstract void add(int column, SparseVector source, int entry);

    /** Adds {@code v}, moved by {@code shift} columns. */
    public abstract void add(SparseVector v, int shift);

    /** Subtracts {@code v}, moved by {@code shift} columns. */
    public abstract void subtract(SparseVector v, int shift);

    /** Adds a multiple of {@code v}, moved by {@code shift} columns. */
    public abstract void add(SparseVector v, int shift, Scalar factor);

    /** Adds {@code v}, moved by {@code shift} columns, times an entry of {@code factors}. */
    public abstract void add(SparseVector v, int shift, SparseVector factors, int entry);

    /** Adds {@code v} times an entry of {@code factors}, with its column c at {@code c * stride + shift}. */
    public abstract void addSpread(SparseVector v, int stride, int shift, SparseVector factors, int entry);

    /** Adds the dot product of two vectors in one column. */
    public abstract void addDot(int column, SparseVector u, SparseVector v);

    /** Returns the sum, and starts again from zero. */
    public final SparseVector take() {
        for (int column = touched.takeFirst(); column >= 0; column = touched.takeFirst()) {
            emit(column);
        }
        return finish(false);
    }

    /** Returns the image of {@code v} under the matrix with these rows. */
    public final SparseVector apply(SparseVector v, List<? extends SparseVector> rows) {
        for (int k = 0; k < v.size(); k++) {
            add(rows.get(v.columns[k]), 0, v, k);
        }
        return take();
    }

    /** Returns a multiple of {@code v}. */
    public final SparseVector times(SparseVector v, Scalar factor) {
        if (factor.isOne()) {
            return v;
        }
        add(v, 0, factor);
        return take();
    }

    /** Returns {@code v} divided by one of its entries. */
    public final SparseVector monic(SparseVector v, int entry) {
        Scalar value = v.scalar(entry, field);
        return value.isOne() ? v : times(v, value.inverse());
    }

    /**
     * Does some work on a zero accumulator, and returns null if it gave up because an elimination over Q made
     * the fractions swell. Working modulo primes is then faster.
     */
    public final <T> @Nullable T untilSwell(Function<Accumulator, T> work) {
        if (!(field.one() instanceof Rational)) {
            return work.apply(this);
        }
        try {
            return work.apply(new ScalarAccumulator(field, budget, new SwellWatch(), null));
        } catch (SwellWatch.Alarm e) {
            return null;
        }
    }

    Accumulator another() {
        return of(field, budget);
    }

    /** Makes room for this many columns. */
    abstract void grow(int columns);

    /** Clears a column, and returns whether it was nonzero, in which case it becomes value {@code at} of the result. */
    abstract boolean moveOut(int column, int at);

    /** Subtracts {@code v} times value {@code at} of the result. */
    abstract void subtractMultiple(SparseVector v, int at);

    /** Clears the column of a pivot with its row, and adds the multiple to {@code multiples} if the row is tracked. */
    abstract void cancel(int column, PivotRow pivot, @Nullable Accumulator multiples);

    /** Returns the values of the result on these columns. */
    abstract SparseVector result(int[] columns, boolean reversed);

    /** Adds a row that is about to be reduced. Only the reduction counts as steps. */
    final void load(SparseVector row) {
        budget.poll(row.size());
        uncharged = -row.size();
        add(row, 0);
        uncharged = 0;
    }

    /** Learns of a new pivot row. */
    void adopt(PivotRow pivot) {}

    /**
     * Takes the sum less the multiples of the pivots, indexed by column, that clear their columns: all of them if
     * {@code fully}, and else only until the leading column has no pivot.
     */
    final SparseVector eliminate(
            @Nullable PivotRow[] pivots, boolean fromLast, boolean fully, @Nullable Accumulator multiples) {
        while (true) {
            int column = fromLast ? touched.takeLast() : touched.takeFirst();
            if (column < 0) {
                return finish(fromLast);
            }
            PivotRow pivot = (fully || size == 0) && column < pivots.length ? pivots[column] : null;
            if (pivot == null) {
                emit(column);
            } else {
                cancel(column, pivot, pivot.number < 0 ? null : multiples);
            }
        }
    }

    /** Takes the x for which x(1 + L) is the sum, where L has these rows and is strictly lower triangular. */
    final SparseVector substitute(SparseVector[] lower) {
        for (int column = touched.takeLast(); column >= 0; column = touched.takeLast()) {
            if (emit(column)) {
                subtractMultiple(lower[column], size - 1);
            }
        }
        return finish(true);
    }

    private boolean emit(int column) {
        if (!moveOut(column, size)) {
            return false;
        }
        if (size == emitted.length) {
            emitted = Arrays.copyOf(emitted, 2 * size);
        }
        emitted[size++] = column;
        return true;
    }

    private SparseVector finish(boolean reversed) {
        int count = size;
        long steps = Math.max(1, uncharged);
        size = 0;
        uncharged = 0;
        budget.spend(steps);
        return count == 0 ? ResidueVector.ZERO : result(copy(emitted, count, reversed), reversed);
    }

    static int[] copy(int[] numbers, int count, boolean reversed) {
        int[] copy = new int[count];
        for (int i = 0; i < count; i++) {
            copy[i] = numbers[reversed ? count - 1 - i : i];
        }
        return copy;
    }

    /** Prepares for entries between two columns, and counts the work. */
    final void reach(int first, int last, long steps) {
        if (last >= capacity) {
            capacity = Math.max(width(last + 1L), (int) Math.min(2L * capacity + 64, MAX_COLUMNS));
            grow(capacity);
            touched.grow(capacity);
        }
        touched.expect(first, last);
        uncharged += steps;
        if (uncharged > STEPS_PER_CHARGE) {
            budget.spend(uncharged);
            uncharged = 0;
        }
    }
}
