package dev.fletch.examples.tour;

import dev.fletch.dsl.AlgebraBuilder;
import dev.fletch.dsl.Fletch;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.io.PrintStream;
import java.util.List;

/** The Hecke algebra of a symmetric group, over the rational functions Q(q). At q = 1 it is the group algebra. */
final class Hecke {
    // The sum of all n! basis elements is squared.
    private static final int MOST_LETTERS = 5;

    private Hecke() {}

    /** Returns the algebra on n letters, with generators T1 to T(n-1). */
    static QuotientAlgebra of(int n) {
        AlgebraBuilder builder = Fletch.over("Q(q)");
        for (int i = n - 1; i >= 1; i--) {
            String s = "T" + i;
            builder.generators(s).relations("(%s - q)*(%s + 1)".formatted(s, s));
            for (int j = 1; j < i; j++) {
                String t = "T" + j;
                builder.relations(
                        j == i - 1
                                ? "%s*%s*%s = %s*%s*%s".formatted(s, t, s, t, s, t)
                                : "%s*%s = %s*%s".formatted(s, t, t, s));
            }
        }
        return builder.build();
    }

    /** Returns the sum of the normal paths. There is one for each permutation. */
    static Element symmetriser(QuotientAlgebra hecke) {
        return hecke.normalPaths().stream().map(hecke::element).reduce(hecke.zero(), Element::plus);
    }

    static void run(List<String> arguments, PrintStream out) {
        int n = arguments.isEmpty() ? 4 : Integer.parseInt(arguments.get(0));
        if (n < 2 || n > MOST_LETTERS) {
            throw new IllegalArgumentException("Expected from 2 to " + MOST_LETTERS + " letters, but found " + n);
        }
        QuotientAlgebra hecke = of(n);
        Element x = symmetriser(hecke);
        Scalar factor = x.times(x).tipCoefficient();

        out.println("The Hecke algebra on " + n + " letters has dimension "
                + hecke.dimension().orElseThrow());
        out.println("T1^3 = " + hecke.parse("T1^3"));
        out.println("T1*(T1 - q + 1)/q = " + hecke.parse("T1*(T1 - q + 1)/q"));
        out.println("The sum x of its basis has x^2 = " + factor + "*x");
    }
}
