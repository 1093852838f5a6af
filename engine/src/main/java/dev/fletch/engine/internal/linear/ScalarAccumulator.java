package dev.fletch.engine.internal.linear;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The accumulator for any field. */
final class ScalarAccumulator extends Accumulator {
    private static final int ENTRIES_PER_CHECK = 31;

    private final Scalar zero;
    private final Scalar[] one;
    private final Scalar minusOne;
    private final boolean rational;
    private Scalar[] sums = {};
    private Scalar[] results = new Scalar[16];
    private int untilCheck = 1;
    private final @Nullable SwellWatch watch;
    private final @Nullable Weight weight;
    // Over Q, from the first long fraction on. It is used while the results are long.
    private @Nullable UnreducedSums unreduced;
    private boolean longFractions;

    ScalarAccumulator(Field field, Budget budget, @Nullable SwellWatch watch, @Nullable Weight weight) {
        super(field, budget);
        this.watch = watch;
        this.weight = weight;
        zero = field.zero();
        one = new Scalar[] {field.one()};
        minusOne = field.of(-1);
        rational = zero instanceof Rational;
    }

    @Override
    Accumulator another() {
        return new ScalarAccumulator(field(), budget(), watch, weight);
    }

    @Override
    public SparseVector unit(int column) {
        return new ScalarVector(new int[] {column}, one);
    }

    @Override
    public void add(int column, Scalar value) {
        reach(column, column, 1);
        boolean unused = addAt(column, value);
    }

    @Override
    public void add(int column, SparseVector source, int entry) {
        add(column, ((ScalarVector) source).values[entry]);
    }

    @Override
    public void add(SparseVector v, int shift) {
        addMultiple(v, 1, shift, one[0]);
    }

    @Override
    public void add(SparseVector v, int shift, Scalar factor) {
        addMultiple(v, 1, shift, factor);
    }

    @Override
    public void add(SparseVector v, int shift, SparseVector factors, int entry) {
        addSpread(v, 1, shift, factors, entry);
    }

    @Override
    public void addSpread(SparseVector v, int stride, int shift, SparseVector factors, int entry) {
        addMultiple(v, stride, shift, ((ScalarVector) factors).values[entry]);
    }

    @Override
    public void subtract(SparseVector v, int shift) {
        addMultiple(v, 1, shift, minusOne);
    }

    @Override
    public void addDot(int column, SparseVector u, SparseVector v) {
        reach(column, column, 1 + Math.min(u.size(), v.size()));
        if (u.isZero() || v.isZero()) {
            return;
        }
        ScalarVector first = (ScalarVector) u;
        ScalarVector second = (ScalarVector) v;
        // Over common denominators the whole sum needs one gcd.
        UnreducedSums.Scaled left = longFractions ? first.scaled(budget()) : UnreducedSums.Scaled.NONE;
        UnreducedSums.Scaled right = longFractions ? second.scaled(budget()) : UnreducedSums.Scaled.NONE;
        boolean scaled = left.tops.length > 0 && right.tops.length > 0;
        BigInteger top = BigInteger.ZERO;
        int j = 0;
        for (int i = 0; i < u.size(); i++) {
            while (j < v.size() && v.columns[j] < u.columns[i]) {
                j++;
            }
            if (j == v.size() || v.columns[j] != u.columns[i]) {
                continue;
            }
            if (scaled) {
                top = top.add(left.tops[i].multiply(right.tops[j]));
                budget().poll(1L + top.bitLength() / Long.SIZE);
            } else {
                boolean unused = addAt(column, product(first.values[i], second.values[j]));
            }
        }
        if (top.signum() != 0) {
            boolean unused = addAt(column, Rational.of(top, left.bottom.multiply(right.bottom)));
        }
    }

    private void addMultiple(SparseVector v, int stride, int shift, Scalar factor) {
        int[] columns = v.columns;
        if (columns.length == 0) {
            return;
        }
        reach(columns[0] * stride + shift, v.lastColumn() * stride + shift, columns.length);
        if (longFractions && !factor.isOne() && addUnreduced((ScalarVector) v, stride, shift, (Rational) factor)) {
            return;
        }
        Scalar[] values = ((ScalarVector) v).values;
        for (int k = 0; k < columns.length; k++) {
            boolean unused = addAt(columns[k] * stride + shift, product(values[k], factor));
        }
    }

    private boolean addUnreduced(ScalarVector v, int stride, int shift, Rational factor) {
        UnreducedSums.Scaled scaled = v.scaled(budget());
        if (scaled.tops.length == 0) {
            return false;
        }
        if (unreduced == null) {
            unreduced = new UnreducedSums();
            unreduced.grow(sums.length);
        }
        for (int column : v.columns) {
            touched.add(column * stride + shift);
        }
        unreduced.add(v.columns, stride, shift, scaled, factor, sums, budget());
        return true;
    }

    // The sums of an elimination are quotients of minors, in which much cancels, so they are reduced at every step.
    private void eliminate(SparseVector v, int from, int to, Scalar factor) {
        long steps = weight == null ? 1 : weight.of(factor, budget());
        if (from == to) {
            return;
        }
        int[] columns = v.columns;
        Scalar[] values = ((ScalarVector) v).values;
        reach(columns[from], columns[to - 1], (to - from) * steps);
        for (int k = from; k < to; k++) {
            boolean fills = sums[columns[k]].isZero();
            if (addAt(columns[k], product(values[k], factor)) && watch != null) {
                watch.sample(!fills && isLong(sums[columns[k]]));
            }
        }
    }

    private static Scalar product(Scalar value, Scalar factor) {
        return factor.isOne() ? value : value.isOne() ? factor : value.times(factor);
    }

    /** Adds a value, and returns whether this is one of the times at which the sum is looked at. */
    private boolean addAt(int column, Scalar value) {
        touched.add(column);
        sums[column] = sums[column].isZero() ? value : sums[column].plus(value);
        if (--untilCheck > 0) {
            return false;
        }
        // One operation on long fractions or on polynomials can take long, so steps alone would check too seldom.
        boolean isLong = isLong(sums[column]);
        longFractions |= isLong;
        untilCheck = rational ? ENTRIES_PER_CHECK : 1;
        if (isLong || !rational) {
            budget().check();
        }
        return true;
    }

    private static boolean isLong(Scalar value) {
        return value instanceof Rational fraction
                && fraction.numerator().bitLength() + fraction.denominator().bitLength() > Long.SIZE;
    }

    @Override
    void grow(int columns) {
        int old = sums.length;
        sums = Arrays.copyOf(sums, columns);
        Arrays.fill(sums, old, columns, zero);
        if (unreduced != null) {
            unreduced.grow(columns);
        }
    }

    private Scalar clear(int column) {
        Scalar value = sums[column];
        sums[column] = zero;
        return unreduced == null ? value : unreduced.take(column, value);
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
            eliminate(v, 0, v.size(), results[at].unaryMinus());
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
        eliminate(pivot.row, pivot.tailFrom(), pivot.tailTo(), factor.unaryMinus());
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
        if (longFractions && !isLong(values[0]) && !isLong(values[values.length / 2])) {
            longFractions = false;
        }
        return new ScalarVector(columns, values);
    }
}
