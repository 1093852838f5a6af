package dev.fletch.engine.quotient.internal.table;

/** Knows where the vectors of a {@link TableWalk} are nonzero, so that the walk touches nothing else. */
interface WalkSupport {
    /** Takes note of a vector that was just loaded, and returns whether it is nonzero. */
    boolean start(int vector, int size);

    /** Sets {@code image} to a vector times the matrix of an arrow, and returns whether that is nonzero. */
    boolean step(int vector, int firstRow, int image);

    /** Has the walk collect a vector. */
    void collect(int vector, int coordinate, int length);

    /** Sets every vector to zero. */
    void clear();
}
