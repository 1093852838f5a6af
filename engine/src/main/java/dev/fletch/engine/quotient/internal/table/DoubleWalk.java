package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.field.Rational;
import java.util.Arrays;

/** A walk on doubles, whose operands are the coordinates of whole elements. */
final class DoubleWalk extends TableWalk {
    private final double[][] vectors;
    private final double[] scalars;
    private double[] left = {};
    private double[] right = {};
    private double[] result = {};
    private int leftStart;
    private int rightStart;
    private int resultStart;

    DoubleWalk(WalkPlan plan) {
        super(plan);
        vectors = new double[plan.levels][plan.largestBlock];
        scalars = new double[plan.scalars.size()];
        for (int i = 0; i < scalars.length; i++) {
            scalars[i] = ((Rational) plan.scalars.get(i)).toDouble();
        }
    }

    void multiplyAdd(double[] f, double[] g, double[] sum) {
        left = f;
        right = g;
        result = sum;
        PathNumbering basis = plan.basis;
        for (int first = 0; first < basis.blocks(); first++) {
            int middle = basis.target(first);
            for (int second = basis.firstBlock(middle); second < basis.firstBlock(middle + 1); second++) {
                int product = basis.block(basis.source(first), basis.target(second));
                if (product >= 0) {
                    leftStart = basis.start(first);
                    rightStart = basis.start(second);
                    resultStart = basis.start(product);
                    run(first, second);
                }
            }
        }
    }

    @Override
    boolean occurs(int coordinate) {
        return right[rightStart + coordinate] != 0;
    }

    @Override
    void load(int vector, int size) {
        System.arraycopy(left, leftStart, vectors[vector], 0, size);
    }

    @Override
    boolean isZero(int vector, int coordinate) {
        return vectors[vector][coordinate] == 0;
    }

    @Override
    void clear(int vector, int from, int to) {
        Arrays.fill(vectors[vector], from, to, 0);
    }

    @Override
    void apply(int vector, int from, int to, int firstRow, int image) {
        double[] in = vectors[vector];
        double[] out = vectors[image];
        for (int i = from; i < to; i++) {
            for (int entry = rowStarts[firstRow + i], end = rowStarts[firstRow + i + 1]; entry < end; entry++) {
                out[columns[entry]] += in[i] * scalars[scalarIndices[entry]];
            }
        }
    }

    @Override
    void collect(int vector, int from, int to, int coordinate, int length) {
        double[] in = vectors[vector];
        double factor = right[rightStart + coordinate];
        for (int i = from; i < to; i++) {
            result[resultStart + i] += in[i] * factor;
        }
    }
}
