package dev.fletch.engine.quotient.internal.table;

/** A walk on real numbers. */
final class DoubleWalk extends FloatingWalk {
    DoubleWalk(WalkPlan plan) {
        super(plan, 1);
    }

    @Override
    boolean occurs(int coordinate) {
        return right[rightStart + coordinate] != 0;
    }

    @Override
    boolean isZero(int vector, int coordinate) {
        return vectors[vector][coordinate] == 0;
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
