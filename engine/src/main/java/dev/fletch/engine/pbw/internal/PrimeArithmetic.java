package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.InterleavedSweep;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.SparseVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Arithmetic modulo a prime below 2^31. Sums are kept below p^2, and reduced only when they are read. */
final class PrimeArithmetic implements CoefficientArithmetic<int[]> {
    private static final int[] ONE = {1};

    private final Field field;
    private final int p;
    private final long square;
    private final long reciprocal;
    // An entry is 0 if untouched, and else from 1 to p^2.
    private long[] sum = new long[0];
    private int[] touched = new int[0];
    private int count;

    PrimeArithmetic(Field field) {
        this.field = field;
        p = field.characteristic();
        square = (long) p * p;
        reciprocal = Long.MAX_VALUE / p;
    }

    /** Reduces a number from 0 to 2^62, by Barrett's method. */
    private int mod(long value) {
        long rest = value - Math.multiplyHigh(value, reciprocal) * 2 * p;
        rest -= rest >= 2L * p ? 2L * p : 0;
        return (int) (rest >= p ? rest - p : rest);
    }

    /** Returns the image of a residue or a rational number, which is 0 if it has none. */
    int image(Scalar value) {
        if (value instanceof Rational number) {
            BigInteger modulus = BigInteger.valueOf(p);
            int bottom = number.denominator().mod(modulus).intValue();
            long top = number.numerator().mod(modulus).longValue();
            return bottom == 0 ? 0 : mod(top * Modular.inverse(bottom, p));
        }
        return ((Residue) value).value();
    }

    @Override
    public int[] read(Terms f) {
        int[] values = new int[f.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = image(f.coefficient(i));
        }
        return values;
    }

    @Override
    public Scalar get(int[] values, int index) {
        return field.of(values[index]);
    }

    @Override
    public int[] one() {
        return ONE;
    }

    @Override
    public void reserve(int size) {
        if (sum.length < size) {
            sum = Arrays.copyOf(sum, 2 * size);
            touched = Arrays.copyOf(touched, 2 * size + 1);
        }
    }

    @Override
    public void add(int[] factors, int index, NumberedTerms<int[]> f) {
        long factor = factors[index];
        int[] ids = f.ids;
        int[] values = f.values;
        for (int i = 0; i < ids.length; i++) {
            long earlier = sum[ids[i]];
            touched[count] = ids[i];
            count += (int) ((earlier - 1) >>> 63);
            long next = earlier + factor * values[i];
            sum[ids[i]] = next - (((square - next) >> 63) & square);
        }
    }

    @Override
    public void subtract(NumberedTerms<int[]> f) {
        add(new int[] {p - 1}, 0, f);
    }

    @Override
    public NumberedTerms<int[]> drain() {
        int[] values = new int[count];
        int size = 0;
        for (int i = 0; i < count; i++) {
            int id = touched[i];
            int value = mod(sum[id]);
            sum[id] = 0;
            if (value != 0) {
                touched[size] = id;
                values[size++] = value;
            }
        }
        count = 0;
        return new NumberedTerms<>(
                Arrays.copyOf(touched, size), size == values.length ? values : Arrays.copyOf(values, size));
    }

    @Override
    public NumberedTerms<int[]> monic(NumberedTerms<int[]> f, int index) {
        if (index == 0 && f.values[0] == 1) {
            return f;
        }
        int[] ids = f.ids.clone();
        int[] values = f.values.clone();
        ids[index] = f.ids[0];
        ids[0] = f.ids[index];
        values[index] = f.values[0];
        values[0] = 1;
        if (f.values[index] != 1) {
            long inverse = Modular.inverse(f.values[index], p);
            for (int i = 1; i < values.length; i++) {
                values[i] = mod(values[i] * inverse);
            }
        }
        return new NumberedTerms<>(ids, values);
    }

    @Override
    public SparseVector vector(NumberedTerms<int[]> f) {
        int[] columns = f.ascending();
        int[] values = new int[columns.length];
        for (int i = 0; i < columns.length; i++) {
            values[i] = f.values[columns[i]];
            columns[i] = f.ids[columns[i]];
        }
        return new ResidueVector(columns, values);
    }

    @Override
    public NumberedTerms<int[]> poly(SparseVector v) {
        return new NumberedTerms<>(v.columns, ((ResidueVector) v).values);
    }

    @Override
    public RowReducer<int[]> reducer(int width, Budget budget) {
        InterleavedSweep sweep = new InterleavedSweep(width, p, budget);
        return new RowReducer<>() {
            @Override
            public void addPivot(NumberedTerms<int[]> row) {
                sweep.addPivot(row.ids, row.values);
            }

            @Override
            public List<NumberedTerms<int[]>> reduce(List<NumberedTerms<int[]>> rows, boolean echelon) {
                List<NumberedTerms<int[]>> remainders = new ArrayList<>();
                for (int from = 0; from < rows.size(); from += InterleavedSweep.LANES) {
                    int lanes = Math.min(InterleavedSweep.LANES, rows.size() - from);
                    int start = width;
                    for (int lane = 0; lane < lanes; lane++) {
                        NumberedTerms<int[]> row = rows.get(from + lane);
                        start = Math.min(start, sweep.load(lane, row.ids, row.values));
                    }
                    if (lanes > 1) {
                        sweep.reduceTogether(start);
                    }
                    for (int lane = 0; lane < lanes; lane++) {
                        NumberedTerms<int[]> rest = poly(sweep.take(lane, start));
                        if (echelon && rest.size() > 0) {
                            rest = monic(rest, 0);
                            addPivot(rest);
                        }
                        remainders.add(rest);
                    }
                }
                return remainders;
            }
        };
    }

    @Override
    public Accumulator accumulator(Budget budget) {
        return Accumulator.of(field, budget);
    }
}
