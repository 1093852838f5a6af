package dev.fletch.examples.tour;

import static dev.fletch.examples.tour.Sl2Algebra.*;

import dev.fletch.engine.Limits;
import dev.fletch.engine.module.Side;
import dev.fletch.engine.module.Submodule;
import dev.fletch.engine.pbw.PbwBasis;
import java.io.PrintStream;

/** The Casimir element of {@link Sl2} is central, so it acts as a number on each simple module. */
final class Casimir {
    static final Element ELEMENT = parse(Sl2.CASIMIR);

    private Casimir() {}

    /** Returns the left ideal that kills a vector of highest weight n in a simple module. */
    static PbwBasis annihilator(int n) {
        return Submodule.ideal(Side.LEFT, algebra(), "e", "h - " + n, "f^" + (n + 1))
                .pbwBasis(Limits.standard());
    }

    static void run(PrintStream out) {
        out.println("C = " + ELEMENT);
        out.println("C*e - e*C = " + ELEMENT.times(e).minus(e.times(ELEMENT)) + ", as the compiler has proved");
        for (int n = 0; n <= 4; n++) {
            PbwBasis ideal = annihilator(n);
            out.println("On the simple module of dimension "
                    + ideal.normalMonomials().dimension().orElseThrow() + ", C acts as "
                    + ideal.remainder(ELEMENT.toEngine()));
        }
    }
}
