package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Scalar;
import java.util.List;

/**
 * A polynomial in a field's parameters, without the types of Rings.
 *
 * @param exponents of each term, one for each parameter. The arrays never change
 * @param coefficients of each term: rational, and not zero
 */
public record RationalPolynomial(List<int[]> exponents, List<Scalar> coefficients) {
    /** Returns the number of terms. */
    public int size() {
        return coefficients.size();
    }
}
