package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arithmetic modulo a prime below 2^31. Sums are kept below p^2, and reduced only when they are read. */
final class PrimeArithmetic implements Arithmetic<int[]> {
    private static final int[] ONE = {1};
    private static final int LANES = 4;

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
    public void add(int[] factors, int index, Poly<int[]> f) {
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
    public void subtract(Poly<int[]> f) {
        add(new int[] {p - 1}, 0, f);
    }

    @Override
    public Poly<int[]> drain() {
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
        return new Poly<>(Arrays.copyOf(touched, size), size == values.length ? values : Arrays.copyOf(values, size));
    }

    @Override
    public Poly<int[]> monic(Poly<int[]> f, int index) {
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
        return new Poly<>(ids, values);
    }

    @Override
    public List<Poly<int[]>> reduce(
            List<Poly<int[]>> rows, List<@Nullable Poly<int[]>> pivots, boolean echelon, Budget budget) {
        // Several rows lie interleaved, so that each pivot is fetched once for all of them.
        long[] dense = new long[LANES * pivots.size()];
        int[] columns = new int[pivots.size()];
        int[] values = new int[pivots.size()];
        List<Poly<int[]>> remainders = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += LANES) {
            int lanes = Math.min(LANES, rows.size() - from);
            int start = pivots.size();
            for (int lane = 0; lane < lanes; lane++) {
                Poly<int[]> row = rows.get(from + lane);
                for (int i = 0; i < row.size(); i++) {
                    dense[LANES * row.ids[i] + lane] = row.values[i];
                    start = Math.min(start, row.ids[i]);
                }
            }
            if (lanes > 1) {
                reduceTogether(dense, start, pivots, budget);
            }
            for (int lane = 0; lane < lanes; lane++) {
                int size = 0;
                for (int column = start; column < columns.length; column++) {
                    long entry = dense[LANES * column + lane];
                    if (entry == 0) {
                        continue;
                    }
                    dense[LANES * column + lane] = 0;
                    int value = mod(entry);
                    Poly<int[]> pivot = pivots.get(column);
                    if (value != 0 && pivot == null) {
                        columns[size] = column;
                        values[size++] = value;
                    } else if (value != 0 && pivot != null) {
                        eliminate(dense, lane, value, pivot.ids, pivot.values);
                        budget.spend(pivot.size());
                    }
                }
                Poly<int[]> rest = new Poly<>(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
                if (echelon && size > 0) {
                    rest = monic(rest, 0);
                    pivots.set(rest.ids[0], rest);
                }
                remainders.add(rest);
            }
        }
        return remainders;
    }

    private void reduceTogether(long[] dense, int start, List<@Nullable Poly<int[]>> pivots, Budget budget) {
        long steps = 0;
        for (int column = start; column < pivots.size(); column++) {
            int at = LANES * column;
            if ((dense[at] | dense[at + 1] | dense[at + 2] | dense[at + 3]) == 0) {
                continue;
            }
            Poly<int[]> pivot = pivots.get(column);
            if (pivot != null) {
                steps += eliminateTogether(dense, at, pivot.ids, pivot.values);
                if (steps > 1 << 16) {
                    budget.spend(steps);
                    steps = 0;
                }
            }
        }
        budget.spend(steps);
    }

    private int eliminateTogether(long[] dense, int at, int[] columns, int[] values) {
        long a = mod(dense[at]);
        long b = mod(dense[at + 1]);
        long c = mod(dense[at + 2]);
        long d = mod(dense[at + 3]);
        Arrays.fill(dense, at, at + LANES, 0);
        if ((a | b | c | d) == 0) {
            return 0;
        }
        long limit = square;
        for (int i = 1; i < columns.length; i++) {
            int to = LANES * columns[i];
            long value = values[i];
            long first = dense[to] - a * value;
            long second = dense[to + 1] - b * value;
            long third = dense[to + 2] - c * value;
            long fourth = dense[to + 3] - d * value;
            dense[to] = first + ((first >> 63) & limit);
            dense[to + 1] = second + ((second >> 63) & limit);
            dense[to + 2] = third + ((third >> 63) & limit);
            dense[to + 3] = fourth + ((fourth >> 63) & limit);
        }
        return columns.length;
    }

    private void eliminate(long[] dense, int lane, long factor, int[] columns, int[] values) {
        long limit = square;
        for (int i = 1; i < columns.length; i++) {
            int to = LANES * columns[i] + lane;
            long entry = dense[to] - factor * values[i];
            dense[to] = entry + ((entry >> 63) & limit);
        }
    }
}
