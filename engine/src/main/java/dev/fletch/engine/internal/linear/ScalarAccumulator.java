package dev.fletch.engine.internal.linear;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The accumulator for any field. */
final class ScalarAccumulator extends Accumulator {
    private static final int ENTRIES_PER_CHECK = 32;

    private final Scalar zero;
    private final Scalar[] one;
    private final Scalar minusOne;
    private final boolean rational;
    private Scalar[] sums = {};
    private Scalar[] results = new Scalar[16];
    private int untilCheck = 1;

    ScalarAccumulator(Field field, Budget budget) {
        super(field, budget);
        zero = field.zero();
        one = new Scalar[] {field.one()};
        minusOne = field.of(-1);
        rational = zero instanceof Rational;
    }

    @Override
    public SparseVector unit(int column) {
        return new ScalarVector(new int[] {column}, one);
    }

    @Override
    public void add(int column, Scalar value) {
        reach(column, column, 1);
        addAt(column, value);
    }

    @Override
    public void add(int column, SparseVector source, int entry) {
        add(column, ((ScalarVector) source).values[entry]);
    }

    @Override
    public void add(SparseVector v, int shift) {
        addMultiple(v, 0, v.size(), 1, shift, one[0]);
    }

    @Override
    public void add(SparseVector v, int shift, Scalar factor) {
        addMultiple(v, 0, v.size(), 1, shift, factor);
    }

    @Override
    public void add(SparseVector v, int shift, SparseVector factors, int entry) {
        addSpread(v, 1, shift, factors, entry);
    }

    @Override
    public void addSpread(SparseVector v, int stride, int shift, SparseVector factors, int entry) {
        addMultiple(v, 0, v.size(), stride, shift, ((ScalarVector) factors).values[entry]);
    }

    @Override
    public void subtract(SparseVector v, int shift) {
        addMultiple(v, 0, v.size(), 1, shift, minusOne);
    }

    private void addMultiple(SparseVector v, int from, int to, int stride, int shift, Scalar factor) {
        if (from == to) {
            return;
        }
        int[] columns = v.columns;
        Scalar[] values = ((ScalarVector) v).values;
        boolean unit = factor.isOne();
        reach(columns[from] * stride + shift, columns[to - 1] * stride + shift, to - from);
        for (int k = from; k < to; k++) {
            Scalar value = values[k];
            addAt(columns[k] * stride + shift, unit ? value : value.isOne() ? factor : value.times(factor));
        }
    }

    private void addAt(int column, Scalar value) {
        touched.add(column);
        sums[column] = sums[column].isZero() ? value : sums[column].plus(value);
        // One operation on long fractions or on polynomials can take long, so steps alone would check too seldom.
        if (--untilCheck == 0) {
            untilCheck = rational ? ENTRIES_PER_CHECK : 1;
            budget().check();
        }
    }

    @Override
    void grow(int columns) {
        int old = sums.length;
        sums = Arrays.copyOf(sums, columns);
        Arrays.fill(sums, old, columns, zero);
    }

    private Scalar clear(int column) {
        Scalar value = sums[column];
        sums[column] = zero;
        return value;
    }

    @Override
    boolean moveOut(int column, int at) {
        if (at == results.length) {
            results = Arrays.copyOf(results, 2 * at);
        }
        results[at] = clear(column);
        return !results[at].isZero();
    }

    @Override
    void subtractMultiple(SparseVector v, int at) {
        if (!v.isZero()) {
            add(v, 0, results[at].unaryMinus());
        }
    }

    // The rank assumes that no pivot vanishes, and dividing is what records that for a field with parameters.
    @Override
    void adopt(PivotRow pivot) {
        if (!rational) {
            pivot.inverseScalar = inverse(pivot);
        }
    }

    private static Scalar inverse(PivotRow pivot) {
        Scalar known = pivot.inverseScalar;
        return known != null ? known : ((ScalarVector) pivot.row).values[pivot.lead].inverse();
    }

    @Override
    void cancel(int column, PivotRow pivot, @Nullable Accumulator multiples) {
        Scalar value = clear(column);
        if (value.isZero()) {
            return;
        }
        Scalar inverse = inverse(pivot);
        pivot.inverseScalar = inverse;
        Scalar factor = inverse.isOne() ? value : value.times(inverse);
        addMultiple(pivot.row, pivot.tailFrom(), pivot.tailTo(), 1, 0, factor.unaryMinus());
        if (multiples != null) {
            multiples.add(pivot.number, factor);
        }
    }

    @Override
    SparseVector result(int[] columns, boolean reversed) {
        Scalar[] values = new Scalar[columns.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = results[reversed ? values.length - 1 - i : i];
        }
        return new ScalarVector(columns, values);
    }
}
