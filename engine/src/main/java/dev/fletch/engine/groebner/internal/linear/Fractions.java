package dev.fletch.engine.groebner.internal.linear;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a fraction from its residues: Chinese remainders, then Euclid's algorithm up to the first large quotient.
 * A quotient of 2^k shows a fraction k bits smaller than a random residue would give.
 */
final class Fractions {
    private static final int ONE_PRIME_MARGIN = 10;
    private static final int MARGIN = 24;

    private final Budget budget;
    private final int[] primes;
    private final int[] inverses; // of the product of the earlier primes
    private final int[] digits;
    private final BigInteger modulus;

    // The entries of a row share most of their denominators, so multiplying by those seen often leaves an integer.
    private BigInteger denominator = BigInteger.ONE;

    Fractions(List<Prime> moduli, Budget budget) {
        this.budget = budget;
        primes = new int[moduli.size()];
        inverses = new int[primes.length];
        digits = new int[primes.length];
        BigInteger product = BigInteger.ONE;
        for (int i = 0; i < primes.length; i++) {
            primes[i] = moduli.get(i).value();
            inverses[i] = Modular.inverse(Modular.residue(product, primes[i]), primes[i]);
            product = product.multiply(BigInteger.valueOf(primes[i]));
        }
        modulus = product;
    }

    void startRow() {
        denominator = BigInteger.ONE;
    }

    /** Returns a small fraction with these residues, which are not all zero, or null if there is none. */
    @Nullable
    Rational guess(int[] residues) {
        if (primes.length == 1) {
            return guess(residues[0], primes[0], ONE_PRIME_MARGIN);
        }
        for (int i = 0; i < primes.length; i++) {
            long known = 0;
            for (int j = i - 1; j >= 0; j--) {
                known = (known * primes[j] + digits[j]) % primes[i];
            }
            digits[i] = (int) ((residues[i] - known + primes[i]) * inverses[i] % primes[i]);
        }
        if (primes.length == 2) {
            return guess((long) digits[1] * primes[0] + digits[0], modulus.longValue(), MARGIN);
        }
        budget.spend((long) primes.length * primes.length);
        BigInteger value = BigInteger.ZERO;
        for (int i = primes.length - 1; i >= 0; i--) {
            value = value.multiply(BigInteger.valueOf(primes[i])).add(BigInteger.valueOf(digits[i]));
        }
        BigInteger[] scaled = euclid(value.multiply(denominator).mod(modulus));
        if (scaled != null) {
            denominator = denominator.multiply(scaled[1]);
            return Rational.of(scaled[0], denominator);
        }
        BigInteger[] plain = denominator.equals(BigInteger.ONE) ? null : euclid(value);
        if (plain == null) {
            return null;
        }
        denominator = plain[1];
        return Rational.of(plain[0], denominator);
    }

    private static @Nullable Rational guess(long value, long modulus, int margin) {
        long previous = modulus;
        long remainder = value;
        long previousFactor = 0;
        long factor = 1;
        while (remainder != 0) {
            if (previous >> margin >= remainder) {
                return Rational.of(factor < 0 ? -remainder : remainder, Math.abs(factor));
            }
            long quotient = previous / remainder;
            long rest = previous - quotient * remainder;
            previous = remainder;
            remainder = rest;
            long nextFactor = previousFactor - quotient * factor;
            previousFactor = factor;
            factor = nextFactor;
        }
        return null;
    }

    /** Returns a numerator and a denominator. */
    private BigInteger @Nullable [] euclid(BigInteger value) {
        // The longer the run, the likelier a large quotient by chance.
        int margin = MARGIN + 2 * (32 - Integer.numberOfLeadingZeros(primes.length));
        BigInteger previous = modulus;
        BigInteger remainder = value;
        BigInteger previousFactor = BigInteger.ZERO;
        BigInteger factor = BigInteger.ONE;
        while (remainder.signum() != 0) {
            if (previous.bitLength() - remainder.bitLength() > margin) {
                return new BigInteger[] {factor.signum() < 0 ? remainder.negate() : remainder, factor.abs()};
            }
            budget.spend(primes.length);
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
