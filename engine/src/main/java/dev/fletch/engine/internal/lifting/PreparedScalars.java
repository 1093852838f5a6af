package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Modular;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Scalars that are to be taken modulo many primes. Big fractions are cut into digits once; a residue is then a sum of
 * products, and all the denominators share one inversion. Immutable.
 */
public final class PreparedScalars {
    private static final int DIGIT_BYTES = 3;
    private static final int DIGITS_PER_SUM = 128; // whose products with residues fit in a long

    private final Scalar[] scalars;

    // Each numerator and then its denominator, least digit first; only the last has a sign. Null if all are small.
    private final int @Nullable [][] digits;
    private final int longest;

    /** Wraps rational numbers, or elements of a prime field. */
    public PreparedScalars(Scalar[] scalars) {
        this.scalars = scalars;
        int[][] cut = anyIsBig(scalars) ? new int[2 * scalars.length][] : null;
        int most = 0;
        for (int i = 0; cut != null && i < cut.length; i++) {
            Rational fraction = (Rational) scalars[i / 2];
            cut[i] = digitsOf(i % 2 == 0 ? fraction.numerator() : fraction.denominator());
            most = Math.max(most, cut[i].length);
        }
        digits = cut;
        longest = most;
    }

    private static boolean anyIsBig(Scalar[] scalars) {
        for (int i = 0; i < scalars.length && scalars[i] instanceof Rational fraction; i++) {
            if (Math.max(
                            fraction.numerator().bitLength(),
                            fraction.denominator().bitLength())
                    >= Long.SIZE) {
                return true;
            }
        }
        return false;
    }

    private static int[] digitsOf(BigInteger number) {
        byte[] bytes = number.toByteArray();
        int[] digits = new int[(bytes.length + DIGIT_BYTES - 1) / DIGIT_BYTES];
        digits[digits.length - 1] = bytes[0] >> Byte.SIZE;
        for (int i = 0; i < bytes.length; i++) {
            int place = (bytes.length - 1 - i) / DIGIT_BYTES;
            digits[place] = digits[place] << Byte.SIZE | (bytes[i] & 0xFF);
        }
        return digits;
    }

    /** Returns the residues, or throws {@link UnluckyPrimeException} if the prime divides a denominator. */
    public int[] residues(Prime prime) {
        if (digits == null) {
            return prime.residues(scalars);
        }
        int p = prime.value();
        int[] powers = new int[longest];
        powers[0] = 1;
        for (int i = 1; i < longest; i++) {
            powers[i] = (int) (((long) powers[i - 1] << (DIGIT_BYTES * Byte.SIZE)) % p);
        }
        // Each numerator is multiplied by the denominators before it, and then divided by those up to its own.
        int[] residues = new int[scalars.length];
        int[] denominators = new int[scalars.length];
        long product = 1;
        for (int i = 0; i < residues.length; i++) {
            residues[i] = (int) (residue(digits[2 * i], powers, p) * product % p);
            denominators[i] = residue(digits[2 * i + 1], powers, p);
            product = product * denominators[i] % p;
        }
        if (product == 0) {
            throw new UnluckyPrimeException();
        }
        long inverse = Modular.inverse((int) product, p);
        for (int i = residues.length - 1; i >= 0; i--) {
            residues[i] = (int) (residues[i] * inverse % p);
            inverse = inverse * denominators[i] % p;
        }
        return residues;
    }

    private static int residue(int[] digits, int[] powers, int p) {
        long sum = 0;
        for (int from = 0; from < digits.length; from += DIGITS_PER_SUM) {
            int to = Math.min(digits.length, from + DIGITS_PER_SUM);
            for (int i = from; i < to; i++) {
                sum += (long) digits[i] * powers[i];
            }
            sum %= p;
        }
        return (int) (sum + (sum >> 63 & p));
    }
}
