package dev.fletch.engine.groebner.internal;

/** A way to reduce a round's rows. Users get {@link #AUTOMATIC}; tests ask for the others. */
public enum ReductionMethod {
    /** Whichever is estimated to cost least, round by round. */
    AUTOMATIC,
    /** F4 throughout. */
    F4,
    /** Action tables wherever they apply. */
    TABLES,
    /** Action tables in even degrees and F4 in odd ones, with the finest splitting from the start. */
    ALTERNATING
}
