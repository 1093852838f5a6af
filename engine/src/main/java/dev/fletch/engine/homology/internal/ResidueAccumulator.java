package dev.fletch.engine.homology.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The accumulator for GF(p). Sums stay below p^2, and are reduced only when they are read. */
final class ResidueAccumulator extends Accumulator {
    private static final int[] ONE = {1};

    private final int p;
    private final long square;
    private long[] values = {};
    private int[] emitted = new int[16];

    ResidueAccumulator(Field field, Budget budget) {
        super(field, budget);
        p = field.characteristic();
        square = (long) p * p;
    }

    @Override
    public Vec unit(int column) {
        return new Vec(new int[] {column}, ONE, Vec.NO_SCALARS);
    }

    @Override
    public void add(int column, Scalar value) {
        addAt(column, ((Residue) value).value());
    }

    @Override
    void add(int column, Vec source, int entry) {
        addAt(column, source.residues[entry]);
    }

    @Override
    void add(Vec v, int shift, Vec factors, int entry) {
        addMultiple(v, 0, shift, factors.residues[entry]);
    }

    @Override
    public void add(Vec v, int shift, Scalar factor) {
        addMultiple(v, 0, shift, ((Residue) factor).value());
    }

    @Override
    void add(Vec v, int shift) {
        addMultiple(v, 0, shift, 1);
    }

    @Override
    void subtract(Vec v, int shift) {
        addMultiple(v, 0, shift, p - 1L);
    }

    private void addAt(int column, long value) {
        reach(column);
        mark(column);
        long sum = values[column] + value;
        values[column] = sum >= square ? sum - square : sum;
    }

    private void addMultiple(Vec v, int from, int shift, long factor) {
        int[] columns = v.columns;
        if (from >= columns.length) {
            return;
        }
        reach(columns[from] + shift);
        for (int k = from; k < columns.length; k++) {
            int column = columns[k] + shift;
            mark(column);
            long sum = values[column] + factor * v.residues[k] - square;
            values[column] = sum + (sum >> 63 & square);
        }
    }

    @Override
    void grow(int capacity) {
        values = Arrays.copyOf(values, capacity);
    }

    private int remove(int column) {
        int value = (int) (values[column] % p);
        values[column] = 0;
        return value;
    }

    @Override
    boolean emit(int column, int at) {
        if (at == emitted.length) {
            emitted = Arrays.copyOf(emitted, 2 * at);
        }
        emitted[at] = remove(column);
        return emitted[at] != 0;
    }

    @Override
    void cancel(int column, Vec pivot, @Nullable Accumulator multiples, int label) {
        long value = remove(column);
        if (value == 0) {
            return;
        }
        int inverse = pivot.inverseResidue;
        if (inverse == 0) {
            inverse = Modular.inverse(pivot.residues[0], p);
            pivot.inverseResidue = inverse;
        }
        long factor = value * inverse % p;
        addMultiple(pivot, 1, 0, p - factor);
        if (multiples != null) {
            ((ResidueAccumulator) multiples).addAt(label, factor);
        }
    }

    @Override
    Vec result(int[] columns) {
        return new Vec(columns, Arrays.copyOf(emitted, columns.length), Vec.NO_SCALARS);
    }
}
