package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Modulus;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Guesses dense rows over Q up to a factor, as rows of integers. That takes no greatest common divisor for each entry,
 * as fractions would. The margin is small, so the caller must check each guess. Not thread-safe.
 */
public final class IntegralRows {
    private static final double SMALL = 1.0 / 32; // of the product of the primes

    private final Budget budget;
    private final List<int[][]> images = new ArrayList<>();
    private int[] primes = {};
    private Modulus[] moduli = {};
    private @Nullable ChineseRemainders remainders;
    // By row: the factor that clears the denominators met so far, and the entry at which the last guess failed.
    private final BigInteger[] factors;
    private final int[] hardest;

    /** Prepares for rows, each of which is searched for denominators from the given entry down. */
    public IntegralRows(int[] firstEntries, Budget budget) {
        this.budget = budget;
        hardest = firstEntries.clone();
        factors = new BigInteger[hardest.length];
        Arrays.fill(factors, BigInteger.ONE);
    }

    /** Returns the number of primes. */
    public int size() {
        return primes.length;
    }

    /** Adds the rows modulo a further prime. Those that are not guessed again may be left out. */
    public void add(Prime prime, int[][] rows) {
        primes = Arrays.copyOf(primes, size() + 1);
        moduli = Arrays.copyOf(moduli, size());
        primes[size() - 1] = prime.value();
        moduli[size() - 1] = new Modulus(prime.value());
        images.add(rows);
        remainders = null;
    }

    /** Returns a multiple of a row, or null if more primes are needed. */
    public BigInteger @Nullable [] guess(int row) {
        ChineseRemainders crt = remainders == null ? new ChineseRemainders(primes) : remainders;
        remainders = crt;
        int[][] own = new int[size()][];
        for (int i = 0; i < own.length; i++) {
            own[i] = images.get(i)[row];
        }
        int[] weights = crt.scaled(crt.weights(), factors[row]);
        for (int at = firstLarge(own, weights, hardest[row]); at >= 0; at = firstLarge(own, weights, at)) {
            hardest[row] = at;
            BigInteger[] fraction = FractionGuesser.euclid(
                    crt.combine(column(own, at), weights), crt.modulus(), FractionGuesser.marginFor(size()), budget);
            // A factor that outgrows the primes comes from wrong guesses, or is of no use yet.
            if (fraction == null
                    || factors[row].bitLength() + fraction[1].bitLength()
                            > crt.modulus().bitLength()) {
                return null;
            }
            factors[row] = factors[row].multiply(fraction[1]);
            weights = crt.scaled(weights, fraction[1]);
        }
        BigInteger[] integers = new BigInteger[own[0].length];
        int[] scale = crt.residues(factors[row]);
        for (int at = 0; at < integers.length; at++) {
            budget.poll(own.length);
            integers[at] = integer(column(own, at), scale, weights, crt);
        }
        return integers;
    }

    /** Returns the first entry, from one on down and round again, that is no small integer, or -1. */
    private int firstLarge(int[][] own, int[] weights, int from) {
        int length = own[0].length;
        for (int count = 0, at = from; count < length; count++, at = at == 0 ? length - 1 : at - 1) {
            if (isLarge(own, at, weights)) {
                return at;
            }
        }
        budget.spend((long) length * size() * size());
        return -1;
    }

    private boolean isLarge(int[][] own, int at, int[] weights) {
        double share = SMALL;
        for (int i = 0; i < own.length; i++) {
            share += (double) moduli[i].times(own[i][at], weights[i]) / primes[i];
        }
        return share - (int) share > 2 * SMALL;
    }

    private static BigInteger integer(int[] residues, int[] scale, int[] weights, ChineseRemainders crt) {
        int any = 0;
        for (int residue : residues) {
            any |= residue;
        }
        long word = any == 0 ? 0 : crt.word(residues, scale);
        return any == 0 || word != 0 ? BigInteger.valueOf(word) : crt.combine(residues, weights);
    }

    private static int[] column(int[][] own, int at) {
        int[] residues = new int[own.length];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = own[i][at];
        }
        return residues;
    }
}
