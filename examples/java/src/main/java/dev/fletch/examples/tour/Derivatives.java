package dev.fletch.examples.tour;

import dev.fletch.dsl.Formula;
import dev.fletch.dsl.Formulas;
import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Span;
import java.io.PrintStream;

/** Differentiates with dual numbers: f(x + e) is f(x) + f'(x)*e. */
@QuiverAlgebra(generators = "e", relations = "e^2")
@Formulas
interface Derivatives {
    @Span(of = Derivatives.class, basis = "1, e")
    record Dual(double value, double slope) {}

    @Formula("a/b")
    Dual divide(Dual a, Dual b);

    @Formula("divide(x^3 - 2, x^2 + 1)")
    Dual f(Dual x);

    static void run(PrintStream out) {
        out.println("At 1, (x^3 - 2)/(x^2 + 1) is " + DerivativesFormulas.f(new Dual(1, 1)));
    }
}
