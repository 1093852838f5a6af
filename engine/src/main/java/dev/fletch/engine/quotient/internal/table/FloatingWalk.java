package dev.fletch.engine.quotient.internal.table;

import java.util.Arrays;

/** A walk in floating point, whose operands are the coordinates of whole elements. */
abstract class FloatingWalk extends TableWalk {
    // A complex number takes two places in each array, the real part first.
    private final int stride;
    final double[][] vectors;
    final double[] scalars;
    double[] right = {};
    double[] result = {};
    int rightStart;
    int resultStart;
    private double[] left = {};
    private int leftStart;

    FloatingWalk(WalkPlan plan, int stride) {
        super(plan);
        this.stride = stride;
        vectors = new double[plan.levels][stride * plan.largestBlock];
        scalars = Rounding.of(plan.table.scalars(), stride);
    }

    final void multiplyAdd(double[] f, double[] g, double[] sum) {
        left = f;
        right = g;
        result = sum;
        PathNumbering basis = plan.basis;
        for (int first = 0; first < basis.blocks(); first++) {
            int middle = basis.target(first);
            for (int second = basis.firstBlock(middle); second < basis.firstBlock(middle + 1); second++) {
                int product = basis.block(basis.source(first), basis.target(second));
                if (product >= 0) {
                    leftStart = stride * basis.start(first);
                    rightStart = stride * basis.start(second);
                    resultStart = stride * basis.start(product);
                    run(first, second);
                }
            }
        }
    }

    @Override
    final void load(int vector, int size) {
        System.arraycopy(left, leftStart, vectors[vector], 0, stride * size);
    }

    @Override
    final void clear(int vector, int from, int to) {
        Arrays.fill(vectors[vector], stride * from, stride * to, 0);
    }
}
