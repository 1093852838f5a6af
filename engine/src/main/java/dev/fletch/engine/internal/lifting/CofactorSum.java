package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.linear.Limbs;
import java.math.BigInteger;

/**
 * Sums multiples of the cofactors of a few primes, each of which is the product of the others. Their {@link Limbs} are
 * kept in longs, so that the loop over them becomes vector instructions. For one thread.
 */
final class CofactorSum {
    /** Beyond this many primes, products along a tree are faster. */
    static final int MOST_PRIMES = 128;

    private static final int PRODUCTS_IN_A_CELL = 30; // of a residue and a limb

    private final long[][] limbs; // of each cofactor
    private final long[] productLimbs;
    private final long[] cells;

    CofactorSum(int[] primes, int from, int to, BigInteger product) {
        // The sum is less than the product times the number of primes.
        cells = new long[product.bitLength() / Limbs.BITS + 2];
        limbs = new long[to - from][];
        for (int i = from; i < to; i++) {
            limbs[i - from] = limbsOf(product.divide(BigInteger.valueOf(primes[i])));
        }
        productLimbs = limbsOf(product);
    }

    private long[] limbsOf(BigInteger number) {
        long[] wide = new long[cells.length];
        Limbs.addMultiple(wide, 0, Limbs.of(number), 1);
        return wide;
    }

    /** Returns the sum with these residues as the factors, from an index on, less a few times the product. */
    int[] of(int[] residues, int from, long products) {
        addMultiple(cells, -products, productLimbs);
        for (int i = 0; i < limbs.length; i++) {
            if (i > 0 && i % PRODUCTS_IN_A_CELL == 0) {
                int unused = Limbs.carry(cells, 0, cells.length);
            }
            addMultiple(cells, residues[from + i], limbs[i]);
        }
        return Limbs.take(cells, 0, cells.length);
    }

    private static void addMultiple(long[] sums, long factor, long[] limbs) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += factor * limbs[j];
        }
    }
}
