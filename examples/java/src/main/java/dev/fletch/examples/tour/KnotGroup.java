package dev.fletch.examples.tour;

import static dev.fletch.examples.tour.TrefoilAlgebra.*;

import java.io.PrintStream;
import java.util.List;

/** Decides which loops around the {@link Trefoil} knot can be shrunk to a point. */
final class KnotGroup {
    private static final List<String> SAMPLES =
            List.of("a*b*a*(b*a*b)^-1", "a*b*a^-1*b^-1", "b*a^2*b*a^-4", "(a*b)^3*a^1000*(a*b)^-3*a^-1000");

    private KnotGroup() {}

    static void run(List<String> arguments, PrintStream out) {
        for (String word : arguments.isEmpty() ? SAMPLES : arguments) {
            Element loop = parse(word);
            out.println(word + (loop.equals(one()) ? " is trivial" : " is not trivial: its normal form is " + loop));
        }
    }
}
