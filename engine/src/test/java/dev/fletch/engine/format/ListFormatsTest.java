package dev.fletch.engine.format;

import static dev.fletch.engine.format.Refusals.means;
import static dev.fletch.engine.format.Refusals.refusal;
import static dev.fletch.engine.format.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The formats that only list variables and polynomials: f4ncgb's and SymbolicData's. */
class ListFormatsTest {
    @Test
    void f4ncgbListsTheLeastVariableFirst() {
        means(
                Format.F4NCGB,
                "a , b\n7\nb*a\n -2/3*a^2,\nb*b\n",
                "field: GF(7)\ngenerators: b, a\nrelations: b*a - 2/3*a^2, b^2");
        means(Format.F4NCGB, "a,b,\nt\n0\n", "generators: t, b, a\norder: weighted(1, 0, 0; 0, 1, 1)");
    }

    @Test
    void f4ncgbErrorsHaveTheLineOfTheTerm() {
        InputException error = refusal(Format.F4NCGB, "a,b\n0\na*b\n + b*c,\nb");
        assertThat(List.of(error.line(), error.column())).containsExactly(4, 6);
        refused(Format.F4NCGB, "a,b\n0\na*b\nb*a", 3, "comma");
        refused(Format.F4NCGB, "a,b\na*b", 2, "characteristic");
    }

    @Test
    void symbolicDataHasNoBoundOnTheDegree() {
        String text = """

                <?xml version="1.0" encoding="ISO-8859-1"?>
                <FREEALGEBRA><vars>b,
                  a</vars><parameters>q</parameters><uptoDeg>2</uptoDeg>
                  <basis><!-- one --><ncpoly>b*a -
                    q*a*b</ncpoly><ncpoly><![CDATA[a^3]]></ncpoly></basis>
                  <Comment>Any <b>text</b></Comment>
                </FREEALGEBRA>
                """;
        means(Format.SYMBOLIC_DATA, text, "field: Q(q)\ngenerators: b, a\nrelations: b*a - q*a*b, a^3");
        assertThat(Format.SYMBOLIC_DATA.parse(text).maxDegree()).isEmpty();
        refused(Format.SYMBOLIC_DATA, text.replace("q*a*b", "q*a*c"), 6, "Unknown name c");
        refused(Format.SYMBOLIC_DATA, text.replace("uptoDeg", "modulus"), 4, "modulus");
        refused(Format.SYMBOLIC_DATA, text.replace("</basis>", ""), 7, "Comment");
    }

    @Test
    void symbolicDataCommutatorsAreSingulars() {
        means(
                Format.SYMBOLIC_DATA,
                "<GAlgebra><vars>x,d</vars><commutators><commutator fst='x' snd='d'><C>2</C><D>1</D>"
                        + "</commutator></commutators></GAlgebra>",
                "pbw: x, d\ncommutation: d*x = 2*x*d + 1");
    }

    @Test
    void theIdealOfAGAlgebraIsALeftOneUnlessNamedTwoSided() {
        String entry = "<GAlgebra><vars>x,d</vars><basis><ncpoly>x*d</ncpoly></basis></GAlgebra>";
        assertThat(Format.SYMBOLIC_DATA.parse(entry).items(Key.ELEMENTS)).containsExactly("x*d");
        assertThat(Format.SYMBOLIC_DATA
                        .parse(entry, "two-sided")
                        .requireAlgebra()
                        .items(Key.RELATIONS))
                .containsExactly("x*d");
    }

    @Test
    void entitiesAreNeverResolved(@TempDir java.nio.file.Path folder) throws IOException {
        java.nio.file.Path file = Files.writeString(folder.resolve("entities.dtd"), "<!ENTITY v 'x'>");
        String body = "\n<FREEALGEBRA><vars>&v;</vars></FREEALGEBRA>";
        refused(Format.SYMBOLIC_DATA, "<!DOCTYPE a [<!ENTITY v SYSTEM '" + file.toUri() + "'>]>" + body, 1, "entities");
        refused(Format.SYMBOLIC_DATA, "<!DOCTYPE a SYSTEM '" + file.toUri() + "'>" + body, 2, "XML");
    }
}
