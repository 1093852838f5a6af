package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.linear.Limbs;
import dev.fletch.engine.internal.linear.Modulus;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Finds an integer from its residues, as the sum over the primes of a residue times the product of the other primes.
 * The sum is taken along a tree, so that most of the work lies in a few large products. Not thread-safe.
 */
final class ChineseRemainders {
    // A guess that fails ends after a few integers, which would not pay for the cofactors of many primes.
    private static final int USES_BEFORE_COFACTORS = 32;

    private final int[] primes;
    private final BigInteger[] products; // of the primes below each node; node n has children 2n and 2n + 1
    private final int[] inverses; // of the product of the other primes
    private final @Nullable CofactorSum[] cofactors; // by node
    private final Modulus[] moduli;
    private final int[] digits;
    private final long wordModulus;
    private final int firstInverse; // of the first prime, modulo the second
    private int uses;

    /** Prepares for one or more distinct primes. */
    ChineseRemainders(int[] primes) {
        this.primes = primes;
        products = new BigInteger[4 * primes.length];
        cofactors = new CofactorSum[products.length];
        multiply(1, 0, primes.length);
        moduli = new Modulus[primes.length];
        for (int i = 0; i < moduli.length; i++) {
            moduli[i] = new Modulus(primes[i]);
        }
        digits = new int[primes.length];
        wordModulus = primes.length == 1 ? primes[0] : (long) primes[0] * primes[1];
        firstInverse = primes.length == 1 ? 0 : Modular.inverse(primes[0] % primes[1], primes[1]);
        inverses = new int[primes.length];
        invert(1, 0, primes.length, BigInteger.ONE);
    }

    private BigInteger multiply(int node, int from, int to) {
        int middle = middle(from, to);
        products[node] = to - from == 1
                ? BigInteger.valueOf(primes[from])
                : multiply(2 * node, from, middle).multiply(multiply(2 * node + 1, middle, to));
        return products[node];
    }

    private void invert(int node, int from, int to, BigInteger outside) {
        BigInteger others = outside.mod(products[node]);
        if (to - from == 1) {
            inverses[from] = Modular.inverse(others.intValue(), primes[from]);
        } else {
            invert(2 * node, from, middle(from, to), others.multiply(products[2 * node + 1]));
            invert(2 * node + 1, middle(from, to), to, others.multiply(products[2 * node]));
        }
    }

    // The leaves are pairs where they can be, since a pair fits in a long.
    private static int middle(int from, int to) {
        return to - from <= 2 ? from + 1 : from + 2 * ((to - from + 1) / 4);
    }

    /** Returns the product of the primes. */
    BigInteger modulus() {
        return products[1];
    }

    /** Returns the weights with which {@link #combine} gives the integer itself. */
    int[] weights() {
        return inverses.clone();
    }

    /** Returns weights with which {@link #combine} gives a multiple of what it does with these. */
    int[] scaled(int[] weights, BigInteger factor) {
        int[] scaled = new int[weights.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (int) ((long) weights[i] * Modular.residue(factor, primes[i]) % primes[i]);
        }
        return scaled;
    }

    /** Returns the residues of a number. */
    int[] residues(BigInteger number) {
        int[] residues = new int[primes.length];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = Modular.residue(number, primes[i]);
        }
        return residues;
    }

    /** Returns the product of the first two primes, or the only one. */
    long wordModulus() {
        return wordModulus;
    }

    /** Returns the integer of least size with these residues modulo the primes of {@link #wordModulus}. */
    long word(int[] residues) {
        return word(residues[0], primes.length == 1 ? 0 : residues[1]);
    }

    private long word(int first, int second) {
        long word = first;
        if (primes.length > 1) {
            word += primes[0] * moduli[1].reduceSigned((second - word) * firstInverse);
        }
        return word - (wordModulus & (wordModulus / 2 - word) >> 63);
    }

    /** Returns the integer whose residues are the products of these, if two primes are enough to find it, or else 0. */
    long word(int[] residues, int[] factors) {
        int second = primes.length == 1 ? 0 : moduli[1].times(residues[1], factors[1]);
        long word = word(moduli[0].times(residues[0], factors[0]), second);
        for (int i = 2; i < primes.length; i++) {
            if (moduli[i].reduceSigned(word) != moduli[i].times(residues[i], factors[i])) {
                return 0;
            }
        }
        return word;
    }

    /** Returns an integer with these residues, times what the weights stand for. It is the least in size, or nearly. */
    BigInteger combine(int[] residues, int[] weights) {
        long quotient = weigh(residues, weights);
        CofactorSum flat = flat(1, 0, digits.length);
        return flat != null ? Limbs.value(flat.of(digits, 0, quotient)) : alongTree(quotient);
    }

    /** Returns the same integer as {@link Limbs}. */
    int[] limbs(int[] residues, int[] weights) {
        long quotient = weigh(residues, weights);
        CofactorSum flat = flat(1, 0, digits.length);
        return flat != null ? flat.of(digits, 0, quotient) : Limbs.of(alongTree(quotient));
    }

    /** Sets the factors of the cofactors, and returns about how often the modulus goes into their sum. */
    private long weigh(int[] residues, int[] weights) {
        uses = Math.min(uses + 1, USES_BEFORE_COFACTORS);
        double quotient = 0.5;
        for (int i = 0; i < digits.length; i++) {
            digits[i] = moduli[i].times(residues[i], weights[i]);
            quotient += (double) digits[i] / primes[i];
        }
        return (long) quotient;
    }

    private BigInteger alongTree(long quotient) {
        return sum(digits, 1, 0, digits.length).subtract(modulus().multiply(BigInteger.valueOf(quotient)));
    }

    /** Returns the cofactors of the primes below a node, if they are worth having. */
    private @Nullable CofactorSum flat(int node, int from, int to) {
        boolean pays = uses == USES_BEFORE_COFACTORS || primes.length <= CofactorSum.MOST_PRIMES;
        if (cofactors[node] == null && pays && to - from <= CofactorSum.MOST_PRIMES) {
            cofactors[node] = new CofactorSum(primes, from, to, products[node]);
        }
        return cofactors[node];
    }

    private BigInteger sum(int[] digits, int node, int from, int to) {
        if (to - from == 1) {
            return BigInteger.valueOf(digits[from]);
        }
        if (to - from == 2) {
            return BigInteger.valueOf((long) digits[from] * primes[from + 1] + (long) digits[from + 1] * primes[from]);
        }
        CofactorSum flat = flat(node, from, to);
        if (flat != null) {
            return Limbs.value(flat.of(digits, from, 0));
        }
        int middle = middle(from, to);
        return sum(digits, 2 * node, from, middle)
                .multiply(products[2 * node + 1])
                .add(sum(digits, 2 * node + 1, middle, to).multiply(products[2 * node]));
    }
}
