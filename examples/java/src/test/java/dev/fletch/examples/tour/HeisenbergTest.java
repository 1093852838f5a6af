package dev.fletch.examples.tour;

import static dev.fletch.examples.tour.SpinsAlgebra.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.dsl.runtime.Complex;
import org.junit.jupiter.api.Test;

class HeisenbergTest {
    @Test
    void theMeanOfTheSquareCountsTheTerms() {
        assertThat(Heisenberg.hamiltonian().pow(2).coefficient(one())).isEqualTo(new Complex(3 * 29, 0));
    }

    @Test
    void theTotalSpinIsConserved() {
        Element total = zero();
        for (int k = 1; k <= 30; k++) {
            total = total.plus(Y(k));
        }
        assertThat(Heisenberg.hamiltonian().commutator(total.toDoubles()).terms())
                .isEmpty();
    }

    @Test
    void aBondSwapsItsSpinsInTheTimePiOverFour() {
        // The bond is 2P - 1 for the swap P, so its exponential is then P times a phase.
        DoubleElement evolved = Heisenberg.evolved(X(7).toDoubles(), Heisenberg.bond(7), Math.PI / 4);
        assertThat(evolved.isCloseTo(X(8).toDoubles(), 1e-14)).isTrue();
    }
}
