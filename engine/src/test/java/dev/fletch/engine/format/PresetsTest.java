package dev.fletch.engine.format;

import static dev.fletch.engine.format.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresetsTest {
    private static QuotientAlgebra algebra(String field, String preset) {
        return QuotientAlgebra.of(
                Declaration.parse("field: " + field + "\npreset: " + preset).presentation());
    }

    // Powers of 2, the orders of the groups, a Catalan number, and n*h*(h + 1)/6 for the Coxeter number h.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Q              | clifford(3, 0, 1)   | 16
            Q              | clifford(0)         | 1
            Q              | exterior(5)         | 32
            GF(2)          | fermions(3)         | 64
            Q[i]/(i^2 + 1) | pauli(3)            | 64
            GF(7)          | coxeter(A4)         | 120
            GF(7)          | coxeter(B4)         | 384
            GF(7)          | coxeter(D5)         | 1920
            GF(7)          | coxeter(E6)         | 51840
            GF(7)          | coxeter(F4)         | 1152
            GF(7)          | coxeter(G2)         | 12
            GF(7)          | coxeter(H3)         | 120
            GF(7)          | coxeter(I2(7))      | 14
            Q(q)           | hecke(q, B3)        | 48
            Q              | hecke(0, [[1, 5], [5, 1]]) | 10
            Q(q)           | Temperley-Lieb(q + 1/q, 5) | 42
            Q              | preprojective(D4)   | 28
            """)
    void dimensionsAreTheKnownOnes(String field, String preset, long dimension) {
        assertThat(algebra(field, preset).dimension()).contains(BigInteger.valueOf(dimension));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Q              | clifford(1, 1, 1)   | e1^2 + 2*e2^2 + 4*e3^2 + e3*e1 | -e1*e3 - 1
            Q              | weyl(2)             | d2*x1*x2^2                     | x1*x2^2*d2 + 2*x1*x2
            Q              | fermions(2)         | c1*d1 + c1*d2                  | -d2*c1 - d1*c1 + 1
            Q[i]/(i^2 + 1) | pauli(2)            | X2*X1*Y1*Z2                    | Z1*Y2
            Q(q)           | hecke(q, A1)        | T1^2                           | (q - 1)*T1 + q
            Q              | temperleyLieb(3, 3) | (e1*e2)^2*e2                   | 3*e1*e2
            Q              | coxeter([[1, 0], [0, 1]]) | (s2*s1)^3*s1             | s2*s1*s2*s1*s2
            """)
    void conventionsAreAsDocumented(String field, String preset, String expression, String normalForm) {
        assertThat(algebra(field, preset).parse(expression)).hasToString(normalForm);
    }

    @Test
    void aPresetTakesMoreRelationsAndReadsBack() {
        Declaration declared = Declaration.parse("preset: coxeter(A3)\nrelations: s1 = s3");
        assertThat(QuotientAlgebra.of(declared.presentation()).dimension()).contains(BigInteger.valueOf(6));
        assertThat(declared).hasToString("version: 2\npreset: coxeter(A3)\nrelations:\n  s1 = s3\n");
        assertThat(Declaration.parse("preset: weyl(2)").presentation()).isEqualTo(Constructions.weyl(Fields.Q, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            preset: cliford(3)                | Did you mean clifford
            preset: weyl                      | as in weyl(4)
            preset: weyl(-1)                  | whole number
            preset: fermions(501)             | limit
            preset: exterior(999999999)       | limit
            preset: preprojective(A99999)     | limit
            preset: coxeter(I2(999999999))    | limit
            preset: coxeter(E9)               | no finite Coxeter type
            preset: coxeter([[1, 3], [2, 1]]) | s1 and s2
            preset: coxeter([[1, 3], [3]])    | square
            preset: hecke(q, A2)              | Unknown name q
            preset: pauli(2)                  | Q[i]/(i^2 + 1)
            preset: weyl(1)/generators: x     | Both
            """)
    void mistakesAreRefused(String text, String words) {
        refused(Format.QUIVER, text.replace("/g", "\ng"), 1, words);
    }
}
