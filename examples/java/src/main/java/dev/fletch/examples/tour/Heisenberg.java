package dev.fletch.examples.tour;

import static dev.fletch.examples.tour.SpinsAlgebra.*;

import dev.fletch.dsl.runtime.Complex;
import java.io.PrintStream;

/** A Heisenberg chain of 30 {@link Spins}, with complex coefficients in floating point. */
final class Heisenberg {
    private Heisenberg() {}

    /** Returns the coupling of a spin to the next. */
    static DoubleElement bond(int k) {
        return X(k).times(X(k + 1))
                .plus(Y(k).times(Y(k + 1)))
                .plus(Z(k).times(Z(k + 1)))
                .toDoubles();
    }

    static DoubleElement hamiltonian() {
        DoubleElement h = bond(1);
        for (int k = 2; k < 30; k++) {
            h = h.plus(bond(k));
        }
        return h;
    }

    /** Returns what an operator has become after a time under one bond. */
    static DoubleElement evolved(DoubleElement operator, DoubleElement bond, double time) {
        DoubleElement phase = bond.times(new Complex(0, time));
        return phase.exp().times(operator).times(phase.unaryMinus().exp()).chop(1e-12);
    }

    static void run(PrintStream out) {
        DoubleElement square = hamiltonian().pow(2);
        out.println("H^2 has " + square.terms().size() + " terms, and the mean " + square.coefficient(one()));
        out.println("[H, Z1] = " + hamiltonian().commutator(Z1.toDoubles()));
        DoubleElement swapped = evolved(Z1.toDoubles(), bond(1), Math.PI / 4);
        out.println("After the time pi/4 under the first bond, Z1 is "
                + swapped.terms().keySet());
    }
}
