package dev.fletch.engine.pbw.internal;

/**
 * Distinct numbered monomials in no special order, with nonzero coefficients in an array of type V. In a matrix the
 * numbers are columns. The arrays never change, and so may be shared.
 */
final class Poly<V> {
    final int[] ids;
    final V values;

    Poly(int[] ids, V values) {
        this.ids = ids;
        this.values = values;
    }

    int size() {
        return ids.length;
    }
}
