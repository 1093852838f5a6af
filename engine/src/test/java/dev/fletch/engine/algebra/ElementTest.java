package dev.fletch.engine.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ElementTest {
    private static final int PRIME = 32003;
    private static final PathAlgebra FREE = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"));
    private static final PathAlgebra CYCLE = PathAlgebra.of(
            Fields.Q, Quiver.builder().arrow("x", "u", "v").arrow("y", "v", "u").build());

    @Test
    void textIsCanonical() {
        assertThat(FREE.parse("1 - y*x*2/3 + x*x*y")).hasToString("x^2*y - 2/3*y*x + 1");
        assertThat(CYCLE.parse("2 - x")).hasToString("-x + 2*u + 2*v");
        assertThat(FREE.parse("x - x")).hasToString("0");
        assertThat(FREE.one().unaryMinus()).hasToString("-1");
        assertThat(PathAlgebra.of(Fields.gf(7), FREE.quiver()).parse("6*x + 1/2*y + 7"))
                .hasToString("-x - 3*y");
    }

    @Test
    void pathsThatDoNotMeetMultiplyToZero() {
        assertThat(CYCLE.parse("x + y").pow(2)).hasToString("x*y + y*x");
        assertThat(CYCLE.parse("u").times(CYCLE.parse("v")).isZero()).isTrue();
    }

    @Test
    void powersHaveBinomialCoefficientsAndEveryWord() {
        Element power = FREE.parse("x + 1").pow(70);
        assertThat(power.coefficient(FREE.parse("x^35").tip())).hasToString("112186277816662845432");
        assertThat(FREE.parse("x + y").pow(9).size()).isEqualTo(512);
        assertThat(CYCLE.parse("x").pow(0)).hasToString("u + v");
        assertThatThrownBy(() -> power.pow(-1)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theOrderDecidesTheTipButNotTheDegree() {
        Element f = FREE.parse("2*x + 3*y^2");
        Element moved =
                PathAlgebra.of(Fields.Q, FREE.quiver(), PathOrder.TOTALLEX).image(f);
        assertThat(f.monic()).hasToString("y^2 + 2/3*x");
        assertThat(moved.monic()).hasToString("x + 3/2*y^2");
        assertThat(moved.degree()).isEqualTo(2);
        assertThat(moved.isHomogeneous()).isFalse();
        assertThat(moved).isNotEqualTo(f);
    }

    @Test
    void integersActAsMultiplesOfTheIdentity() {
        assertThat(CYCLE.parse("x").times(3).plus(5).minus(1).div(2)).hasToString("3/2*x + 2*u + 2*v");
        assertThatThrownBy(() -> FREE.one().div(0)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void zeroHasNoTip() {
        assertThat(FREE.zero().degree()).isEqualTo(-1);
        assertThat(FREE.zero().uniformParts()).isEmpty();
        assertThatThrownBy(() -> FREE.zero().tip()).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void algebrasAndFieldsDoNotMix() {
        Element x = FREE.parse("x");
        assertThatThrownBy(() -> x.plus(CYCLE.parse("x"))).hasMessageContaining("different algebras");
        assertThatThrownBy(() -> x.times(Fields.gf(5).one())).hasMessageContaining("GF(5)");
        assertThatThrownBy(() -> CYCLE.image(x)).hasMessageContaining("another algebra");
    }

    @Property(tries = 200, seed = "1")
    void theRingAxiomsHold(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = draws.algebra();
        Element f = draws.element(algebra, 3);
        Element g = draws.element(algebra, 3);
        Element h = draws.element(algebra, 3);
        assertThat(f.plus(g)).isEqualTo(g.plus(f)).hasSameHashCodeAs(g.plus(f));
        assertThat(f.plus(g).minus(g)).isEqualTo(f);
        assertThat(f.times(g).times(h)).isEqualTo(f.times(g.times(h)));
        assertThat(f.times(g.plus(h))).isEqualTo(f.times(g).plus(f.times(h)));
        assertThat(f.plus(g).times(h)).isEqualTo(f.times(h).plus(g.times(h)));
        assertThat(algebra.one().times(f).times(algebra.one())).isEqualTo(f);
        assertThat(f.pow(3)).isEqualTo(f.times(f).times(f));
    }

    @Property(tries = 200, seed = "2")
    void productsActOnARepresentationOneFactorAfterTheOther(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Quiver quiver = draws.quiver();
        PathAlgebra algebra = PathAlgebra.of(Fields.gf(PRIME), quiver, draws.order(quiver));
        long[][] matrices = randomRows(draws, quiver.arrows().size(), 4);
        long[][] vector = randomRows(draws, quiver.vertices().size(), 2);
        Element f = draws.element(algebra, 3);
        Element g = draws.element(algebra, 3);
        assertThat(act(vector, f.times(g), matrices)).isDeepEqualTo(act(act(vector, f, matrices), g, matrices));
    }

    @Property(tries = 200, seed = "3")
    void termsDescendAndTextReadsBack(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = draws.algebra();
        Element f = draws.element(algebra, 3).times(draws.element(algebra, 3)).plus(draws.element(algebra, 3));
        assertThat(List.copyOf(f.terms().keySet()))
                .isSortedAccordingTo(algebra.order().reversed());
        f.terms().forEach((path, coefficient) -> {
            assertThat(coefficient.isZero()).isFalse();
            assertThat(f.coefficient(path)).isEqualTo(coefficient);
        });
        assertThat(algebra.parse(f.toString())).isEqualTo(f);
    }

    @Property(tries = 200, seed = "4")
    void uniformPartsAreCutOutByVerticesAndSumToTheElement(@ForAll long seed) {
        // Waweru's Proposition 5.3.9 calls every element uniform; it is only a sum of uniform ones.
        Draws draws = new Draws(seed);
        PathAlgebra algebra = draws.algebra();
        Element f = draws.element(algebra, 3);
        for (Element part : f.uniformParts()) {
            Element source = algebra.element(algebra.quiver().path(part.tip().source()));
            Element target = algebra.element(algebra.quiver().path(part.tip().target()));
            assertThat(part).isEqualTo(source.times(f).times(target));
        }
        assertThat(f.uniformParts().stream().reduce(algebra.zero(), Element::plus))
                .isEqualTo(f);
        assertThat(f.isUniform()).isEqualTo(f.uniformParts().size() <= 1);
    }

    @Property(tries = 200, seed = "5")
    void reversingTurnsProductsRoundAndKeepsTips(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = draws.algebra();
        PathAlgebra opposite = algebra.opposite();
        Element f = draws.element(algebra, 3);
        Element g = draws.element(algebra, 3);
        assertThat(f.times(g).reversedIn(opposite))
                .isEqualTo(g.reversedIn(opposite).times(f.reversedIn(opposite)));
        if (!f.isZero()) {
            assertThat(f.reversedIn(opposite).tip()).isEqualTo(f.tip().reversedIn(opposite.quiver()));
        }
    }

    private static long[][] randomRows(Draws draws, int count, int width) {
        long[][] rows = new long[count][width];
        for (long[] row : rows) {
            for (int i = 0; i < width; i++) {
                row[i] = draws.below(PRIME);
            }
        }
        return rows;
    }

    /** Acts on the representation with a plane at each vertex and a 2 by 2 matrix on each arrow. */
    private static long[][] act(long[][] vector, Element f, long[][] matrices) {
        long[][] image = new long[vector.length][2];
        for (int term = 0; term < f.size(); term++) {
            Path path = f.path(term);
            long[] v = vector[path.source().index()];
            for (int arrow : path.arrowIndices()) {
                long[] m = matrices[arrow];
                v = new long[] {(v[0] * m[0] + v[1] * m[2]) % PRIME, (v[0] * m[1] + v[1] * m[3]) % PRIME};
            }
            long[] sum = image[path.target().index()];
            for (int i = 0; i < 2; i++) {
                sum[i] = (sum[i] + v[i] * ((Residue) f.coefficient(term)).value()) % PRIME;
            }
        }
        return image;
    }
}
