package dev.fletch.engine.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.internal.CompletionEngine;
import dev.fletch.engine.groebner.internal.ReductionMethod;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Rounds that stop at the bound of Golod and Shafarevich, against rounds that reduce every row. */
class DenseRelationsTest {
    @Property(seed = "1", tries = 120, shrinking = ShrinkingMode.OFF)
    void rowsThatAreLeftOutChangeNoBasis(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Field field = draws.oneOf(List.of(Fields.gf(2), Fields.gf(3), Fields.gf(32003), Fields.gf(65521), Fields.Q));
        Quiver quiver = draws.below(2) == 0 ? Quiver.free("x", "y", "z") : twoVertices(draws);
        PathAlgebra algebra = PathAlgebra.of(field, quiver, draws.order(quiver));
        int percent = draws.oneOf(List.of(30, 60, 100));
        List<Element> relations = new ArrayList<>();
        for (int count = 2 + draws.below(2 * quiver.vertices().size()); count > 0; count--) {
            relations.add(relation(draws, algebra, draws.below(4) == 0 ? 3 : 2, percent));
        }
        Limits limits = Limits.none().withMaxDegree(field.equals(Fields.Q) ? 5 : 7);
        List<Element> expected = basis(withEveryRow(algebra, relations), Budget.start(limits), ReductionMethod.F4);
        Presentation presentation = Presentation.of(algebra, relations);
        for (ReductionMethod method : ReductionMethod.values()) {
            assertThat(basis(presentation, Budget.start(limits.withThreads(1 + draws.below(2))), method))
                    .as("%s by %s", presentation, method)
                    .isEqualTo(expected);
        }
    }

    @Test
    void longCoefficientsComeOutAlikeLiftedAndExact() {
        Random random = new Random(1);
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"));
        String[] quadrics = {"0", "0", "0"};
        for (int term = 0; term < 12; term++) {
            quadrics[term / 4] += " + " + new BigInteger(2000, random)
                    + List.of("*x*x", "*x*y", "*y*x", "*y*y").get(term % 4);
        }
        Presentation presentation = algebra.withRelations(quadrics);
        List<Element> expected =
                Buchberger.complete(presentation, 5).orElseThrow().basis();
        // Under a limit on steps, the lifting goes on however many primes it takes.
        for (Limits limits : List.of(Limits.none(), Limits.none().withMaxSteps(Long.MAX_VALUE / 4))) {
            assertThat(Groebner.complete(presentation, limits).elements()).isEqualTo(expected);
        }
    }

    @Test
    void genericRelationsNeedFewRows() {
        Draws draws = new Draws(1);
        PathAlgebra algebra = PathAlgebra.of(Fields.gf(32003), Quiver.free("x", "y", "z", "t"));
        List<Element> relations = new ArrayList<>();
        while (relations.size() < 4) {
            relations.add(relation(draws, algebra, 2, 100));
        }
        Limits limits = Limits.none().withMaxDegree(7).withThreads(1);
        Budget few = Budget.start(limits);
        Budget all = Budget.start(limits);
        assertThat(basis(Presentation.of(algebra, relations), few, ReductionMethod.F4))
                .isEqualTo(basis(withEveryRow(algebra, relations), all, ReductionMethod.F4));
        assertThat(few.steps()).isLessThan(all.steps() / 2);
    }

    // Many copies of each relation generate the same ideal, but leave the bound far out of reach.
    private static Presentation withEveryRow(PathAlgebra algebra, List<Element> relations) {
        List<Element> copies = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            copies.addAll(relations);
        }
        return Presentation.of(algebra, copies);
    }

    private static List<Element> basis(Presentation presentation, Budget budget, ReductionMethod method) {
        return new CompletionEngine(presentation, budget, method, new Primes(1))
                .run(null, null)
                .elements();
    }

    private static Quiver twoVertices(Draws draws) {
        Quiver.Builder builder = Quiver.builder();
        for (int a = 0; a < 6; a++) {
            builder.arrow("a" + a, String.valueOf(a % 2), String.valueOf(draws.below(4) == 0 ? a % 2 : 1 - a % 2));
        }
        return builder.build();
    }

    /** Draws a relation with about this percentage of all the paths of a length between two vertices. */
    private static Element relation(Draws draws, PathAlgebra algebra, int length, int percent) {
        Quiver quiver = algebra.quiver();
        List<Path> paths = List.of(quiver.path(draws.oneOf(quiver.vertices())));
        for (int i = 0; i < length; i++) {
            List<Path> longer = new ArrayList<>();
            for (Path path : paths) {
                for (Arrow arrow : quiver.arrowsFrom(path.target())) {
                    longer.add(path.times(quiver.path(arrow)));
                }
            }
            paths = longer;
        }
        Vertex target = draws.oneOf(paths).target();
        Map<Path, Scalar> terms = new HashMap<>();
        for (Path path : paths) {
            if (path.target().equals(target) && draws.below(100) < percent) {
                terms.put(path, algebra.field().of(1 + draws.below(50)));
            }
        }
        return algebra.element(terms);
    }
}
