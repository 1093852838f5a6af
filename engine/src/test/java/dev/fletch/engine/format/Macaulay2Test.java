package dev.fletch.engine.format;

import static dev.fletch.engine.format.Refusals.means;
import static dev.fletch.engine.format.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are what Macaulay2 1.21 prints. */
class Macaulay2Test {
    private static final String FREE = "needsPackage \"AssociativeAlgebras\"\nR = ZZ/7<|a..c|>\n";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            I = ideal(a*b -~ 2*b*a, c^2); A = R/I; ncBasis(2, A)               # a*b - 2*b*a, c^2
            I = ideal {a^2} + ideal(b); NCGB(I, 10)                            # a^2, b
            I = ideal apply(gens R, g -> g^2) -- stops short                   # a^2, b^2, c^2
            A = R/ideal flatten for i from 0 to 1 list for j from i+1 to 2 list R_i*R_j # a*b, a*c, b*c
            f = n -> if n == 0 then 1_R else a*f(n-1)~A = R/ideal f 3          # a^3
            A = R/ideal(a^2)~NCGB(ideal(b*c), 5)                               # a^2, b*c
            A = R/ideal(a)~end~A = R/ideal(b)                                  # a
            """)
    void scriptsAreFollowed(String script, String relations) {
        means(
                Format.MACAULAY2,
                FREE + script.replace('~', '\n'),
                "field: GF(7)\ngenerators: a, b, c\nrelations: " + relations);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            A = R/ideal(a*d)                              # 3 # Unknown name d
            I = ideal(a)~A = R/twist(I)                   # 4 # twist
            A = R/ideal(a)~B = oreExtension(A, s, w)      # 4 # oreExtension
            I = ideal(a)~if random 2 == 0 then I = ideal(b)~A = R/I # 4 # random
            load "more.m2"                                # 3 # load
            """)
    void whatCouldChangeTheAlgebraIsRefused(String script, int line, String word) {
        refused(Format.MACAULAY2, FREE + script.replace('~', '\n'), line, word);
    }

    @Test
    void aTranscriptKeepsItsDegreesAndOrder() {
        Declaration declared = Format.MACAULAY2.parse("""
                i1 : S = QQ<|x_1..x_3, y, Degrees => {1, 2, 3, 1}|>

                o1 = S

                i2 : ideal(x_1 + x_2 + x_3 + y + x_1^2 + y^3 +
                         x_1*x_2 + x_2*x_1)

                o2 : Ideal of S

                i3 : T = S/oo
                """);
        assertThat(declared.presentation().relations()).hasToString("[y^3 + x1*x2 + x2*x1 + x3 + x1^2 + x2 + x1 + y]");
    }
}
