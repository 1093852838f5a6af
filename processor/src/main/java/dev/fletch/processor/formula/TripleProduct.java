package dev.fletch.processor.formula;

import dev.fletch.processor.polynomial.Polynomial;

/**
 * The ways to multiply three elements. In a sandwich such as q*v*Conjugate(q), the outer factors have a product with
 * few terms, and so has a bracket, which makes it cheaper to move the middle factor out.
 */
enum TripleProduct {
    /** (a*b)*c. */
    AS_WRITTEN,
    /** a*(b*c). */
    FROM_THE_RIGHT,
    /** [a, b]*c + b*(a*c). */
    BY_COMMUTATOR,
    /** {a, b}*c - b*(a*c). */
    BY_ANTICOMMUTATOR;

    /** Returns a*b*c, given whether c is known to be the inverse of a. */
    GenericElement product(
            GenericElement a, GenericElement b, GenericElement c, boolean inverse, GenericArithmetic arithmetic) {
        if (this == AS_WRITTEN) {
            return arithmetic.times(arithmetic.times(a, b), c);
        }
        if (this == FROM_THE_RIGHT) {
            return arithmetic.times(a, arithmetic.times(b, c));
        }
        Polynomial sign = Polynomial.constant(a.algebra().field().of(this == BY_COMMUTATOR ? 1 : -1));
        GenericElement bracket =
                arithmetic.times(a, b).plus(arithmetic.times(b, a).times(Polynomial.ZERO.minus(sign)));
        GenericElement moved = inverse ? b : arithmetic.times(b, arithmetic.times(a, c));
        return arithmetic.times(bracket, c).plus(moved.times(sign));
    }
}
