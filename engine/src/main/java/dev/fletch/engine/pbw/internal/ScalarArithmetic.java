package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Costs;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Exact arithmetic in any field. */
final class ScalarArithmetic implements Arithmetic<Scalar[]> {
    private final Scalar[] one;
    private final int maxBits;
    private @Nullable Scalar[] sum = new Scalar[0];
    private int[] touched = new int[0];
    private int count;

    /** Makes the arithmetic. Over Q it stops as if out of steps when a multiplier has more than {@code maxBits}. */
    ScalarArithmetic(Field field, int maxBits) {
        one = new Scalar[] {field.one()};
        this.maxBits = maxBits;
    }

    @Override
    public Scalar[] read(Terms f) {
        Scalar[] values = new Scalar[f.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = f.coefficient(i);
        }
        return values;
    }

    @Override
    public Scalar get(Scalar[] values, int index) {
        return values[index];
    }

    @Override
    public Scalar[] one() {
        return one;
    }

    @Override
    public void reserve(int size) {
        if (sum.length < size) {
            sum = Arrays.copyOf(sum, 2 * size);
            touched = Arrays.copyOf(touched, 2 * size);
        }
    }

    @Override
    public void add(Scalar[] factors, int index, Poly<Scalar[]> f) {
        Scalar factor = factors[index];
        for (int i = 0; i < f.size(); i++) {
            Scalar term = factor.isOne() ? f.values[i] : f.values[i].isOne() ? factor : factor.times(f.values[i]);
            Scalar earlier = sum[f.ids[i]];
            if (earlier == null) {
                touched[count++] = f.ids[i];
            }
            sum[f.ids[i]] = earlier == null ? term : earlier.plus(term);
        }
    }

    @Override
    public void subtract(Poly<Scalar[]> f) {
        add(new Scalar[] {one[0].unaryMinus()}, 0, f);
    }

    @Override
    public Poly<Scalar[]> drain() {
        Scalar[] values = new Scalar[count];
        int size = 0;
        for (int i = 0; i < count; i++) {
            Scalar value = Objects.requireNonNull(sum[touched[i]]);
            sum[touched[i]] = null;
            if (!value.isZero()) {
                touched[size] = touched[i];
                values[size++] = value;
            }
        }
        count = 0;
        return new Poly<>(Arrays.copyOf(touched, size), Arrays.copyOf(values, size));
    }

    @Override
    public Poly<Scalar[]> monic(Poly<Scalar[]> f, int index) {
        int[] ids = f.ids.clone();
        Scalar[] values = f.values.clone();
        ids[index] = f.ids[0];
        ids[0] = f.ids[index];
        values[index] = f.values[0];
        values[0] = one[0];
        if (!f.values[index].isOne()) {
            Scalar inverse = f.values[index].inverse();
            for (int i = 1; i < values.length; i++) {
                values[i] = values[i].times(inverse);
            }
        }
        return new Poly<>(ids, values);
    }

    @Override
    public List<Poly<Scalar[]>> reduce(
            List<Poly<Scalar[]>> rows, List<@Nullable Poly<Scalar[]>> pivots, boolean echelon, Budget budget) {
        @Nullable Scalar[] dense = new Scalar[pivots.size()];
        int[] columns = new int[dense.length];
        Scalar[] values = new Scalar[dense.length];
        List<Poly<Scalar[]>> remainders = new ArrayList<>();
        for (Poly<Scalar[]> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                dense[row.ids[i]] = row.values[i];
            }
            int size = 0;
            for (int column = 0; column < dense.length; column++) {
                Scalar value = dense[column];
                dense[column] = null;
                if (value == null || value.isZero()) {
                    continue;
                }
                Poly<Scalar[]> pivot = pivots.get(column);
                if (pivot == null) {
                    columns[size] = column;
                    values[size++] = value;
                } else {
                    int bits = value instanceof Rational number
                            ? number.numerator().bitLength()
                                    + number.denominator().bitLength()
                            : 0;
                    if (bits > maxBits) {
                        throw new StoppedException(Stop.STEPS);
                    }
                    eliminate(dense, value.unaryMinus(), pivot);
                    budget.spend(pivot.size()
                            * (1L
                                    + bits / Long.SIZE
                                    + (value instanceof Rational ? 0 : Costs.extraSteps(value, budget))));
                    // One product of scalars can take long, so the step count is no clock here.
                    budget.check();
                }
            }
            Poly<Scalar[]> rest = new Poly<>(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
            if (echelon && size > 0) {
                rest = monic(rest, 0);
                pivots.set(rest.ids[0], rest);
            }
            remainders.add(rest);
        }
        return remainders;
    }

    private void eliminate(@Nullable Scalar[] dense, Scalar factor, Poly<Scalar[]> pivot) {
        for (int i = 1; i < pivot.size(); i++) {
            Scalar term = factor.times(pivot.values[i]);
            Scalar earlier = dense[pivot.ids[i]];
            dense[pivot.ids[i]] = earlier == null ? term : earlier.plus(term);
        }
    }
}
