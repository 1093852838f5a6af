package dev.fletch.engine.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest {
    private static final String AWKWARD =
            "arrows: α': 1 -> 1, a_$: 1 -> end, size: end -> 1\nrelations: α'^12 - 2/3*a_$*size, size*a_$ - end";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "field: GF(7)\ngenerators: x, y\nrelations: x*y - 3*y*x + 1, 2",
                "generators: x, y\norder: totallex\nrelations: x*y - 1/2",
                "field: Q(q, r)\ngenerators: x, y\norder: weightedright(2, 3; 1, 2)\nrelations: x*y - (q + 1)/(2*r)*y*x, q^2/3*x^2",
                "field: GF(2)[w]/(w^2 + w + 1)\ngenerators: x, y\norder: weighted(1, 0; 1, 1)\nrelations: x*y - w*y*x",
                "pbw: e, f, h\ncommutation: fe = ef - h, he = eh + 2e, hf = fh - 2f\nrelations: e^2",
                "field: Q(q)\npbw: x, y\norder: weighted(1, 2)\ncommutation: y*x = 1/q*x*y + 1\nrelations: x^2"
            })
    void singularScriptsReadBack(String text) {
        Refusals.means(Format.SINGULAR, Format.SINGULAR.write(Declaration.parse(text)), text);
    }

    @Test
    void qpaScriptsKeepEveryNameAndTheOrder() {
        String plain = AWKWARD.replace(" - end", "");
        Refusals.means(Format.QPA, Format.QPA.write(Declaration.parse(plain)), plain);
        Refusals.means(
                Format.QPA,
                Format.QPA.write(Declaration.parse("generators: v, y\nrelations: v*y - 2")),
                "arrows: v: v0 -> v0, y: v0 -> v0\nrelations: v*y - 2");
    }

    // The paths of 1 -> 2 -> 3 are three vertices, two arrows and their product.
    @Test
    void aQuiverKeepsItsDimensionInAFreeAlgebra() {
        String script = Format.SINGULAR.write(Declaration.parse("arrows: a: 1 -> 2, std: 2 -> 3"));
        assertThat(script).contains("// std is std_\n");
        assertThat(QuotientAlgebra.of(Format.SINGULAR.parse(script).presentation())
                        .dimension())
                .hasValue(BigInteger.valueOf(6));
    }

    @Test
    void namesStayApartAndStayText() {
        Declaration declared = Declaration.parse("generators: α, alpha, o1\nrelations: α*alpha - o1 - 1");
        assertThat(Format.MACAULAY2.write(declared))
                .contains("<|alpha', alpha2', o1'|>", "alpha'*alpha2' - o1' - 1*1_Alg");
        assertThat(Format.LATEX.write(Declaration.parse(AWKWARD)))
                .contains("{{\\alpha}'}^{12} - \\tfrac{2}{3}\\,\\mathit{a\\_\\$}\\,\\mathit{size} = 0");
        assertThat(Format.JAVA.write(Declaration.parse(AWKWARD), "my-algebra 2"))
                .contains("\"\\u03b1': 1 -> 1\"", "interface MyAlgebra2 {}");
    }

    @Test
    void latexShowsWhereAFractionEnds() {
        assertThat(Format.LATEX.write(
                        Declaration.parse("field: Q(q)\ngenerators: x, y\nrelations: (q + 1)/q^2*x - y/q")))
                .contains("\\tfrac{q + 1}{q^{2}}\\,x - \\tfrac{1}{q}\\,y = 0");
    }

    @Test
    void whatAFormatCannotSayIsRefused() {
        Declaration declared = Declaration.parse("field: Q(q)\ngenerators: x");
        assertThatThrownBy(() -> Format.QPA.write(declared))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Q(q)");
        assertThatThrownBy(() -> Format.F4NCGB.write(declared)).hasMessageContaining("does not write");
        assertThatThrownBy(() -> Format.LATEX.parse("")).hasMessageContaining("does not read");
    }

    @Test
    void qpaIsGivenTheBasisWhereItWouldFindNone() {
        assertThat(Format.QPA.write(Declaration.parse("arrows: a: u -> v, b: v -> u\nrelations: a*b - u")))
                .endsWith("gb := [\n  kQ.a*kQ.b - kQ.u];;\nI := Ideal(kQ, gb);;\nGroebnerBasis(I, gb);;\nA := kQ/I;\n");
    }

    @Test
    void anOrderThatLetterplaceLacksIsSaidToChange() {
        assertThat(Format.SINGULAR.write(Declaration.parse("generators: x, y\norder: weightedright(1, 2)")))
                .contains("// Letterplace has no order");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generators: x, y",
                "field: GF(31)\ngenerators: a, b\nrelations: a^3 - 3*b^2, a*b*a - 1",
                "field: Q(q)\ngenerators: x, y\nrelations: x*y - q^2/3*y*x",
                "field: Q[w]/(w^2 + w + 1)\ngenerators: x, y\nrelations: x*y - w*y*x"
            })
    void macaulay2ScriptsReadBack(String text) {
        Refusals.means(Format.MACAULAY2, Format.MACAULAY2.write(Declaration.parse(text)), text);
    }
}
