package dev.fletch.engine.homology.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The accumulator for any field. */
final class ScalarAccumulator extends Accumulator {
    private final Scalar zero;
    private final Scalar[] one;
    private final Scalar minusOne;
    private Scalar[] values = {};
    private Scalar[] emitted = new Scalar[16];

    ScalarAccumulator(Field field, Budget budget) {
        super(field, budget);
        zero = field.zero();
        one = new Scalar[] {field.one()};
        minusOne = field.of(-1);
    }

    @Override
    public Vec unit(int column) {
        return new Vec(new int[] {column}, Vec.NO_INTS, one);
    }

    @Override
    public void add(int column, Scalar value) {
        reach(column);
        mark(column);
        values[column] = values[column].isZero() ? value : values[column].plus(value);
    }

    @Override
    void add(int column, Vec source, int entry) {
        add(column, source.scalars[entry]);
    }

    @Override
    void add(Vec v, int shift, Vec factors, int entry) {
        addMultiple(v, 0, shift, factors.scalars[entry]);
    }

    @Override
    public void add(Vec v, int shift, Scalar factor) {
        addMultiple(v, 0, shift, factor);
    }

    @Override
    void add(Vec v, int shift) {
        addMultiple(v, 0, shift, one[0]);
    }

    @Override
    void subtract(Vec v, int shift) {
        addMultiple(v, 0, shift, minusOne);
    }

    private void addMultiple(Vec v, int from, int shift, Scalar factor) {
        boolean unit = factor.isOne();
        for (int k = from; k < v.size(); k++) {
            add(v.columns[k] + shift, unit ? v.scalars[k] : v.scalars[k].times(factor));
        }
    }

    @Override
    void grow(int capacity) {
        int old = values.length;
        values = Arrays.copyOf(values, capacity);
        Arrays.fill(values, old, capacity, zero);
    }

    private Scalar remove(int column) {
        Scalar value = values[column];
        values[column] = zero;
        return value;
    }

    @Override
    boolean emit(int column, int at) {
        if (at == emitted.length) {
            emitted = Arrays.copyOf(emitted, 2 * at);
        }
        emitted[at] = remove(column);
        return !emitted[at].isZero();
    }

    @Override
    void cancel(int column, Vec pivot, @Nullable Accumulator multiples, int label) {
        Scalar value = remove(column);
        if (value.isZero()) {
            return;
        }
        // One operation on fractions of polynomials can take long, so steps alone would check too seldom.
        if (!(value instanceof Rational)) {
            budget().check();
        }
        Scalar inverse = pivot.inverseScalar;
        if (inverse == null) {
            inverse = pivot.scalars[0].inverse();
            pivot.inverseScalar = inverse;
        }
        Scalar factor = value.times(inverse);
        addMultiple(pivot, 1, 0, factor.unaryMinus());
        if (multiples != null) {
            multiples.add(label, factor);
        }
    }

    @Override
    Vec result(int[] columns) {
        return new Vec(columns, Vec.NO_INTS, Arrays.copyOf(emitted, columns.length));
    }
}
