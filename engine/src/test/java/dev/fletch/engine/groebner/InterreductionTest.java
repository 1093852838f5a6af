package dev.fletch.engine.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.quiver.Quiver;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InterreductionTest {
    private static final PathAlgebra XY = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"));

    private static List<Element> parse(String... texts) {
        return XY.withRelations(texts).relations();
    }

    @Test
    void aRedundantGeneratorIsDropped() {
        // Lorke, Example 2.36.2.
        assertThat(Groebner.interreduce(parse("x^2*y + x", "y*x + y", "y^2 - y", "x^2 + x", "x*y - x"), Limits.none()))
                .isEqualTo(parse("y^2 - y", "y*x + y", "x*y - x", "x^2 + x"));
    }

    @Test
    void onlyInterreductionTouchesTails() {
        // Lorke, Example 2.36.3.
        List<Element> given = parse("x^2 + x*y", "x*y + y^2", "y^2*x + y^3");
        assertThat(Groebner.tipReduce(given, Limits.none())).isEqualTo(parse("x*y + y^2", "x^2 + x*y", "y^2*x + y^3"));
        assertThat(Groebner.interreduce(given, Limits.none()))
                .isEqualTo(parse("x*y + y^2", "x^2 - y^2", "y^2*x + y^3"));
    }

    @Test
    void itEndsWhenTheLastGeneratorReducesToZero() {
        // Lorke's Algorithm 3 does not.
        assertThat(Groebner.interreduce(parse("2*x - 2*y", "0", "x - y", "x^2 - y^2"), Limits.none()))
                .isEqualTo(parse("x - y"));
        assertThat(Groebner.interreduce(parse("0"), Limits.none())).isEmpty();
    }

    @Test
    void aNewTipDisplacesAnOlderElement() {
        // The difference of the first two is y, which leaves x^3 of the first.
        assertThat(Groebner.interreduce(parse("x^3 + y", "x^3 + 2*y", "y*x - x"), Limits.none()))
                .isEqualTo(parse("y", "x"));
    }

    @Property(tries = 200, seed = "1")
    void noTipOccursWhereItShouldNot(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = draws.algebra();
        List<Element> given = draws.elements(algebra, 1 + draws.below(3), 2);
        List<Element> minimal = Groebner.tipReduce(given, Limits.none());
        List<Element> reduced = Groebner.interreduce(given, Limits.none());
        assertThat(minimal).allMatch(f -> f.isUniform() && f.tipCoefficient().isOne());
        assertThat(minimal.stream().map(Element::tip).toList())
                .isSortedAccordingTo(algebra.order())
                .doesNotHaveDuplicates()
                .isEqualTo(reduced.stream().map(Element::tip).toList());
        for (Element f : reduced) {
            for (Element g : reduced) {
                for (int term = f.equals(g) ? 1 : 0; term < f.size(); term++) {
                    assertThat(f.path(term).indexOf(g.tip())).isNegative();
                }
            }
        }
    }

    @Property(tries = 100, seed = "2")
    void theIdealStaysTheSame(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = PathAlgebra.of(Fields.gf(7), draws.quiver());
        List<Element> given = draws.elements(algebra, 1 + draws.below(3), 3);
        Limits limits = Limits.none().withMaxDegree(7);
        Completion before = Groebner.complete(Presentation.of(algebra, given), limits);
        Assume.that(before.isComplete());
        assertThat(Groebner.unresolvedOverlap(before.elements(), Limits.none())).isEmpty();
        for (List<Element> after :
                List.of(Groebner.tipReduce(given, Limits.none()), Groebner.interreduce(given, Limits.none()))) {
            assertThat(Groebner.complete(Presentation.of(algebra, after))).isEqualTo(before);
        }
    }
}
