package dev.fletch.engine.internal.linear;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The accumulator for GF(p). Sums stay in [0, p^2), and are reduced only when they are read. They are ints for a
 * {@link SmallPrime}, and else longs. A vector with few gaps is added with its zeros, by vector instructions.
 */
final class ResidueAccumulator extends Accumulator {
    private static final int[] ONE = {1};
    private static final int LEAST_DENSE_ENTRIES = 24;
    private static final int NARROW_COLUMNS_PER_STEP = 8;
    private static final int WIDE_COLUMNS_PER_STEP = 4;

    private final int p;
    private final Modulus modulus;
    private final boolean small;
    private int[] narrow = {};
    private long[] wide = {};
    // The JIT uses vector instructions only where all arrays have one index, so a dense vector is first copied here.
    private int[] narrowAligned = {};
    private long[] wideAligned = {};
    private int[] results = new int[16];

    ResidueAccumulator(Field field, Budget budget) {
        super(field, budget);
        p = field.characteristic();
        modulus = new Modulus(p);
        small = SmallPrime.suits(p);
    }

    @Override
    public SparseVector unit(int column) {
        return new ResidueVector(new int[] {column}, ONE);
    }

    @Override
    public void add(int column, Scalar value) {
        addAt(column, ((Residue) value).value());
    }

    @Override
    public void add(int column, SparseVector source, int entry) {
        addAt(column, ((ResidueVector) source).values[entry]);
    }

    @Override
    public void add(SparseVector v, int shift) {
        subtract(v, 0, v.size(), 1, shift, p - 1);
    }

    @Override
    public void add(SparseVector v, int shift, Scalar factor) {
        if (!factor.isZero()) {
            subtract(v, 0, v.size(), 1, shift, p - ((Residue) factor).value());
        }
    }

    @Override
    public void add(SparseVector v, int shift, SparseVector factors, int entry) {
        addSpread(v, 1, shift, factors, entry);
    }

    @Override
    public void addSpread(SparseVector v, int stride, int shift, SparseVector factors, int entry) {
        subtract(v, 0, v.size(), stride, shift, p - ((ResidueVector) factors).values[entry]);
    }

    @Override
    public void addDot(int column, SparseVector u, SparseVector v) {
        int[] first = ((ResidueVector) u).values;
        int[] second = ((ResidueVector) v).values;
        long total = 0;
        int i = 0;
        int j = 0;
        while (i < first.length && j < second.length) {
            int gap = u.columns[i] - v.columns[j];
            if (gap == 0) {
                total += (long) first[i++] * second[j++] - modulus.square;
                total += total >> 63 & modulus.square;
            } else if (gap < 0) {
                i++;
            } else {
                j++;
            }
        }
        reach(column, column, 1 + (i + j) / NARROW_COLUMNS_PER_STEP);
        subtractAt(column, p - (int) modulus.reduceSigned(total));
    }

    private void addAt(int column, int value) {
        reach(column, column, 1);
        subtractAt(column, p - value);
    }

    private void subtractAt(int column, long product) {
        touched.add(column);
        if (small) {
            int sum = narrow[column] - (int) product;
            narrow[column] = sum + (sum >> 31 & p * p);
        } else {
            long sum = wide[column] - product;
            wide[column] = sum + (sum >> 63 & modulus.square);
        }
    }

    @Override
    public void subtract(SparseVector v, int shift) {
        subtract(v, 0, v.size(), 1, shift, 1);
    }

    private void subtract(SparseVector v, int from, int to, int stride, int shift, int factor) {
        if (from == to) {
            return;
        }
        int[] columns = v.columns;
        int first = columns[from] * stride + shift;
        int last = columns[to - 1] * stride + shift;
        if (to - from >= LEAST_DENSE_ENTRIES && stride == 1) {
            int steps = (v.lastColumn() - columns[0]) / (small ? NARROW_COLUMNS_PER_STEP : WIDE_COLUMNS_PER_STEP);
            if (steps < to - from) {
                reach(first, last, steps);
                subtractDense((ResidueVector) v, columns[from] - columns[0], first, last + 1, factor);
                return;
            }
        }
        reach(first, last, to - from);
        int[] values = ((ResidueVector) v).values;
        for (int k = from; k < to; k++) {
            subtractAt(columns[k] * stride + shift, (long) factor * values[k]);
        }
    }

    private void subtractDense(ResidueVector v, int skipped, int from, int to, int factor) {
        touched.addAll(from, to - 1);
        if (small) {
            narrowAligned = narrowAligned.length < to ? new int[narrow.length] : narrowAligned;
            System.arraycopy(v.narrowStretch(), skipped, narrowAligned, from, to - from);
            subtractRange(narrow, factor, narrowAligned, from, to, p * p);
        } else {
            wideAligned = wideAligned.length < to ? new long[wide.length] : wideAligned;
            System.arraycopy(v.wideStretch(), skipped, wideAligned, from, to - from);
            subtractRange(wide, factor, wideAligned, from, to, modulus.square);
        }
    }

    private static void subtractRange(int[] sums, int factor, int[] residues, int from, int to, int square) {
        for (int i = from; i < to; i++) {
            int sum = sums[i] - factor * residues[i];
            sums[i] = sum + (sum >> 31 & square);
        }
    }

    private static void subtractRange(long[] sums, long factor, long[] residues, int from, int to, long square) {
        for (int i = from; i < to; i++) {
            long sum = sums[i] - factor * residues[i];
            sums[i] = sum + (sum >> 63 & square);
        }
    }

    @Override
    void grow(int columns) {
        if (small) {
            narrow = Arrays.copyOf(narrow, columns);
        } else {
            wide = Arrays.copyOf(wide, columns);
        }
    }

    private int clear(int column) {
        if (small) {
            int sum = narrow[column];
            narrow[column] = 0;
            return sum % p;
        }
        long sum = wide[column];
        wide[column] = 0;
        return sum == 0 ? 0 : (int) modulus.reduceSigned(sum);
    }

    @Override
    boolean moveOut(int column, int at) {
        if (at == results.length) {
            results = Arrays.copyOf(results, 2 * at);
        }
        results[at] = clear(column);
        return results[at] != 0;
    }

    @Override
    void subtractMultiple(SparseVector v, int at) {
        subtract(v, 0, v.size(), 1, 0, results[at]);
    }

    @Override
    void cancel(int column, PivotRow pivot, @Nullable Accumulator multiples) {
        long value = clear(column);
        if (value == 0) {
            return;
        }
        int inverse = pivot.inverseResidue;
        if (inverse == 0) {
            inverse = Modular.inverse(((ResidueVector) pivot.row).values[pivot.lead], p);
            pivot.inverseResidue = inverse;
        }
        int factor = (int) modulus.reduceSigned(value * inverse);
        subtract(pivot.row, pivot.tailFrom(), pivot.tailTo(), 1, 0, factor);
        if (multiples != null) {
            ((ResidueAccumulator) multiples).addAt(pivot.number, factor);
        }
    }

    @Override
    SparseVector result(int[] columns, boolean reversed) {
        return new ResidueVector(columns, copy(results, columns.length, reversed));
    }
}
