package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.ColumnSet;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.SmallPrime;
import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * Sweeps many rows at once modulo a small prime, with vector instructions. Each column holds one lane for each row,
 * but only from its first term until its turn, so the lanes in use tend to stay in the cache.
 */
final class VectorSweep {
    static final int MOST_LANES = 128;

    private final TracedMatrix matrix;
    private final Prime prime;
    private final SmallPrime arithmetic;
    private final int lanes;
    private final int[][] columns; // null until the first term
    private final ColumnSet touched;
    private final ArrayDeque<int[]> spare = new ArrayDeque<>();

    // The free columns that are not zero: their numbers and their lanes.
    private final int[] keptNumbers;
    private final int[][] kept;
    private int keptCount;

    private VectorSweep(TracedMatrix matrix, Prime prime, int lanes) {
        this.matrix = matrix;
        this.prime = prime;
        this.lanes = lanes;
        arithmetic = new SmallPrime(prime.value());
        columns = new int[matrix.columns][];
        touched = new ColumnSet(matrix.columns);
        keptNumbers = new int[matrix.free];
        kept = new int[matrix.free][];
    }

    /** Fills {@code rows} from position {@code first}. */
    static void sweep(TracedMatrix matrix, int[] numbers, int first, Prime prime, ResidueVector[] rows, Budget budget) {
        VectorSweep sweep = new VectorSweep(matrix, prime, numbers.length - first);
        for (int lane = 0; lane < sweep.lanes; lane++) {
            sweep.load(numbers[first + lane], lane);
        }
        int[][] residues = matrix.reducers.residues(prime);
        for (long terms = sweep.advance(residues); terms > 0; terms = sweep.advance(residues)) {
            budget.spend(terms * (4 + sweep.lanes / 16));
        }
        for (int lane = 0; lane < sweep.lanes; lane++) {
            rows[first + lane] = sweep.row(lane);
        }
    }

    private void load(int number, int lane) {
        int[] residues = matrix.residues(number, prime);
        int slot = matrix.rowStarts[number];
        int p = prime.value();
        for (int k = 0; k < residues.length; k++) {
            int[] sums = column(matrix.slots[slot + k]);
            int sum = sums[lane] + residues[k] - p;
            sums[lane] = sum + (sum >> 31 & p);
        }
    }

    private int[] column(int number) {
        int[] sums = columns[number];
        return sums != null ? sums : open(number);
    }

    private int[] open(int number) {
        columns[number] = spare.isEmpty() ? new int[lanes] : spare.pop();
        touched.add(number);
        return columns[number];
    }

    /** Clears some columns, and returns how many terms that took: 0 if there were none left. */
    private long advance(int[][] residues) {
        long terms = 0;
        for (int count = 0; count < TracedMatrix.STRETCH; count++) {
            int number = touched.take();
            if (number < 0) {
                break;
            }
            int[] sums = columns[number];
            terms++;
            int rule = matrix.rules[number];
            if (!arithmetic.reduce(sums)) {
                spare.push(sums);
            } else if (rule < 0) {
                keptNumbers[keptCount] = matrix.starts[number];
                kept[keptCount++] = sums;
            } else {
                terms += apply(sums, residues[rule], matrix.starts[number]);
                Arrays.fill(sums, 0);
                spare.push(sums);
            }
        }
        return terms;
    }

    private int apply(int[] factors, int[] coefficients, int start) {
        int[] slots = matrix.slots;
        for (int k = 1; k < coefficients.length; k += 2) {
            int[] sums = column(slots[start + k - 1]);
            boolean last = k + 1 == coefficients.length;
            int[] others = last ? sums : column(slots[start + k]);
            arithmetic.subtract(sums, coefficients[k], others, last ? 0 : coefficients[k + 1], factors);
        }
        return coefficients.length;
    }

    private ResidueVector row(int lane) {
        int[] numbers = new int[keptCount];
        int[] values = new int[keptCount];
        int size = 0;
        for (int i = 0; i < numbers.length; i++) {
            int value = kept[i][lane];
            numbers[size] = keptNumbers[i];
            values[size] = value;
            size += -value >>> 31;
        }
        return new ResidueVector(Arrays.copyOf(numbers, size), Arrays.copyOf(values, size));
    }
}
