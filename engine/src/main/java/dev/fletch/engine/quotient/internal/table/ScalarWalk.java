package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import java.util.Arrays;
import java.util.List;

/** A walk on scalars, for any field and numbers of any size. */
final class ScalarWalk extends TableWalk {
    private final Scalar zero;
    private final int stepsPerProduct;
    private final Scalar[][] vectors;
    private final List<Scalar> scalars;
    private BlockVector left;
    private BlockVector right;
    private Scalar[] result = {};

    ScalarWalk(WalkPlan plan) {
        super(plan);
        zero = plan.field.zero();
        stepsPerProduct = zero instanceof Rational ? 16 : 256;
        vectors = new Scalar[plan.levels][plan.largestBlock];
        for (Scalar[] vector : vectors) {
            Arrays.fill(vector, zero);
        }
        scalars = plan.table.scalars();
        left = BlockVector.of(plan.field, -1, result);
        right = left;
    }

    BlockVector multiply(BlockVector f, BlockVector g, int block) {
        left = f;
        right = g;
        result = new Scalar[plan.basis.size(block)];
        Arrays.fill(result, zero);
        run(f.block, g.block);
        return BlockVector.of(plan.field, block, result);
    }

    @Override
    boolean occurs(int coordinate) {
        return !right.isZero(coordinate);
    }

    @Override
    void load(int vector, int size) {
        for (int i = 0; i < size; i++) {
            vectors[vector][i] = left.get(i);
        }
    }

    @Override
    boolean isZero(int vector, int coordinate) {
        return vectors[vector][coordinate].isZero();
    }

    @Override
    void clear(int vector, int from, int to) {
        Arrays.fill(vectors[vector], from, to, zero);
    }

    @Override
    void apply(int vector, int from, int to, int firstRow, int image) {
        for (int i = from; i < to; i++) {
            if (!isZero(vector, i)) {
                for (int entry = rowStarts[firstRow + i]; entry < rowStarts[firstRow + i + 1]; entry++) {
                    addProduct(vectors[image], columns[entry], vectors[vector][i], scalars.get(scalarIndices[entry]));
                }
            }
        }
    }

    @Override
    void collect(int vector, int from, int to, int coordinate, int length) {
        Scalar factor = right.get(coordinate);
        for (int i = from; i < to; i++) {
            if (!isZero(vector, i)) {
                addProduct(result, i, vectors[vector][i], factor);
            }
        }
    }

    private void addProduct(Scalar[] sums, int at, Scalar value, Scalar factor) {
        charge(stepsPerProduct);
        Scalar term = factor.isOne() ? value : value.times(factor);
        sums[at] = sums[at].isZero() ? term : sums[at].plus(term);
    }
}
