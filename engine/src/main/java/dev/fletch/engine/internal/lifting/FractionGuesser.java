package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Lehmer;
import dev.fletch.engine.internal.linear.Limbs;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a fraction from its residues: Chinese remainders, then Euclid's algorithm up to the first large quotient.
 * A quotient of 2^k shows a fraction k bits smaller than a random residue would give.
 */
final class FractionGuesser {
    private static final int ONE_PRIME_MARGIN = 10;
    private static final int MARGIN = 24;
    private static final int WORD_BITS = 62;
    private static final int STEPS_AT_ONCE = 10_000;

    private final Budget budget;
    private final int[] primes;
    private final ChineseRemainders remainders;
    private final int margin;
    private final int[] plain;
    private final FractionRow row;
    private long steps; // not yet charged

    // The entries of a row share most of their denominators, so multiplying by those seen often leaves an integer.
    private BigInteger denominator = BigInteger.ONE;
    private long denominatorWord = 1; // or 0 if it is too long
    private int[] scaled; // the weights that multiply by it
    private int[] scale; // its residues

    FractionGuesser(List<Prime> moduli, Budget budget) {
        this.budget = budget;
        primes = new int[moduli.size()];
        for (int i = 0; i < primes.length; i++) {
            primes[i] = moduli.get(i).value();
        }
        remainders = new ChineseRemainders(primes);
        plain = remainders.weights();
        scaled = plain;
        scale = remainders.residues(denominator);
        row = new FractionRow(budget);
        // The longer Euclid's algorithm runs, the likelier a large quotient by chance.
        margin = MARGIN + 2 * (32 - Integer.numberOfLeadingZeros(primes.length));
    }

    /** Starts a row whose denominators are likely to have much in common with this one. */
    void startRow(BigInteger likely) {
        row.clear();
        if (!likely.equals(denominator)) {
            setDenominator(likely, likely.equals(BigInteger.ONE) ? plain : remainders.scaled(plain, likely));
        }
    }

    private void setDenominator(BigInteger value, int[] weights) {
        denominator = value;
        denominatorWord = value.bitLength() < WORD_BITS ? value.longValue() : 0;
        scaled = weights;
        scale = denominatorWord == 0 ? scale : remainders.residues(value);
    }

    /** Returns the guesses since the row was started. */
    FractionRow row() {
        charge();
        return row;
    }

    private void charge() {
        budget.spend(steps);
        steps = 0;
    }

    /** Returns the common denominator of the last guesses. */
    BigInteger denominator() {
        return denominator;
    }

    /** Adds a small fraction with these residues, which are not all zero, to the row. Returns whether there is one. */
    boolean guess(int column, int[] residues) {
        if (primes.length <= 2) {
            long value = remainders.word(residues);
            long modulus = remainders.wordModulus();
            return guess(value < 0 ? value + modulus : value, modulus, marginFor(primes.length), column, row);
        }
        steps += (long) primes.length * (8 + primes.length / 8);
        if (steps > STEPS_AT_ONCE) {
            charge();
        }
        long word = denominatorWord == 0 ? 0 : remainders.word(residues, scale);
        if (word != 0) {
            row.add(column, word, denominatorWord);
            return true;
        }
        int[] limbs = remainders.limbs(residues, scaled);
        if (limbs.length > 0 && remainders.modulus().bitLength() - Limbs.bits(limbs) > margin) {
            row.add(column, limbs, denominator);
            return true;
        }
        return guessDenominator(column, residues, Limbs.value(limbs));
    }

    private boolean guessDenominator(int column, int[] residues, BigInteger multiple) {
        charge();
        BigInteger value = multiple;
        BigInteger[] fraction;
        while (true) {
            fraction = euclid(value, remainders.modulus(), margin, budget);
            if (fraction != null) {
                break;
            } else if (denominator.equals(BigInteger.ONE)) {
                return false;
            }
            setDenominator(BigInteger.ONE, plain);
            value = remainders.combine(residues, plain);
        }
        if (!fraction[1].equals(BigInteger.ONE)) {
            setDenominator(denominator.multiply(fraction[1]), remainders.scaled(scaled, fraction[1]));
        }
        if (denominatorWord != 0 && fraction[0].bitLength() < WORD_BITS) {
            row.add(column, fraction[0].longValue(), denominatorWord);
        } else {
            row.add(column, Limbs.of(fraction[0]), denominator);
        }
        return true;
    }

    /** Returns by how many bits a fraction must be shorter than the product of a few primes, to be believed. */
    static int marginFor(int primes) {
        return primes == 1 ? ONE_PRIME_MARGIN : MARGIN;
    }

    /** Returns a fraction that is far smaller than chance would make it, from one nonzero residue, or else null. */
    static @Nullable Rational guess(int residue, int prime) {
        FractionRow found = new FractionRow(Budget.current());
        return guess(residue, prime, ONE_PRIME_MARGIN, 0, found) ? (Rational) found.fractions().values[0] : null;
    }

    private static boolean guess(long value, long modulus, int margin, int column, FractionRow row) {
        long previous = modulus;
        long remainder = value;
        long previousFactor = 0;
        long factor = 1;
        while (remainder != 0) {
            if (previous >> margin >= remainder) {
                row.add(column, factor < 0 ? -remainder : remainder, Math.abs(factor));
                return true;
            }
            long quotient = previous / remainder;
            long rest = previous - quotient * remainder;
            previous = remainder;
            remainder = rest;
            long nextFactor = previousFactor - quotient * factor;
            previousFactor = factor;
            factor = nextFactor;
        }
        return false;
    }

    private static BigInteger combination(long[] steps, int from, BigInteger a, BigInteger b) {
        return a.multiply(BigInteger.valueOf(steps[from])).add(b.multiply(BigInteger.valueOf(steps[from + 1])));
    }

    /** Returns a numerator and a denominator that are together {@code margin} bits shorter than the modulus. */
    static BigInteger @Nullable [] euclid(BigInteger value, BigInteger modulus, int margin, Budget budget) {
        BigInteger previous = modulus;
        BigInteger remainder = value.abs();
        BigInteger previousFactor = BigInteger.ZERO;
        BigInteger factor = BigInteger.valueOf(value.signum());
        while (remainder.signum() != 0) {
            if (previous.bitLength() - remainder.bitLength() > margin) {
                return new BigInteger[] {factor.signum() < 0 ? remainder.negate() : remainder, factor.abs()};
            }
            budget.spend(modulus.bitLength() / 31);
            long[] steps = Lehmer.steps(previous, remainder);
            if (steps[1] != 0) {
                // One call in a loop, since the JIT copies all of BigInteger's arithmetic into each.
                BigInteger[] pairs = {previous, remainder, previousFactor, factor};
                BigInteger[] next = new BigInteger[pairs.length];
                for (int i = 0; i < next.length; i++) {
                    next[i] = combination(steps, 2 * (i % 2), pairs[i & 2], pairs[i | 1]);
                }
                previous = next[0];
                remainder = next[1];
                previousFactor = next[2];
                factor = next[3];
                continue;
            }
            BigInteger[] division = previous.divideAndRemainder(remainder);
            previous = remainder;
            remainder = division[1];
            BigInteger nextFactor = previousFactor.subtract(division[0].multiply(factor));
            previousFactor = factor;
            factor = nextFactor;
        }
        return null;
    }
}
