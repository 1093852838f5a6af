package dev.fletch.engine.quotient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuotientAlgebraTest {
    private static final PathAlgebra XY = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"));
    private static final QuotientAlgebra QUATERNIONS = quotient("x^2 = -1", "y^2 = -1", "x*y = -y*x");

    private static QuotientAlgebra quotient(String... relations) {
        return QuotientAlgebra.of(XY.withRelations(relations));
    }

    private static Element quaternion(long a, long b, long c, long d) {
        return QUATERNIONS
                .parse("x")
                .times(b)
                .plus(QUATERNIONS.parse("y").times(c))
                .plus(QUATERNIONS.parse("x*y").times(d))
                .plus(a);
    }

    @Property(tries = 50, seed = "1")
    void quaternionsMultiplyByHamiltonsFormula(@ForAll long seed) {
        Draws draws = new Draws(seed);
        long[] p = {draws.below(19) - 9, draws.below(19) - 9, draws.below(19) - 9, draws.below(19) - 9};
        long[] q = {draws.below(19) - 9, draws.below(19) - 9, draws.below(19) - 9, draws.below(19) - 9};
        assertThat(quaternion(p[0], p[1], p[2], p[3]).times(quaternion(q[0], q[1], q[2], q[3])))
                .isEqualTo(quaternion(
                        p[0] * q[0] - p[1] * q[1] - p[2] * q[2] - p[3] * q[3],
                        p[0] * q[1] + p[1] * q[0] + p[2] * q[3] - p[3] * q[2],
                        p[0] * q[2] - p[1] * q[3] + p[2] * q[0] + p[3] * q[1],
                        p[0] * q[3] + p[1] * q[2] - p[2] * q[1] + p[3] * q[0]));
    }

    @Test
    void wordsAreEqualInTheSymmetricGroupExactlyWhenTheirPermutationsAre() {
        QuotientAlgebra group = QuotientAlgebra.of(PathAlgebra.of(Fields.gf(2), Quiver.free("s0", "s1", "s2"))
                .withRelations("s0^2 = 1", "s1^2 = 1", "s2^2 = 1", "(s0*s1)^3 = 1", "(s1*s2)^3 = 1", "(s0*s2)^2 = 1"));
        Map<List<Integer>, Element> seen = new HashMap<>();
        List<Integer> permutation = new ArrayList<>(List.of(0, 1, 2, 3));
        Element word = group.one();
        Draws draws = new Draws(1);
        for (int step = 0; step < 1000; step++) {
            int i = draws.below(3);
            Collections.swap(permutation, i, i + 1);
            word = word.times(group.parse("s" + i));
            seen.putIfAbsent(List.copyOf(permutation), word);
            assertThat(word).isEqualTo(seen.get(permutation));
        }
        assertThat(seen.values()).hasSize(24).doesNotHaveDuplicates();
        assertThat(group.dimension()).contains(BigInteger.valueOf(24));
    }

    @Test
    void theWeylRelationNormalOrdersWithStirlingNumbers() {
        // (y*x)^n is the sum of S(n, k) y^k x^k.
        QuotientAlgebra weyl = quotient("x*y - y*x = 1");
        assertThat(weyl.parse("y*x").pow(5)).hasToString("y^5*x^5 + 10*y^4*x^4 + 25*y^3*x^3 + 15*y^2*x^2 + y*x");
        assertThat(weyl.dimension()).isEmpty();
    }

    @Test
    void perlingsExample24HasDimensionTwenty() {
        Quiver quiver = Quiver.builder()
                .arrow("w", "u", "u")
                .arrow("x", "u", "v")
                .arrow("y", "v", "u")
                .arrow("z", "v", "v")
                .build();
        QuotientAlgebra bridge = QuotientAlgebra.of(
                PathAlgebra.of(Fields.Q, quiver).withRelations("w^2 = 2*x*y", "z^2 = 1/2*y*x", "x*z*y", "y*w*x"));
        assertThat(bridge.dimension()).contains(BigInteger.valueOf(20));
        assertThat(bridge.parse("2*x*z*z")).isEqualTo(bridge.parse("x*y*x"));
    }

    @Test
    void inTheZeroAlgebraOneIsZero() {
        QuotientAlgebra zero = quotient("x*y = 1", "y*x = 0");
        assertThat(zero.one()).isEqualTo(zero.zero());
        assertThat(zero.parse("x + 3").pow(0).isZero()).isTrue();
        assertThat(zero.dimension()).contains(BigInteger.ZERO);
    }

    @Test
    void quotientsByOneIdealAreEqualAndShareElements() {
        QuotientAlgebra same = quotient("x^2 = y^2", "y^2 = -1", "(x + y)^2 = -2");
        assertThat(same).isEqualTo(QUATERNIONS).hasSameHashCodeAs(QUATERNIONS).isNotEqualTo(quotient("x", "y"));
        assertThat(same.parse("x").times(QUATERNIONS.parse("x"))).hasToString("-1");
    }

    @Test
    void anElementOfThePathAlgebraMustBeMovedFirst() {
        Element free = XY.parse("x^3");
        assertThatThrownBy(() -> QUATERNIONS.one().times(free)).hasMessageContaining("image");
        assertThat(QUATERNIONS.image(free)).hasToString("-x");
    }

    @Test
    void anInfiniteBasisMakesNoQuotient() {
        assertThatThrownBy(() -> QuotientAlgebra.of(
                        XY.withRelations("x^2 - x*y"), Limits.none().withMaxDegree(6)))
                .isInstanceOf(StoppedException.class);
    }

    @Test
    void productsRunOnTheReducerThatWasGiven() {
        AtomicInteger calls = new AtomicInteger();
        QuotientAlgebra counted = QuotientAlgebra.of(QUATERNIONS.basis(), f -> {
            calls.incrementAndGet();
            return QUATERNIONS.basis().remainder(f);
        });
        Element x = counted.parse("x");
        calls.set(0);
        assertThat(x.times(x)).hasToString("-1");
        assertThat(calls).hasValue(1);
    }

    @Property(tries = 100, seed = "2")
    void takingNormalFormsIsAHomomorphismThatKillsTheRelations(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = draws.algebra();
        List<Element> relations = draws.elements(algebra, 1 + draws.below(2), 2);
        Completion completion = Groebner.complete(
                Presentation.of(algebra, relations), Limits.none().withMaxDegree(6));
        Assume.that(completion.isComplete());
        QuotientAlgebra quotient = QuotientAlgebra.of(completion.orThrow());
        Element f = draws.element(algebra, 2);
        Element g = draws.element(algebra, 2);
        Element product = quotient.image(f).times(quotient.image(g));
        assertThat(product).isEqualTo(quotient.image(f.times(g)));
        assertThat(quotient.image(f).plus(quotient.image(g))).isEqualTo(quotient.image(f.plus(g)));
        assertThat(product.terms().keySet()).allMatch(quotient.normalPaths()::contains);
        assertThat(relations).allMatch(r -> quotient.image(f.times(r).times(g)).isZero());

        QuotientAlgebra opposite = quotient.opposite();
        assertThat(g.reversedIn(opposite).times(f.reversedIn(opposite))).isEqualTo(product.reversedIn(opposite));
        assertThat(Groebner.unresolvedOverlap(opposite.basis().elements(), Limits.none()))
                .isEmpty();
    }
}
