package dev.fletch.engine.groebner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OverlapTest {
    private static final PathAlgebra XY = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"));

    private static List<String> sPolynomials(PathAlgebra algebra, String f, String g) {
        return Overlap.between(algebra.parse(f), algebra.parse(g)).stream()
                .map(overlap -> overlap.sPolynomial().toString())
                .toList();
    }

    private static Optional<Overlap> unresolved(PathAlgebra algebra, String... elements) {
        return Groebner.unresolvedOverlap(algebra.withRelations(elements).relations(), Limits.none());
    }

    /** Returns the square a*b, c*d with a loop e at its end, with the arrows greatest first. */
    private static PathAlgebra square(String arrows) {
        Quiver.Builder builder = Quiver.builder();
        for (char name : arrows.toCharArray()) {
            builder.arrow("" + name, "" + "12134".charAt(name - 'a'), "" + "24344".charAt(name - 'a'));
        }
        return PathAlgebra.of(Fields.Q, builder.build());
    }

    @Test
    void lorkesExample224HasTwoOverlapsOnTheRightAndOneOnTheLeft() {
        Element f = XY.parse("x^3*y^2*x^2");
        Element g = XY.parse("x^2*y^2*x");
        assertThat(Overlap.between(f, g))
                .extracting(overlap -> overlap.path().toString())
                .containsExactly("x^3*y^2*x^3*y^2*x", "x^3*y^2*x^2*y^2*x");
        assertThat(Overlap.between(g, f))
                .extracting(overlap -> overlap.path().toString())
                .containsExactly("x^2*y^2*x^3*y^2*x^2");
    }

    @Test
    void sPolynomialsMatchWawerusExample723a() {
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, Quiver.free("y", "x"));
        String f = "5*y*y*x*y*x - 2*x*x";
        String g = "x*y*x*y - 7*y";
        assertThat(sPolynomials(algebra, f, g)).containsExactly("7*y^2*x*y^2 - 2/5*x^2*y*x*y", "7*y^3 - 2/5*x^2*y");
        assertThat(sPolynomials(algebra, g, g)).containsExactly("-7*y*x*y + 7*x*y^2");
    }

    @Test
    void sPolynomialsMatchWawerusExample723bWithItsSignsCorrected() {
        // Each is -2w + w or -w + 2w for the path w left after taking two x*y from the overlap.
        String f = "2*x*y*x*y*x*y - 4*x*y";
        String g = "x*y*x*y*x - x";
        assertThat(sPolynomials(XY, f, g)).containsExactly("-x*y*x*y*x", "-x*y*x");
        assertThat(sPolynomials(XY, g, f)).containsExactly("x*y*x*y*x*y", "x*y*x*y");
    }

    @Test
    void anElementThatIsNotUniformIsRefused() {
        Element mixed = square("abcde").parse("a + c");
        assertThatThrownBy(() -> Overlap.between(mixed, mixed)).hasMessageContaining("not uniform");
    }

    @Test
    void theOrderDecidesWhetherWawerusExample732IsABasis() {
        assertThat(unresolved(square("cadbe"), "a*b - c*d", "b*e", "e^3")).isEmpty();
        Overlap failing = unresolved(square("acdbe"), "a*b - c*d", "b*e", "e^3").orElseThrow();
        assertThat(failing.path()).hasToString("a*b*e");
        assertThat(failing.sPolynomial()).hasToString("-c*d*e");
        assertThat(unresolved(square("acdbe"), "a*b - c*d", "b*e", "e^3", "c*d*e"))
                .isEmpty();
    }

    @Test
    void lorkesExamples236AreJudgedAsInThePaper() {
        assertThat(unresolved(XY, "x^2 - x*y").orElseThrow().path()).hasToString("x^3");
        assertThat(unresolved(XY, "x^2*y + x", "y*x + y", "y^2 - y", "x^2 + x")).isPresent();
        assertThat(unresolved(XY, "x^2*y + x", "y*x + y", "y^2 - y", "x^2 + x", "x*y - x"))
                .isEmpty();
        assertThat(unresolved(XY, "x^2 + x*y", "x*y + y^2", "y^2*x + y^3")).isEmpty();
    }

    @Test
    void inclusionsAndEqualTipsMustResolveToo() {
        assertThat(unresolved(XY, "x*y - 1", "x*y - 2")).isPresent();
        assertThat(unresolved(XY, "x*y - y", "x").orElseThrow().sPolynomial()).hasToString("-y");
        assertThat(unresolved(square("abcde"), "a*b - c*d", "v2").orElseThrow().sPolynomial())
                .hasToString("-c*d");
    }

    @Test
    void aDegreeLimitNeverPassesForSuccess() {
        List<Element> elements = XY.withRelations("x^2 - x*y").relations();
        assertThatThrownBy(
                        () -> Groebner.unresolvedOverlap(elements, Limits.none().withMaxDegree(2)))
                .isInstanceOfSatisfying(
                        StoppedException.class, e -> assertThat(e.stop()).isEqualTo(Stop.DEGREE));
    }

    @Property(tries = 300, seed = "1")
    void overlapsAreTheSuffixesThatArePrefixesAndTheirTipsCancel(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = draws.algebra();
        for (Element f : draws.element(algebra, 6).uniformParts()) {
            for (Element g : draws.element(algebra, 6).uniformParts()) {
                Path p = f.tip();
                Path q = g.tip();
                List<Element> expected = new ArrayList<>();
                for (int shared = 1; shared < Math.min(p.length(), q.length()); shared++) {
                    if (p.endsWith(q.subpath(0, shared))) {
                        Element left = algebra.element(p.subpath(0, p.length() - shared));
                        Element right = algebra.element(q.subpath(shared, q.length()));
                        expected.add(f.monic().times(right).minus(left.times(g.monic())));
                    }
                }
                List<Overlap> overlaps = Overlap.between(f, g);
                assertThat(overlaps).extracting(Overlap::sPolynomial).isEqualTo(expected);
                for (Overlap overlap : overlaps) {
                    assertThat(overlap.sPolynomial().terms().keySet())
                            .allMatch(path -> algebra.order().compare(path, overlap.path()) < 0);
                }
            }
        }
    }
}
