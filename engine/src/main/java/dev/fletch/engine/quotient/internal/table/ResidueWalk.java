package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.internal.linear.Modulus;

/** A walk over GF(p). Sums stay below p^2, so that each is reduced once. */
final class ResidueWalk extends MachineWalk {
    private final Modulus modulus;
    private final long square;

    ResidueWalk(WalkPlan plan) {
        super(plan);
        modulus = new Modulus(plan.field.characteristic());
        square = modulus.square;
    }

    @Override
    long multiply(int leftBlock, int rightBlock) {
        run(leftBlock, rightBlock);
        reduce(result, 0, result.length);
        return 1;
    }

    @Override
    void apply(int vector, int from, int to, int firstRow, int image) {
        long[] in = vectors[vector];
        long[] out = vectors[image];
        for (int i = from; i < to; i++) {
            long value = in[i];
            if (value != 0) {
                for (int entry = rowStarts[firstRow + i], end = rowStarts[firstRow + i + 1]; entry < end; entry++) {
                    long sum = out[columns[entry]] + value * scalars[scalarIndices[entry]] - square;
                    out[columns[entry]] = sum + ((sum >> 63) & square);
                }
            }
        }
    }

    @Override
    void settle(int vector, int from, int to) {
        reduce(vectors[vector], from, to);
    }

    private void reduce(long[] sums, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[i] = modulus.reduceLong(sums[i]);
        }
    }

    @Override
    void collect(int vector, int from, int to, int coordinate, int length) {
        long[] in = vectors[vector];
        long[] out = result;
        long factor = right[coordinate];
        for (int i = from; i < to; i++) {
            long sum = out[i] + in[i] * factor - square;
            out[i] = sum + ((sum >> 63) & square);
        }
    }
}
