package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;

/**
 * A {@link LiftingProblem} that takes its coefficients as fractions in lowest terms.
 *
 * @param <S> the shape of an answer
 * @param <R> the answer over Q
 */
public interface ModularProblem<S, R> extends LiftingProblem<S, ScalarVector, R> {
    @Override
    default ScalarVector row(FractionRow guess) {
        return guess.fractions();
    }

    @Override
    default ResidueVector residues(ScalarVector row, Prime prime) {
        return prime.residues(row);
    }
}
