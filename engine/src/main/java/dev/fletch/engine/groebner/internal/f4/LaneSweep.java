package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.ColumnSet;
import dev.fletch.engine.internal.linear.Modulus;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.RowBuilder;

/** Sweeps eight rows at once, side by side in one cache line for each column, so that each reducer is read once. */
final class LaneSweep {
    static final int LANES = 8;

    private final long[] sums;
    private final ColumnSet touched;
    private final long[] factors = new long[LANES];
    private final RowBuilder[] rest = new RowBuilder[LANES];

    LaneSweep(int capacity) {
        sums = new long[Capacity.grown((long) capacity * LANES) / 2];
        touched = new ColumnSet(capacity);
        for (int lane = 0; lane < LANES; lane++) {
            rest[lane] = new RowBuilder();
        }
    }

    int capacity() {
        return sums.length / LANES;
    }

    /** Fills {@code rows} from position {@code first}, and returns the steps that single sweeps would have taken. */
    long sweep(TracedMatrix matrix, int[] numbers, int first, int lanes, Prime prime, ResidueVector[] rows) {
        for (int lane = 0; lane < lanes; lane++) {
            load(matrix, numbers[first + lane], lane, prime);
        }
        int[][] residues = matrix.reducers.residues(prime);
        Modulus modulus = new Modulus(prime.value());
        long steps = 0;
        for (int column = touched.take(); column >= 0; column = touched.take()) {
            steps += clear(matrix, column, lanes, residues, modulus);
        }
        for (int lane = 0; lane < lanes; lane++) {
            rows[first + lane] = rest[lane].take();
        }
        return steps;
    }

    private void load(TracedMatrix matrix, int number, int lane, Prime prime) {
        int slot = matrix.rowStarts[number];
        for (int residue : matrix.residues(number, prime)) {
            touched.add(matrix.slots[slot]);
            sums[matrix.slots[slot++] * LANES + lane] += residue;
        }
    }

    private long clear(TracedMatrix matrix, int column, int lanes, int[][] residues, Modulus modulus) {
        long p = modulus.p;
        int nonzero = 0;
        for (int lane = 0; lane < lanes; lane++) {
            int value = modulus.reduce(sums[column * LANES + lane]);
            sums[column * LANES + lane] = 0;
            factors[lane] = p - value;
            nonzero += -value >>> 31;
        }
        int rule = matrix.rules[column];
        if (rule < 0 || nonzero == 0) {
            for (int lane = 0; lane < lanes; lane++) {
                if (factors[lane] != p) {
                    rest[lane].add(matrix.starts[column], (int) (p - factors[lane]));
                }
            }
            return nonzero;
        }
        int[] coefficients = residues[rule];
        subtract(coefficients, matrix.slots, matrix.starts[column] - 1, lanes, modulus.square);
        return (long) nonzero * coefficients.length;
    }

    private void subtract(int[] coefficients, int[] slots, int shift, int lanes, long square) {
        for (int k = 1; k < coefficients.length; k++) {
            int column = slots[k + shift];
            long coefficient = coefficients[k];
            touched.add(column);
            for (int lane = 0; lane < lanes; lane++) {
                long sum = sums[column * LANES + lane] + factors[lane] * coefficient - square;
                sums[column * LANES + lane] = sum + (sum >> 63 & square);
            }
        }
    }
}
