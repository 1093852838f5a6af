package dev.fletch.engine.groebner.internal.regular;

import dev.fletch.engine.internal.Budget;

/**
 * A growing set of ways in which the prefixes of two equal paths can differ. Which ones are kept is a guess, but each
 * step between two of them is proved by rewriting, so the {@link #machine} is sound whatever the guess.
 */
interface Differences {
    /** Keeps the differences along two equal paths, the second no longer than the first; returns false if it cannot. */
    boolean add(int[] first, int[] second, Budget budget);

    /** Returns how many are kept. */
    int size();

    /** Returns all the steps between them that can be proved. */
    DifferenceMachine machine(Budget budget);
}
