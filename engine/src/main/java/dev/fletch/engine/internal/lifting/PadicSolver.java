package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.internal.linear.SparseVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Solves one linear system over Q by Dixon's method: a single elimination modulo p gives one p-adic digit of the
 * solution after another. Where the solution has thousands of digits, that beats an elimination for each prime.
 */
public final class PadicSolver {
    private static final int MARGIN = 48;
    private static final int STEPS_PER_OPERATION = 16;

    private final List<IntegerRow> rows = new ArrayList<>();
    private final IntegerRow target;
    private final Prime prime;
    private final Budget budget;
    private final int width;
    private final List<int[]> digits = new ArrayList<>();
    private final Map<Integer, BigInteger> powers = new HashMap<>();

    /** A vector times the {@code scale} that makes it integral. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record IntegerRow(int[] columns, BigInteger[] values, BigInteger scale) {
        static IntegerRow of(SparseVector vector) {
            Scalar[] fractions = vector.isZero() ? new Scalar[0] : ((ScalarVector) vector).values;
            BigInteger scale = CommonDenominator.of(fractions);
            return new IntegerRow(vector.columns, CommonDenominator.numerators(fractions, scale), scale);
        }
    }

    private PadicSolver(List<SparseVector> given, SparseVector wanted, Prime prime, Budget budget) {
        this.prime = prime;
        this.budget = budget;
        target = IntegerRow.of(wanted);
        int last = wanted.isZero() ? 0 : wanted.lastColumn();
        for (SparseVector row : given) {
            budget.spend((long) STEPS_PER_OPERATION * row.size());
            rows.add(IntegerRow.of(row));
            last = Math.max(last, row.isZero() ? 0 : row.lastColumn());
        }
        width = last + 1;
    }

    /**
     * Returns a combination of the rows that is the target, checked exactly.
     *
     * @throws UnluckyPrimeException if there is none without the prime in its denominators, on the rows that are
     *     independent modulo the prime
     */
    public static SparseVector solve(List<SparseVector> rows, SparseVector target, Prime prime, Budget budget) {
        return new PadicSolver(rows, target, prime, budget).solve();
    }

    private SparseVector solve() {
        Accumulator sum = Accumulator.of(prime.field(), budget);
        Echelon echelon = Echelon.byLastColumn();
        for (int r = 0; r < rows.size(); r++) {
            echelon.addIfIndependent(
                    r, residues(rows.get(r).columns(), rows.get(r).values()), sum);
        }
        int[] all = new int[width];
        Arrays.setAll(all, column -> column);
        BigInteger p = BigInteger.valueOf(prime.value());
        BigInteger[] rest = multipleOfTarget(BigInteger.ONE);
        for (int guessAt = 3; true; guessAt += 1 + guessAt / 6) {
            while (digits.size() < guessAt) {
                SparseVector digit = echelon.solve(residues(all, rest), sum);
                if (digit == null) {
                    throw new UnluckyPrimeException();
                }
                int[] dense = ((ResidueVector) digit).dense(rows.size());
                digits.add(dense);
                for (int r : digit.columns) {
                    subtract(rest, BigInteger.valueOf(dense[r]), rows.get(r));
                }
                budget.spend((long) STEPS_PER_OPERATION * width);
                Arrays.setAll(rest, column -> rest[column].divide(p));
            }
            SparseVector solution = guess();
            if (solution != null) {
                return solution;
            }
        }
    }

    private ResidueVector residues(int[] columns, BigInteger[] values) {
        int[] residues = new int[values.length];
        Arrays.setAll(residues, k -> Modular.residue(values[k], prime.value()));
        return ResidueVector.withoutZeros(columns, residues);
    }

    private BigInteger[] multipleOfTarget(BigInteger factor) {
        BigInteger[] dense = new BigInteger[width];
        Arrays.fill(dense, BigInteger.ZERO);
        subtract(dense, factor.negate(), target);
        return dense;
    }

    private void subtract(BigInteger[] dense, BigInteger factor, IntegerRow row) {
        long words = 0;
        for (int k = 0; k < row.columns().length; k++) {
            dense[row.columns()[k]] = dense[row.columns()[k]].subtract(factor.multiply(row.values()[k]));
            words += 1 + row.values()[k].bitLength() / Long.SIZE;
        }
        budget.spend(words * (STEPS_PER_OPERATION + factor.bitLength() / Long.SIZE));
    }

    /** Returns the solution, or null if the digits are too few. The entries share most of their denominators. */
    private @Nullable SparseVector guess() {
        int count = digits.size();
        BigInteger modulus = power(count);
        BigInteger denominator = BigInteger.ONE;
        BigInteger[] tops = new BigInteger[rows.size()];
        BigInteger[] bottoms = new BigInteger[rows.size()];
        for (int r = 0; r < tops.length; r++) {
            budget.spend((long) count * (STEPS_PER_OPERATION + count / 2));
            BigInteger value = expansion(r, 0, count).multiply(denominator).mod(modulus);
            value = value.shiftLeft(1).compareTo(modulus) > 0 ? value.subtract(modulus) : value;
            if (value.signum() != 0) {
                BigInteger[] fraction = FractionGuesser.euclid(value, modulus, MARGIN, budget);
                if (fraction == null) {
                    return null;
                }
                value = fraction[0];
                denominator = denominator.multiply(fraction[1]);
            }
            tops[r] = value;
            bottoms[r] = denominator;
        }
        BigInteger[] rest = multipleOfTarget(denominator);
        for (int r = 0; r < tops.length; r++) {
            subtract(rest, tops[r].multiply(denominator.divide(bottoms[r])), rows.get(r));
        }
        if (Arrays.stream(rest).anyMatch(entry -> entry.signum() != 0)) {
            return null;
        }
        Accumulator sum = Accumulator.of(Fields.Q, budget);
        for (int r = 0; r < tops.length; r++) {
            budget.spend((long) count * count);
            sum.add(r, Rational.of(tops[r].multiply(rows.get(r).scale()), bottoms[r].multiply(target.scale())));
        }
        return sum.take();
    }

    private BigInteger expansion(int row, int from, int to) {
        if (to - from == 1) {
            return BigInteger.valueOf(digits.get(from)[row]);
        }
        int low = Integer.highestOneBit(to - from - 1);
        return expansion(row, from + low, to).multiply(power(low)).add(expansion(row, from, from + low));
    }

    private BigInteger power(int exponent) {
        return powers.computeIfAbsent(exponent, BigInteger.valueOf(prime.value())::pow);
    }
}
