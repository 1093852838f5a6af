package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.ResidueVector;
import java.nio.IntBuffer;
import java.util.List;

/**
 * The reduced echelon form of a matrix over Q, whose images come from {@link ModularImage#ofEchelon}. Its rows come with
 * their denominators cleared, which takes no greatest common divisor for each entry.
 */
public interface EchelonProblem extends LiftingProblem<IntBuffer, IntegerRow, List<IntegerRow>> {
    /** After so many primes, exact arithmetic is the cheaper way to the echelon form of a small matrix. */
    int PRIMES_OF_LONG_COEFFICIENTS = 128;

    @Override
    default IntegerRow row(FractionRow guess) {
        return guess.integers();
    }

    @Override
    default ResidueVector residues(IntegerRow row, Prime prime) {
        return ResidueVector.withoutZeros(row.columns, prime.monic(row));
    }

    /** Modulo an unlucky prime the rank is smaller, or the pivots come later. */
    @Override
    default boolean refutes(IntBuffer pivots, IntBuffer others) {
        return pivots.limit() == others.limit() ? pivots.compareTo(others) < 0 : pivots.limit() > others.limit();
    }
}
