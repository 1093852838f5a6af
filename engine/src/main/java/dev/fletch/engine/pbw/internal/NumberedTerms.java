package dev.fletch.engine.pbw.internal;

import java.util.Arrays;

/**
 * Distinct numbered monomials in no special order, with nonzero coefficients in an array of type V. In a matrix the
 * numbers are columns. The arrays never change, and so may be shared.
 */
final class NumberedTerms<V> {
    final int[] ids;
    final V values;

    NumberedTerms(int[] ids, V values) {
        this.ids = ids;
        this.values = values;
    }

    /** Returns this with each number replaced by its entry in {@code names}. */
    NumberedTerms<V> renamed(int[] names) {
        int[] others = new int[ids.length];
        for (int i = 0; i < others.length; i++) {
            others[i] = names[ids[i]];
        }
        return new NumberedTerms<>(others, values);
    }

    /** Returns the places of the terms, by ascending numbers. */
    int[] ascending() {
        long[] sorted = new long[ids.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = (long) ids[i] << Integer.SIZE | i;
        }
        Arrays.sort(sorted);
        int[] places = new int[ids.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = (int) sorted[i];
        }
        return places;
    }

    int size() {
        return ids.length;
    }
}
