package dev.fletch.engine.groebner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DivisionTest {
    private static final PathAlgebra FREE = PathAlgebra.of(Fields.Q, Quiver.free("x", "y", "z"));

    private static Division divide(PathAlgebra algebra, String dividend, String... divisors) {
        return Division.of(
                algebra.parse(dividend), algebra.withRelations(divisors).relations());
    }

    private static List<String> steps(Division division) {
        return division.steps().stream()
                .map(s -> s.coefficient() + " " + s.left() + " f" + s.divisor() + " " + s.right())
                .toList();
    }

    @Test
    void aMemberOfTheIdealCanLeaveARemainder() {
        // Lorke, Example 2.5.
        Division division = divide(FREE, "x*y^2", "x^2 - x*y", "x*y*x");
        assertThat(division.remainder()).hasToString("x*y^2");
        assertThat(division.steps()).isEmpty();
    }

    @Test
    void wawerusExample614EndsInMinusZy() {
        // The paper prints + z*y. It divides at suffixes only, where z*x^2*y*z meets just the first divisor.
        Division division = divide(FREE, "z*x*x*y*z + x*y*x*x*y - x*y*z", "x*y*z - z*y");
        assertThat(division.remainder()).hasToString("x*y*x^2*y + z*x*z*y - z*y");
        assertThat(steps(division)).containsExactly("1 z*x f0 1", "-1 1 f0 1");

        Division both = divide(FREE, "x*y*x*x*y - x*y*z", "x*y*z - z*y", "x*x*y - y*x");
        assertThat(both.remainder()).hasToString("x*y^2*x - z*y");
        assertThat(steps(both)).containsExactly("1 x*y f1 1", "-1 1 f0 1");
    }

    @Test
    void oneDivisorCanNeedSeveralPairsOfCofactors() {
        // Waweru's Algorithm 11 would merge these into (y + z) * f * (z + y).
        Division division = divide(FREE, "y*x*z + z*x*y", "2*x - 2");
        assertThat(steps(division)).containsExactly("1/2 y f0 z", "1/2 z f0 y");
        assertThat(division.remainder()).hasToString("y*z + z*y");
    }

    @Test
    void aVertexDividesThePathsThatVisitIt() {
        PathAlgebra line = PathAlgebra.of(
                Fields.Q,
                Quiver.builder()
                        .arrow("a", "1", "2")
                        .arrow("b", "2", "3")
                        .arrow("c", "1", "3")
                        .build());
        Division division = divide(line, "a*b + c + 1", "0", "v2");
        assertThat(division.remainder()).hasToString("c + v1 + v3");
        assertThat(steps(division)).containsExactly("1 a f1 b", "1 v2 f1 v2");
    }

    @Test
    void aDivisorFromAnotherAlgebraIsRefused() {
        Element foreign = PathAlgebra.of(Fields.gf(2), FREE.quiver()).parse("x");
        assertThatThrownBy(() -> Division.of(FREE.parse("x"), List.of(foreign)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Property(tries = 300, seed = "1")
    void theRepresentationAddsUpAndTheRemainderIsNormal(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = draws.algebra();
        List<Element> divisors = draws.elements(algebra, draws.below(4), 2);
        Element dividend = draws.element(algebra, 4);
        Division division = Division.of(dividend, divisors);

        Element sum = division.remainder();
        List<Path> tips = new ArrayList<>();
        for (Division.Step step : division.steps()) {
            Element summand = algebra.element(step.left())
                    .times(divisors.get(step.divisor()))
                    .times(algebra.element(step.right()))
                    .times(step.coefficient());
            assertThat(algebra.order().compare(summand.tip(), dividend.tip())).isNotPositive();
            tips.add(summand.tip());
            sum = sum.plus(summand);
        }
        assertThat(sum).isEqualTo(dividend);
        assertThat(tips).isSortedAccordingTo(algebra.order().reversed());
        for (Element divisor : divisors) {
            for (Element part : divisor.uniformParts()) {
                assertThat(division.remainder().terms().keySet()).allMatch(path -> path.indexOf(part.tip()) < 0);
            }
        }
    }
}
