package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Lehmer;
import java.math.BigInteger;
import java.util.List;

/** A quotient of two polynomials that have no factor in common but constants. */
public record PolynomialFraction(RationalPolynomial numerator, RationalPolynomial denominator) {
    /** Returns the positive number that turns all the coefficients into integers without a common factor. */
    Rational primitiveScale() {
        BigInteger multiple = BigInteger.ONE;
        BigInteger divisor = BigInteger.ZERO;
        for (RationalPolynomial f : List.of(denominator, numerator)) {
            for (Scalar coefficient : f.coefficients()) {
                Rational c = (Rational) coefficient;
                if (!c.denominator().equals(BigInteger.ONE)
                        && multiple.mod(c.denominator()).signum() != 0) {
                    multiple = multiple.multiply(c.denominator().divide(Lehmer.gcd(multiple, c.denominator())));
                }
                divisor = divisor.equals(BigInteger.ONE) ? divisor : Lehmer.gcd(divisor, c.numerator());
            }
        }
        return Rational.of(multiple, divisor);
    }
}
