package dev.fletch.engine.quotient.internal.table;

/** A walk over Q on numerators. Each arrow that is applied brings in the table's common denominator once. */
final class IntegerWalk extends MachineWalk {
    private final long denominator;
    private int longest;

    IntegerWalk(WalkPlan plan) {
        super(plan);
        denominator = plan.scalars.denominator;
    }

    @Override
    long multiply(int leftBlock, int rightBlock) {
        int last = right.length - 1;
        while (last > 0 && right[last] == 0) {
            last--;
        }
        longest = plan.basis.length(plan.basis.start(rightBlock) + last);
        try {
            long common = timesDenominators(1, longest);
            run(leftBlock, rightBlock);
            return common;
        } catch (ArithmeticException overflow) {
            return 0;
        }
    }

    private long timesDenominators(long value, int count) {
        long product = value;
        for (int i = 0; denominator > 1 && i < count; i++) {
            product = Math.multiplyExact(product, denominator);
        }
        return product;
    }

    @Override
    void apply(int vector, int from, int to, int firstRow, int image) {
        long[] in = vectors[vector];
        long[] out = vectors[image];
        for (int i = from; i < to; i++) {
            long value = in[i];
            if (value != 0) {
                for (int entry = rowStarts[firstRow + i], end = rowStarts[firstRow + i + 1]; entry < end; entry++) {
                    long term = Math.multiplyExact(value, scalars[scalarIndices[entry]]);
                    out[columns[entry]] = Math.addExact(out[columns[entry]], term);
                }
            }
        }
    }

    @Override
    void collect(int vector, int from, int to, int coordinate, int length) {
        long[] in = vectors[vector];
        long factor = timesDenominators(right[coordinate], longest - length);
        for (int i = from; i < to; i++) {
            result[i] = Math.addExact(result[i], Math.multiplyExact(in[i], factor));
        }
    }
}
