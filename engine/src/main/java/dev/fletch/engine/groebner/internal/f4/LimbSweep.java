package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.NegatedTail;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.ProofAllowance;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.Lehmer;
import dev.fletch.engine.internal.lifting.FractionRow;
import dev.fletch.engine.internal.linear.ColumnSet;
import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.Limbs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reduces rows over Q exactly, in {@link Limbs}. As in {@link IntegerSweep}, the row in hand is kept integral, so there
 * is no greatest common divisor for each term. For one thread; after an exception it must not be used again.
 */
final class LimbSweep {
    private static final int STEPS_PER_TERM = 3;
    private static final int LIMB_PRODUCTS_PER_STEP = 6;
    private static final int STEPS_PER_DIVISION = 100;
    private static final int STEPS_AT_ONCE = 20_000;

    private final TracedMatrix matrix;
    private final ProofAllowance proof;
    private final ColumnSet touched;
    private final FractionRow rest;
    private final NegatedTail[] tails; // by rule, as they are needed, like the divisors by their denominators
    private final Limbs.@Nullable ExactDivisor[] divisors;

    // A column has cells only from its first term until its turn. The first counts how much of their room is taken.
    private final long[] @Nullable [] sums;
    private long[][] spare = new long[16][];
    private int spares;

    private BigInteger scale = BigInteger.ONE; // by which the row has been multiplied
    private long steps; // not yet charged
    private long longest; // of the numbers that they were taken on

    LimbSweep(TracedMatrix matrix, ProofAllowance proof) {
        this.matrix = matrix;
        this.proof = proof;
        touched = new ColumnSet(matrix.columns);
        rest = new FractionRow(proof.words());
        tails = new NegatedTail[matrix.index.size()];
        divisors = new Limbs.ExactDivisor[tails.length];
        sums = new long[matrix.columns][];
    }

    /** Returns a multiple of a row's remainder, on the free columns. */
    IntegerRow remainder(int number) {
        rest.clear();
        scale = BigInteger.ONE;
        load(matrix.rows.get(number), matrix.rowStarts[number]);
        for (int column = touched.take(); column >= 0; column = touched.take()) {
            clear(column);
        }
        charge();
        return rest.integers();
    }

    private void load(PendingRow row, int slot) {
        NegatedTail first = row.first.negatedTail();
        Rule second = row.second;
        if (second == null) {
            add(matrix.slots[slot], Limbs.of(-1), Limbs.of(first.denominator));
            add(Limbs.of(1), first, slot);
        } else {
            NegatedTail other = second.negatedTail();
            BigInteger shared = Lehmer.gcd(first.denominator, other.denominator);
            add(Limbs.of(other.denominator.divide(shared)), first, slot - 1);
            add(Limbs.of(first.denominator.divide(shared).negate()), other, slot + row.first.size() - 2);
        }
    }

    private void clear(int column) {
        int[] value = take(column);
        int rule = matrix.rules[column];
        if (value.length == 0) {
            return;
        } else if (rule < 0) {
            rest.add(matrix.starts[column], value, scale);
            return;
        }
        if (tails[rule] == null) {
            prepare(rule);
        }
        Limbs.ExactDivisor divisor = divisors[rule];
        int[] factor = divisor == null ? value : divisor.divide(value);
        if (factor == null) {
            factor = makeDivisible(value, tails[rule].denominator, column);
        }
        count(2, value.length, tails[rule].width);
        add(factor, tails[rule], matrix.starts[column] - 1);
    }

    private void prepare(int rule) {
        tails[rule] = matrix.index.rule(rule).negatedTail();
        BigInteger denominator = tails[rule].denominator;
        divisors[rule] = denominator.equals(BigInteger.ONE) ? null : new Limbs.ExactDivisor(denominator);
    }

    /** Multiplies the row up until a denominator divides its value in a column, and returns the quotient. */
    private int[] makeDivisible(int[] limbs, BigInteger denominator, int column) {
        BigInteger value = Limbs.value(limbs);
        BigInteger missing = denominator.divide(Lehmer.gcd(denominator, value));
        // A small factor tends to be needed again, and a power of it costs no more than one pass.
        BigInteger more = missing.pow(Math.max(1, Limbs.BITS / 2 / missing.bitLength()));
        int[] factor = Limbs.of(more);
        for (int later = touched.after(column); later >= 0; later = touched.after(later)) {
            int[] earlier = take(later);
            add(later, earlier, factor);
            count(2, earlier.length, factor.length);
        }
        scale = scale.multiply(more);
        count(STEPS_PER_DIVISION, limbs.length, LIMB_PRODUCTS_PER_STEP);
        return Limbs.of(value.multiply(more).divide(denominator));
    }

    /** Adds a multiple of a tail, whose term k is in slot {@code shift + k}. */
    private void add(int[] factor, NegatedTail tail, int shift) {
        int[][] numerators = tail.numerators;
        for (int k = 1; k < numerators.length; k++) {
            add(matrix.slots[shift + k], factor, numerators[k]);
        }
        count(numerators.length, factor.length, tail.width);
    }

    private void add(int column, int[] first, int[] second) {
        long[] cells = sums[column];
        int needed = 1 + first.length + second.length + Limbs.SLACK;
        if (cells == null || cells.length < needed) {
            cells = widen(column, needed);
        }
        int room = Limbs.roomFor(first.length, second.length);
        cells[0] += room;
        if (cells[0] > Limbs.ROOM) {
            int unused = Limbs.carry(cells, 1, cells.length - 1);
            cells[0] = room;
        }
        Limbs.addProduct(cells, 1, first, second);
    }

    private long[] widen(int column, int needed) {
        long[] cells = sums[column];
        if (cells == null) {
            touched.add(column);
            cells = spares > 0 ? spare[--spares] : new long[needed + 1];
        }
        cells = cells.length >= needed ? cells : Arrays.copyOf(cells, needed + needed / 4);
        sums[column] = cells;
        return cells;
    }

    private int[] take(int column) {
        long[] cells = Objects.requireNonNull(sums[column]);
        sums[column] = null;
        cells[0] = 0;
        spare = spares < spare.length ? spare : Arrays.copyOf(spare, Capacity.grown(spares));
        spare[spares++] = cells;
        return Limbs.take(cells, 1, cells.length - 1);
    }

    private void count(int products, long firstLimbs, long secondLimbs) {
        steps += products * (STEPS_PER_TERM + firstLimbs * secondLimbs / LIMB_PRODUCTS_PER_STEP);
        longest = Math.max(longest, Math.max(firstLimbs, secondLimbs));
        if (steps > STEPS_AT_ONCE) {
            charge();
        }
    }

    private void charge() {
        Budget budget = proof.limbs(longest);
        budget.spend(steps);
        steps = 0;
        longest = 0;
        matrix.reducers.checkAllowance(budget);
    }
}
