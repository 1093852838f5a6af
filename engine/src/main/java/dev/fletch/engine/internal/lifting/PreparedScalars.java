package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.linear.Limbs;
import org.jspecify.annotations.Nullable;

/**
 * Scalars that are to be taken modulo many primes. Big fractions are cut into {@link Limbs} once; a residue is then a sum of
 * products, and all the denominators share one inversion. Immutable.
 */
public final class PreparedScalars {
    private final Scalar[] scalars;

    // Each numerator and then its denominator. Null if all are small.
    private final int @Nullable [][] digits;
    private final int longest;

    /** Wraps rational numbers, or elements of a prime field. */
    public PreparedScalars(Scalar[] scalars) {
        this.scalars = scalars;
        int[][] cut = anyIsBig(scalars) ? new int[2 * scalars.length][] : null;
        int most = 0;
        for (int i = 0; cut != null && i < cut.length; i++) {
            Rational fraction = (Rational) scalars[i / 2];
            cut[i] = Limbs.of(i % 2 == 0 ? fraction.numerator() : fraction.denominator());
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

    /** Returns the residues, or throws {@link UnluckyPrimeException} if the prime divides a denominator. */
    public int[] residues(Prime prime) {
        if (digits == null) {
            return prime.residues(scalars);
        }
        int p = prime.value();
        int[] weights = Limbs.weights(longest, 1, p);
        // Each numerator is multiplied by the denominators before it, and then divided by those up to its own.
        int[] residues = new int[scalars.length];
        int[] denominators = new int[scalars.length];
        long product = 1;
        for (int i = 0; i < residues.length; i++) {
            residues[i] = (int) (Limbs.residue(digits[2 * i], weights, p) * product % p);
            denominators[i] = Limbs.residue(digits[2 * i + 1], weights, p);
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
}
