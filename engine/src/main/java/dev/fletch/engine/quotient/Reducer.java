package dev.fletch.engine.quotient;

import dev.fletch.engine.algebra.Element;

/**
 * Computes normal forms for a {@link QuotientAlgebra}. Generated code supplies one that is specialised to its algebra.
 * Arguments and results are elements of the path algebra. A reducer must be safe to share between threads.
 */
@FunctionalInterface
public interface Reducer {
    /** Returns the combination of normal paths that is equal to {@code f} modulo the ideal. */
    Element reduce(Element f);

    /** Returns the normal form of the product of two normal forms. */
    default Element multiply(Element f, Element g) {
        return reduce(f.times(g));
    }
}
