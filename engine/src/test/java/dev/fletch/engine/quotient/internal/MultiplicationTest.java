package dev.fletch.engine.quotient.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The expected values come from plain division by the basis, which shares no code with the trie or the tables. */
class MultiplicationTest {
    private static GroebnerBasis basis(String text) {
        return Groebner.complete(Declaration.parse(text).presentation()).orThrow();
    }

    private static Element dense(GroebnerBasis basis, long size, Random random) {
        PathAlgebra free = basis.presentation().algebra();
        Map<Path, Scalar> terms = new HashMap<>();
        basis.normalPaths().stream()
                .forEach(path -> terms.put(path, free.field().of(random.nextLong() % size)));
        return free.element(terms);
    }

    private static long steps(Runnable work) {
        Budget budget = Budget.start(Limits.none());
        return budget.call(() -> {
            work.run();
            return budget.steps();
        });
    }

    @Property(tries = 150, seed = "3")
    void rulesGiveTheRemaindersOfWholeAndPartialBases(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra free = draws.algebra();
        Completion basis = Groebner.complete(
                Presentation.of(free, draws.elements(free, 1 + draws.below(3), 2)),
                Limits.none().withMaxDegree(4).withMaxSteps(50_000));
        Multiplication multiplication = Multiplication.of(basis);
        for (int i = 0; i < 3; i++) {
            Element f = draws.element(free, 2);
            Element g = draws.element(free, 2);
            assertThat(multiplication.reduce(f)).isEqualTo(basis.remainder(f));
            assertThat(multiplication.multiply(f, g)).isEqualTo(basis.remainder(f.times(g)));
        }
    }

    @Test
    void tablesTakeOverFromRulesOnEveryFieldAndAgreeWithDivision() {
        Random random = new Random(1);
        for (String field : List.of("Q", "GF(2)", "GF(32003)", "GF(2147483647)", "Q[t]/(t^2 + 1)")) {
            GroebnerBasis basis = basis("field: " + field + "\narrows: w: u -> u, x: u -> v, y: v -> u, z: v -> v\n"
                    + "relations: w^2 = 5*x*y, z^2 = -1/3*y*x, x*z*y, y*w*x");
            Multiplication multiplication = Multiplication.of(basis);
            for (int round = 0; round < 12; round++) {
                Element f = dense(basis, 1L << (62 - 5 * round), random);
                Element g = dense(basis, 100, random);
                assertThat(multiplication.multiply(f, g)).isEqualTo(basis.remainder(f.times(g)));
            }
            Element word = basis.presentation().algebra().parse("w^3*x + x*z^2 + y*x*y");
            Element f = dense(basis, 100, random);
            assertThat(multiplication.reduce(word)).isEqualTo(basis.remainder(word));
            assertThat(multiplication.multiply(f, word)).isEqualTo(basis.remainder(f.times(word)));
        }
    }

    @Test
    void denseProductsCostFarLessThanByRulesAndStillChargeTheBudget() {
        GroebnerBasis basis = basis("field: GF(101)\ngenerators: x, y\nrelations: x^20 = 1, y^20 = 1, x*y = y*x");
        Element f = dense(basis, 100, new Random(2));
        Element ones = basis.presentation()
                .algebra()
                .element(basis.normalPaths().stream()
                        .collect(Collectors.toMap(
                                path -> path, path -> f.algebra().field().one())));
        Multiplication chosen = Multiplication.of(basis);
        // The sum of a group's elements absorbs each of them.
        assertThat(chosen.multiply(f, ones))
                .isEqualTo(ones.times(
                        f.terms().values().stream().reduce(Scalar::plus).orElseThrow()));
        assertThat(steps(() -> chosen.multiply(f, ones)))
                .isBetween(100_000L, steps(() -> Multiplication.byRules(basis).multiply(f, ones)) / 20);
        assertThatThrownBy(
                        () -> Budget.start(Limits.none().withMaxSteps(10_000)).call(() -> chosen.multiply(f, f)))
                .isInstanceOf(StoppedException.class);
    }

    @Test
    void oneSmallProductInAHugeAlgebraBuildsNoTable() {
        QuotientAlgebra algebra = QuotientAlgebra.of(basis("generators: x, y\nrelations: x^500, y^500, x*y = 2*y*x"));
        assertThat(steps(() -> assertThat(algebra.parse("x + y").pow(2)).hasToString("x^2 + 3*y*x + y^2")))
                .isLessThan(200);
    }

    @Test
    void threadsShareOneMultiplicationWhileItBuildsItsTable() {
        GroebnerBasis basis = basis("generators: x, y\nrelations: x^4 = 1, y^3 = 1, (x*y)^2 = 1");
        Multiplication multiplication = Multiplication.of(basis);
        IntStream.range(0, 40).parallel().forEach(seed -> {
            Element f = dense(basis, 3, new Random(seed));
            assertThat(multiplication.multiply(f, f)).isEqualTo(basis.remainder(f.times(f)));
        });
    }

    @Test
    void layersHoldTheRemaindersEvenIfTheirBuildingIsStoppedAgainAndAgain() {
        GroebnerBasis weighted = basis("generators: x, y, z\norder: weighted(2, 1, 1)\n"
                + "relations: x*y = 2*y*x + z^3, x*z = z*x, y*z = z*y");
        checkLayers(weighted, new int[] {2, 1, 1}, 7);
        checkLayers(
                basis("field: GF(7)\ngenerators: x, y\nrelations: x^2 = x + 1, y^2 = y + 1, x*y*x = y*x*y"),
                new int[2],
                0);
    }

    private static void checkLayers(GroebnerBasis basis, int[] weights, int top) {
        PathAlgebra free = basis.presentation().algebra();
        ActionLayers layers = new ActionLayers(free, basis.elements(), weights);
        int stops = 0;
        for (long steps = 1; steps < 1 << 20; steps += 1 + steps / 4) {
            Budget budget = Budget.start(Limits.none().withMaxSteps(steps));
            stops += isStopped(() -> layers.layer(0, top, budget)) ? 1 : 0;
        }
        assertThat(stops).isGreaterThan(5);
        Budget budget = Budget.unlimited();
        for (int degree = 0; degree <= Math.max(0, top - 2); degree++) {
            PathLayer layer = layers.layer(0, degree, budget);
            for (int i = 0; i < layer.size(); i++) {
                assertThat(layers.indexOf(layer.get(i).path, budget)).isEqualTo(i);
                for (int arrow = 0; arrow < weights.length; arrow++) {
                    Element expected = basis.remainder(
                            free.element(layer.get(i).path.times(free.quiver().path(arrow))));
                    SparseVector found = layers.times(layer.get(i), arrow);
                    PathLayer above = layers.layer(0, degree + weights[arrow], budget);
                    assertThat(found.size()).isEqualTo(expected.size());
                    for (int k = 0; k < found.size(); k++) {
                        assertThat(above.get(found.column(k)).path).isEqualTo(expected.path(found.size() - 1 - k));
                        assertThat(found.scalar(k, free.field())).isEqualTo(expected.coefficient(found.size() - 1 - k));
                    }
                }
            }
        }
    }

    private static boolean isStopped(Runnable work) {
        try {
            work.run();
            return false;
        } catch (StoppedException e) {
            return true;
        }
    }
}
