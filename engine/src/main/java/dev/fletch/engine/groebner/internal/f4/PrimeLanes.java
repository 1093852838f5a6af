package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.ColumnSet;
import dev.fletch.engine.internal.linear.Modulus;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.RowBuilder;
import java.util.List;

/** Sweeps a row modulo four primes at once. It meets the same reducers modulo each, so they are found only once. */
final class PrimeLanes {
    static final int LANES = 4;

    private final TracedMatrix matrix;
    private final List<Prime> primes;
    private final Modulus[] moduli = new Modulus[LANES];
    private final RowBuilder[] rest = new RowBuilder[LANES];
    private final int[][] coefficients; // by rule, interleaved
    private final long[] factors = new long[LANES];
    private final long[] sums;
    private final ColumnSet touched;

    PrimeLanes(TracedMatrix matrix, List<Prime> primes) {
        this.matrix = matrix;
        this.primes = primes;
        for (int lane = 0; lane < LANES; lane++) {
            moduli[lane] = new Modulus(primes.get(lane).value());
            rest[lane] = new RowBuilder();
        }
        coefficients = new int[matrix.index.size()][];
        sums = new long[Capacity.grown((long) matrix.columns * LANES) / 2];
        touched = new ColumnSet(matrix.columns);
    }

    /** Returns, for each prime, the reduced rows with these numbers. */
    ResidueVector[][] sweep(int[] numbers, Budget budget) {
        ResidueVector[][] rows = new ResidueVector[LANES][numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            load(numbers[i]);
            long steps = 0;
            for (int column = touched.take(); column >= 0; column = touched.take()) {
                steps += clear(column);
            }
            budget.spend(LANES * steps);
            for (int lane = 0; lane < LANES; lane++) {
                rows[lane][i] = rest[lane].take();
            }
        }
        return rows;
    }

    private void load(int number) {
        int[][] residues = new int[LANES][];
        for (int lane = 0; lane < LANES; lane++) {
            factors[lane] = moduli[lane].p - 1;
            residues[lane] = matrix.residues(number, primes.get(lane));
        }
        subtract(interleave(residues), 0, matrix.rowStarts[number]);
    }

    private int[] interleave(Rule rule) {
        int[][] residues = new int[LANES][];
        for (int lane = 0; lane < LANES; lane++) {
            residues[lane] = rule.residues(primes.get(lane));
        }
        return interleave(residues);
    }

    private static int[] interleave(int[][] residues) {
        int[] all = new int[LANES * residues[0].length];
        for (int lane = 0; lane < LANES; lane++) {
            for (int k = 0; k < residues[lane].length; k++) {
                all[LANES * k + lane] = residues[lane][k];
            }
        }
        return all;
    }

    private int clear(int column) {
        long any = 0;
        for (int lane = 0; lane < LANES; lane++) {
            factors[lane] = moduli[lane].reduce(sums[LANES * column + lane]);
            sums[LANES * column + lane] = 0;
            any |= factors[lane];
        }
        int rule = matrix.rules[column];
        if (rule < 0 || any == 0) {
            for (int lane = 0; lane < LANES; lane++) {
                if (factors[lane] != 0) {
                    rest[lane].add(matrix.starts[column], (int) factors[lane]);
                }
            }
            return 1;
        }
        if (coefficients[rule] == null) {
            coefficients[rule] = interleave(matrix.index.rule(rule));
        }
        subtract(coefficients[rule], 1, matrix.starts[column]);
        return coefficients[rule].length / LANES;
    }

    private void subtract(int[] values, int from, int firstSlot) {
        long first = factors[0];
        long second = factors[1];
        long third = factors[2];
        long fourth = factors[3];
        for (int k = LANES * from, slot = firstSlot; k < values.length; k += LANES, slot++) {
            int column = matrix.slots[slot];
            touched.add(column);
            subtract(LANES * column, first * values[k], moduli[0].square);
            subtract(LANES * column + 1, second * values[k + 1], moduli[1].square);
            subtract(LANES * column + 2, third * values[k + 2], moduli[2].square);
            subtract(LANES * column + 3, fourth * values[k + 3], moduli[3].square);
        }
    }

    private void subtract(int at, long product, long square) {
        long sum = sums[at] - product;
        sums[at] = sum + (sum >> 63 & square);
    }
}
