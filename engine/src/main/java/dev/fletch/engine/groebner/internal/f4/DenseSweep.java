package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.Modulus;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.RowBuilder;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Reduces random combinations of all the rows of a matrix. A few of those span what all the rows do, if the rank is
 * small. They meet every reducer, so the columns are simply taken in turn. For one thread.
 */
final class DenseSweep {
    static final int LANES = 4;

    private final RowBuilder[] rest = {new RowBuilder(), new RowBuilder(), new RowBuilder(), new RowBuilder()};
    private long[] sums = new long[0];

    /** Returns one reduced combination, as a dense vector on the free columns. */
    int[] one(TracedMatrix matrix, Prime prime, SplittableRandom random) {
        Modulus modulus = new Modulus(prime.value());
        int[][] coefficients = matrix.reducers.residues(prime);
        load(matrix, prime, random, 1);
        int[] dense = new int[matrix.free];
        for (int from = 0; from < matrix.columns; from += TracedMatrix.STRETCH) {
            sweepOne(matrix, from, coefficients, modulus, dense);
        }
        return dense;
    }

    /** Returns {@link #LANES} reduced combinations, from these columns alone. */
    ResidueVector[] several(TracedMatrix matrix, int[] columns, Prime prime, SplittableRandom random) {
        Modulus modulus = new Modulus(prime.value());
        int[][] coefficients = matrix.reducers.residues(prime);
        load(matrix, prime, random, LANES);
        for (int from = 0; from < columns.length; from += TracedMatrix.STRETCH) {
            sweepSeveral(matrix, columns, from, coefficients, modulus);
        }
        return new ResidueVector[] {rest[0].take(), rest[1].take(), rest[2].take(), rest[3].take()};
    }

    private void load(TracedMatrix matrix, Prime prime, SplittableRandom random, int lanes) {
        long size = (long) matrix.columns * lanes;
        if (sums.length < size) {
            sums = new long[Capacity.grown(size)];
        }
        Arrays.fill(sums, 0, (int) size, 0);
        long p = prime.value();
        for (int r = 0; r < matrix.rows.size(); r++) {
            int[] residues = matrix.residues(r, prime);
            for (int lane = 0; lane < lanes; lane++) {
                long factor = random.nextInt(prime.value());
                subtract(factor, residues, 0, matrix.slots, matrix.rowStarts[r], lanes, lane, p * p);
            }
        }
    }

    private void subtract(
            long factor, int[] values, int from, int[] slots, int shift, int lanes, int lane, long square) {
        for (int k = from; k < values.length; k++) {
            subtract(slots[k + shift] * lanes + lane, factor * values[k], square);
        }
    }

    private void subtract(int at, long product, long square) {
        long sum = sums[at] - product;
        sums[at] = sum + (sum >> 63 & square);
    }

    private void sweepOne(TracedMatrix matrix, int from, int[][] coefficients, Modulus modulus, int[] dense) {
        for (int column = from; column < Math.min(matrix.columns, from + TracedMatrix.STRETCH); column++) {
            int value = modulus.reduce(sums[column]);
            int rule = matrix.rules[column];
            if (rule < 0) {
                dense[matrix.starts[column]] = value;
            } else {
                subtract(value, coefficients[rule], 1, matrix.slots, matrix.starts[column] - 1, 1, 0, modulus.square);
            }
        }
    }

    private void sweepSeveral(TracedMatrix matrix, int[] columns, int from, int[][] coefficients, Modulus modulus) {
        long square = modulus.square;
        for (int i = from; i < Math.min(columns.length, from + TracedMatrix.STRETCH); i++) {
            int column = columns[i];
            long first = modulus.reduce(sums[LANES * column]);
            long second = modulus.reduce(sums[LANES * column + 1]);
            long third = modulus.reduce(sums[LANES * column + 2]);
            long fourth = modulus.reduce(sums[LANES * column + 3]);
            int rule = matrix.rules[column];
            int start = matrix.starts[column];
            if (rule >= 0) {
                int[] values = coefficients[rule];
                for (int k = 1; k < values.length; k++) {
                    int at = LANES * matrix.slots[start + k - 1];
                    subtract(at, first * values[k], square);
                    subtract(at + 1, second * values[k], square);
                    subtract(at + 2, third * values[k], square);
                    subtract(at + 3, fourth * values[k], square);
                }
            } else if ((first | second | third | fourth) != 0) {
                keep(start, column, modulus);
            }
        }
    }

    private void keep(int free, int column, Modulus modulus) {
        for (int lane = 0; lane < LANES; lane++) {
            int value = modulus.reduce(sums[LANES * column + lane]);
            if (value != 0) {
                rest[lane].add(free, value);
            }
        }
    }
}
