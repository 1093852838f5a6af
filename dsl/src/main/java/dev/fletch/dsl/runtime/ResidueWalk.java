package dev.fletch.dsl.runtime;

/** A walk over GF(p). Sums stay below p^2, so that each is divided once, by generated code with p as a constant. */
final class ResidueWalk extends MachineWalk {
    private final Kernel kernel;
    private final long square;

    ResidueWalk(Plan plan, Kernel kernel) {
        super(plan);
        this.kernel = kernel;
        square = (long) plan.field.characteristic() * plan.field.characteristic();
    }

    @Override
    long multiply(int leftBlock, int rightBlock, int size) {
        run(leftBlock, rightBlock);
        kernel.reduce(result, 0, size);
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
        kernel.reduce(vectors[vector], from, to);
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
