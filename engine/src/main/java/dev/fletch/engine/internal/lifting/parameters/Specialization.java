package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.PolynomialFraction;
import dev.fletch.engine.field.internal.RationalPolynomial;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Modulus;

/** A prime, and a residue for each parameter of a field. */
final class Specialization {
    final Prime prime;
    final int[] point;

    Specialization(Prime prime, int[] point) {
        this.prime = prime;
        this.point = point;
    }

    /** Returns whether a fraction has this value here. */
    boolean gives(PolynomialFraction fraction, int value) {
        try {
            long bottom = valueOf(fraction.denominator());
            return bottom != 0 && valueOf(fraction.numerator()) == bottom * value % prime.value();
        } catch (UnluckyPrimeException e) {
            return false;
        }
    }

    private int valueOf(RationalPolynomial f) {
        Modulus modulus = new Modulus(prime.value());
        int[] terms = prime.residues(f.coefficients().toArray(new Scalar[0]));
        for (int v = 0; v < point.length; v++) {
            int degree = 0;
            for (int[] exponents : f.exponents()) {
                degree = Math.max(degree, exponents[v]);
            }
            int[] powers = ResiduePolynomials.powers(point[v], degree + 1, modulus);
            for (int i = 0; i < terms.length; i++) {
                terms[i] = modulus.reduce((long) terms[i] * powers[f.exponents().get(i)[v]]);
            }
        }
        return ResiduePolynomials.valueAt(terms, 1, modulus);
    }
}
