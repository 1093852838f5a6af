package dev.fletch.engine.groebner.internal.linear;

import java.util.List;

/** The monic rows of an {@link Echelon}, in some form. Only {@link #reduce} may run on several threads. */
interface Pivots {
    /** Returns a row less the multiples of the pivots that clear their columns. */
    SparseRow reduce(int worker, SparseRow row);

    /** Adds what is left of a row after reduction, and returns whether anything was. */
    boolean add(SparseRow row);

    /** Clears every pivot column from the other rows. */
    void tidy();

    /** Returns the rows, by ascending pivots. */
    List<SparseRow> rows();

    /** Returns about how many entries the rows have. */
    long entries();

    /** Returns the steps taken so far. */
    long work();
}
