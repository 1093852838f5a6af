package dev.fletch.engine.quotient.internal.table;

import java.util.Arrays;

/** A walk on machine integers. */
abstract class MachineWalk extends TableWalk {
    final long[][] vectors;
    final long[] scalars;

    // The operands of the product at hand.
    long[] left = {};
    long[] right = {};
    long[] result = {};

    MachineWalk(WalkPlan plan) {
        super(plan);
        vectors = new long[plan.levels][plan.largestBlock];
        scalars = plan.scalars.numbers;
    }

    /**
     * Adds the product of the numerators to {@code out}, which is zero. Returns the denominator that the table adds,
     * or 0 if machine integers do not suffice.
     */
    final long multiply(BlockVector f, BlockVector g, long[] out) {
        left = f.numbers;
        right = g.numbers;
        result = out;
        return multiply(f.block, g.block);
    }

    abstract long multiply(int leftBlock, int rightBlock);

    @Override
    final boolean occurs(int coordinate) {
        return right[coordinate] != 0;
    }

    @Override
    final void load(int vector, int size) {
        System.arraycopy(left, 0, vectors[vector], 0, size);
    }

    @Override
    final boolean isZero(int vector, int coordinate) {
        return vectors[vector][coordinate] == 0;
    }

    @Override
    final void clear(int vector, int from, int to) {
        Arrays.fill(vectors[vector], from, to, 0);
    }
}
