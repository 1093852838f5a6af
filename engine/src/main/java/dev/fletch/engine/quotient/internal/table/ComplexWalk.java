package dev.fletch.engine.quotient.internal.table;

/** A walk on complex numbers. */
final class ComplexWalk extends FloatingWalk {
    ComplexWalk(WalkPlan plan) {
        super(plan, 2);
    }

    @Override
    boolean occurs(int coordinate) {
        return right[rightStart + 2 * coordinate] != 0 || right[rightStart + 2 * coordinate + 1] != 0;
    }

    @Override
    boolean isZero(int vector, int coordinate) {
        return vectors[vector][2 * coordinate] == 0 && vectors[vector][2 * coordinate + 1] == 0;
    }

    @Override
    void apply(int vector, int from, int to, int firstRow, int image) {
        for (int i = from; i < to; i++) {
            for (int entry = rowStarts[firstRow + i], end = rowStarts[firstRow + i + 1]; entry < end; entry++) {
                addProduct(
                        vectors[image], 2 * columns[entry], vectors[vector], 2 * i, scalars, 2 * scalarIndices[entry]);
            }
        }
    }

    @Override
    void collect(int vector, int from, int to, int coordinate, int length) {
        for (int i = from; i < to; i++) {
            addProduct(result, resultStart + 2 * i, vectors[vector], 2 * i, right, rightStart + 2 * coordinate);
        }
    }

    private static void addProduct(double[] sums, int at, double[] f, int i, double[] g, int j) {
        sums[at] += f[i] * g[j] - f[i + 1] * g[j + 1];
        sums[at + 1] += f[i] * g[j + 1] + f[i + 1] * g[j];
    }
}
