package dev.fletch.engine.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final PathAlgebra FREE = PathAlgebra.of(Fields.Q, Quiver.free("x", "y", "α", "z1"));
    private static final PathAlgebra PATHS = PathAlgebra.of(
            Fields.Q,
            Quiver.builder()
                    .arrow("w", "u", "u")
                    .arrow("x", "u", "v")
                    .arrow("y", "v", "u")
                    .build());

    private static InputException refusal(PathAlgebra algebra, String text) {
        return catchThrowableOfType(InputException.class, () -> algebra.parseRelation(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            α² − 2·x×y            | -2*x*y + α^2
            x**3 + y^{2} + x^(1)  | x^3 + y^2 + x
            2xy^2 x               | 2*x*y^2*x
            (1/2)yx + ½y          | 1/2*y*x + 1/2*y
            1/2x/3                | 1/6*x
            0.25x - .5 + 1e-2y    | 1/4*x + 1/100*y - 1/2
            x(y + 1)(y - 1)       | x*y^2 - x
            -x^2 + -y - -2        | -x^2 - y + 2
            2^-2*x*-3 + 10⁻¹      | -3/4*x + 1/10
            x*y = y*x + 1.        | x*y - y*x - 1
            x^0 + (x + y)^0       | 2
            𝑥z₁                   | x*z1
            (x - x)*y             | 0
            123456789012345678901 | 123456789012345678901
            """)
    void textIsReadAsInPrint(String text, String canonical) {
        assertThat(FREE.parse(text)).hasToString(canonical);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x +          | 4 | the expression ends
            x + * y      | 5 | found '*'
            x*(y + 1     | 3 | never closed
            x)           | 2 | closes no bracket
            x 2          | 3 | an operator
            x2           | 1 | Did you mean x^2?
            x/y          | 3 | Cannot divide by y
            x^-1         | 1 | negative power
            x/(1 - 1)    | 3 | Division by zero
            x^2^3        | 4 | brackets
            x^1.5        | 3 | whole number
            x^y          | 3 | whole number
            x = y = 0    | 7 | second =
            x ⊗ y        | 3 | U+2297
            x^1000001    | 3 | limit
            (x + y)^64   | 1 | limit
            (x^1000)^1001 | 1 | limit
            (9^999)^999  | 1 | limit
            1e999999     | 1 | limit
            """)
    void mistakesAreRefusedAtTheirColumn(String text, int column, String word) {
        InputException error = refusal(FREE, text);
        assertThat(error.reason()).contains(word);
        assertThat(error.column()).isEqualTo(column);
    }

    @Test
    void longInputMeetsALimitAndNotTheStack() {
        assertThat(refusal(FREE, "(".repeat(100_000) + "x").reason()).contains("limit");
        assertThat(refusal(FREE, "9".repeat(1_000_000)).reason()).contains("limit");
        assertThat(refusal(FREE, "(x + y)".repeat(1000)).reason()).contains("limit");
        assertThat(FREE.parse("(".repeat(200) + "x" + ")".repeat(200))).hasToString("x");
        assertThat(FREE.parse("x*y + ".repeat(100_000) + "0")).hasToString("100000*x*y");
    }

    @Test
    void aWordMustSplitInOneWay() {
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, Quiver.free("a", "b", "ab", "e"));
        assertThat(algebra.parse("ab + ba + 2e-3")).hasToString("b*a + ab + 2*e - 3");
        assertThat(refusal(algebra, "abb").reason()).contains("abb", "a*b*b", "ab*b");
    }

    @Test
    void arrowsSideBySideMustMeetInARelation() {
        assertThat(refusal(PATHS, "w*x*w").reason()).contains("x: u -> v", "w: u -> u", "left to right");
        assertThat(refusal(PATHS, "x^2").reason()).contains("x*x").doesNotContain("left to right");
        assertThat(PATHS.parse("x*w + x^2").isZero()).isTrue();
        assertThat(PATHS.parseRelation("(x + y)^2 + v*x + x*u*w + u*w*u")).hasToString("x*y + y*x + w");
    }

    @Test
    void aDecimalIsItsFractionInLowestTerms() {
        PathAlgebra algebra = PathAlgebra.of(Fields.gf(5), Quiver.free("x"));
        assertThat(algebra.parse("0.5x")).hasToString("-2*x");
        assertThat(refusal(algebra, "0.2x").reason()).contains("GF(5)");
    }

    @Test
    void aQuotientReducesAsItGoes() {
        PathAlgebra free = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"));
        QuotientAlgebra clifford = QuotientAlgebra.of(free.withRelations("x^2 - 1", "y^2", "x*y + y*x"));
        assertThat(clifford.parse("(x + y)^1000000 + x^999999")).hasToString("x + 1");
        assertThat(clifford.parse("x*".repeat(1001) + "y")).isEqualTo(clifford.parse("x*y"));
    }

    @Test
    void scalarsCostNothingOnManyVertices() {
        Quiver.Builder cycle = Quiver.builder();
        for (int i = 0; i < 5000; i++) {
            cycle.arrow("a" + i, "" + i, "" + (i + 1) % 5000);
        }
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, cycle.build());
        assertThat(algebra.parse("2*(1/2)*a1*3*a2 + ".repeat(1000) + "1 - 1")).hasToString("3000*a1*a2");
        assertThat(algebra.parse("(1 + a1)^2 - 1")).hasToString("2*a1");
    }

    @Property(tries = 200, seed = "8")
    void textAndArithmeticAgree(@ForAll long seed) {
        Map.Entry<String, Element> expression = random(new Random(seed), 4);
        Element value = expression.getValue();
        assertThat(PATHS.parse(expression.getKey())).isEqualTo(value);
        assertThat(PATHS.parse(value.toString())).isEqualTo(value);
    }

    private static Map.Entry<String, Element> random(Random random, int depth) {
        if (depth == 0) {
            String name = List.of("w", "x", "y", "u", "v", "3").get(random.nextInt(6));
            return Map.entry(
                    name,
                    PATHS.quiver()
                            .find(name)
                            .map(PATHS::element)
                            .orElse(PATHS.one().times(3)));
        }
        Map.Entry<String, Element> f = random(random, depth - 1);
        Map.Entry<String, Element> g = random(random, random.nextInt(depth));
        return switch (random.nextInt(4)) {
            case 0 ->
                Map.entry(
                        "(" + f.getKey() + " + " + g.getKey() + ")",
                        f.getValue().plus(g.getValue()));
            case 1 ->
                Map.entry(
                        "(" + f.getKey() + " - " + g.getKey() + ")",
                        f.getValue().minus(g.getValue()));
            case 2 -> Map.entry(f.getKey() + "*" + g.getKey(), f.getValue().times(g.getValue()));
            default -> Map.entry("(" + g.getKey() + ")^2", g.getValue().pow(2));
        };
    }
}
