package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;

/** A field whose elements are quotients of polynomials. These methods are for characteristic 0 alone. */
public interface PolynomialFractions extends Field {
    /** Returns an element as a quotient. Under a root, the denominator is 1. */
    PolynomialFraction split(Scalar value);

    /** Undoes {@link #split}. */
    Scalar join(PolynomialFraction fraction);

    /** Returns the degree of the root that was added, or 0 if the parameters are free. */
    int rootDegree();

    /** Returns the images of that root modulo a prime, or none unless there are as many as its degree. */
    int[] roots(int prime);
}
