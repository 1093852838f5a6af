package dev.fletch.engine.internal.linear;

import java.util.List;

/** The monic rows of an {@link BatchEchelon}, in some form. Only {@link #reduce} may run on several threads. */
interface Pivots {
    /** Returns a row less the multiples of the pivots that clear their columns. */
    ResidueVector reduce(int worker, ResidueVector row);

    /** Adds what is left of a row after reduction, and returns whether anything was. */
    boolean add(ResidueVector row);

    /** Clears every pivot column from the other rows. */
    void tidy();

    /** Returns the rows, by ascending pivots. */
    List<ResidueVector> rows();

    /** Returns about how many entries the rows have. */
    long entries();

    /** Returns the steps taken so far. */
    long work();
}
