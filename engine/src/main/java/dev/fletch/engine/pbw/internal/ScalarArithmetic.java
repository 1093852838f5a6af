package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Costs;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Exact arithmetic in any field. */
final class ScalarArithmetic implements CoefficientArithmetic<Scalar[]> {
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
    public void add(Scalar[] factors, int index, NumberedTerms<Scalar[]> f) {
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
    public void subtract(NumberedTerms<Scalar[]> f) {
        add(new Scalar[] {one[0].unaryMinus()}, 0, f);
    }

    @Override
    public NumberedTerms<Scalar[]> drain() {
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
        return new NumberedTerms<>(Arrays.copyOf(touched, size), Arrays.copyOf(values, size));
    }

    @Override
    public NumberedTerms<Scalar[]> monic(NumberedTerms<Scalar[]> f, int index) {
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
        return new NumberedTerms<>(ids, values);
    }

    @Override
    public SparseVector vector(NumberedTerms<Scalar[]> f) {
        int[] columns = f.ascending();
        Scalar[] values = new Scalar[columns.length];
        for (int i = 0; i < columns.length; i++) {
            values[i] = f.values[columns[i]];
            columns[i] = f.ids[columns[i]];
        }
        return new ScalarVector(columns, values);
    }

    @Override
    public NumberedTerms<Scalar[]> poly(SparseVector v) {
        return new NumberedTerms<>(v.columns, v.isZero() ? new Scalar[0] : ((ScalarVector) v).values);
    }

    @Override
    public RowReducer<Scalar[]> reducer(int width, Budget budget) {
        Echelon span = Echelon.byFirstColumn();
        Accumulator own = accumulator(budget);
        return new RowReducer<>() {
            @Override
            public void addPivot(NumberedTerms<Scalar[]> row) {
                span.add(vector(row), own);
            }

            @Override
            public List<NumberedTerms<Scalar[]>> reduce(List<NumberedTerms<Scalar[]>> rows, boolean echelon) {
                List<NumberedTerms<Scalar[]>> remainders = new ArrayList<>();
                for (NumberedTerms<Scalar[]> row : rows) {
                    NumberedTerms<Scalar[]> rest = poly(span.remainder(vector(row), own));
                    if (echelon && rest.size() > 0) {
                        rest = monic(rest, 0);
                        addPivot(rest);
                    }
                    remainders.add(rest);
                }
                return remainders;
            }
        };
    }

    @Override
    public Accumulator accumulator(Budget budget) {
        return Accumulator.weighing(one[0].field(), budget, this::weight);
    }

    private long weight(Scalar multiplier, Budget budget) {
        if (!(multiplier instanceof Rational number)) {
            return 1 + Costs.extraSteps(multiplier, budget);
        }
        int bits = number.numerator().bitLength() + number.denominator().bitLength();
        if (bits > maxBits) {
            throw new StoppedException(Stop.STEPS);
        }
        return 1L + bits / Long.SIZE;
    }
}
