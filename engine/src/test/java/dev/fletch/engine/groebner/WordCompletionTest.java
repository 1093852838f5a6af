package dev.fletch.engine.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.internal.words.KnuthBendix;
import dev.fletch.engine.groebner.internal.words.WordEquation;
import dev.fletch.engine.groebner.internal.words.WordPresentation;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The methods for groups and monoids, against the oracle and against known orders. */
@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class WordCompletionTest {
    private static final int DEGREE = 7;
    private static final List<PathOrder> BY_LENGTH = List.of(PathOrder.DEGLEX, PathOrder.DEGRIGHTLEX);

    @Property(seed = "1")
    void rewritingGivesTheOraclesBasisUpToADegree(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Quiver quiver = quiver(draws);
        boolean homogeneous = draws.below(3) == 0;
        PathOrder order = homogeneous ? draws.order(quiver) : draws.oneOf(BY_LENGTH);
        Presentation presentation = equations(draws, PathAlgebra.of(draws.field(), quiver, order), homogeneous);
        int degree = 2 + draws.below(DEGREE - 1);
        Optional<Buchberger.Result> expected = Buchberger.complete(presentation, degree);
        Assume.that(expected.isPresent());
        Completion found = Groebner.complete(presentation, Limits.standard().withMaxDegree(degree));
        assertThat(found.elements())
                .as("%s", presentation)
                .isEqualTo(expected.get().basis());
        assertThat(found.isCertified()).isTrue();
        if (found instanceof PartialBasis partial) {
            assertThat(expected.get().complete()).isFalse();
            assertThat(partial.degree()).isEqualTo(degree);
        } else {
            assertThat(Groebner.unresolvedOverlap(found.elements(), Limits.standard()))
                    .isEmpty();
            assertThat(presentation.relations())
                    .allMatch(f -> found.remainder(f).isZero());
        }
    }

    @Property(seed = "2", maxDiscardRatio = 10)
    void rewritingInSlicesReachesAFiniteBasisUnderEveryOrder(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Quiver quiver = quiver(draws);
        PathAlgebra algebra = PathAlgebra.of(Fields.gf(7), quiver, draws.order(quiver));
        Presentation presentation = equations(draws, algebra, false);
        Optional<Buchberger.Result> expected = Buchberger.complete(presentation, 10);
        Assume.that(expected.isPresent() && expected.get().complete());
        KnuthBendix rewriting = new KnuthBendix(words(presentation), Budget.start(Limits.standard()));
        while (!rewriting.run(Integer.MAX_VALUE, 1 + draws.below(50))) {
            rewriting.reduceTails();
        }
        rewriting.reduceTails();
        assertThat(WordEquation.elements(rewriting.rules(), algebra))
                .as("%s", presentation)
                .isEqualTo(expected.get().basis());
    }

    @Property(seed = "3", tries = 150)
    void resumingFromAnyStopGivesTheSameBasis(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, quiver(draws), draws.oneOf(BY_LENGTH));
        Presentation presentation = equations(draws, algebra, draws.below(3) == 0);
        Limits limits = Limits.standard().withMaxDegree(DEGREE + 2);
        List<PartialBasis> stops = new ArrayList<>();
        Completion unbroken = Groebner.complete(presentation, limits, stops::add);
        for (long steps = 1;
                Groebner.complete(presentation, limits.withMaxSteps(steps)) instanceof PartialBasis partial
                        && partial.stop() == Stop.STEPS;
                steps += 1 + steps / 2) {
            stops.add(partial);
        }
        for (PartialBasis stop : stops) {
            assertThat(Groebner.resume(stop, limits).elements())
                    .as("%s from %s", presentation, stop)
                    .isEqualTo(unbroken.elements());
        }
    }

    @Example
    void longPowersTakeFewSteps() {
        // A metacyclic group of order 120 * 4, alone and times an infinite cyclic group.
        String[] relations = {
            "a*A = 1", "A*a = 1", "b*B = 1", "B*b = 1", "a^120 = 1", "b^4 = 1", "a*b = b^3*a^41", "a^2*b = b*a^82"
        };
        Limits limits = Limits.none().withMaxSteps(1_000_000);
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, Quiver.free("t", "B", "b", "A", "a"));
        List<Element> group = new ArrayList<>(algebra.withRelations(relations).relations());
        group.addAll(algebra.withRelations("t*a = a*t", "t*b = b*t").relations());
        GroebnerBasis product =
                Groebner.complete(Presentation.of(algebra, group), limits).orThrow();
        assertThat(product.normalPaths().hilbert(100)).endsWith(BigInteger.valueOf(480));
        group.add(algebra.parse("t - 1"));
        assertThat(dimension(Presentation.of(algebra, group), limits)).isEqualTo(480);
    }

    private static int dimension(Presentation presentation, Limits limits) {
        return Groebner.complete(presentation, limits)
                .orThrow()
                .normalPaths()
                .dimension()
                .orElseThrow()
                .intValueExact();
    }

    private static WordPresentation words(Presentation presentation) {
        List<Element> relations = new ArrayList<>(presentation.relations());
        relations.removeIf(Element::isZero);
        return new WordPresentation(presentation.algebra(), WordEquation.of(relations));
    }

    private static Quiver quiver(Draws draws) {
        return switch (draws.below(4)) {
            case 0 -> Quiver.free("x", "y", "z");
            case 1 ->
                Quiver.builder()
                        .arrow("a", "u", "v")
                        .arrow("b", "v", "u")
                        .arrow("c", "u", "u")
                        .arrow("d", "v", "u")
                        .build();
            default -> draws.quiver();
        };
    }

    /** Draws equations between paths, of which some make arrows invertible and some make paths zero. */
    private static Presentation equations(Draws draws, PathAlgebra algebra, boolean homogeneous) {
        Quiver quiver = algebra.quiver();
        List<Element> relations = new ArrayList<>();
        for (int count = 1 + draws.below(4); count > 0; count--) {
            Path left = draws.path(quiver, 5);
            for (int tries = 0; tries < 3 && left.length() < 2; tries++) {
                left = draws.path(quiver, 5);
            }
            Element right = algebra.zero();
            for (int tries = draws.below(6) == 0 ? 0 : 30; tries > 0 && right.isZero(); tries--) {
                Path path = draws.pathFrom(quiver, left.source(), 5);
                boolean fits = path.target().equals(left.target()) && !path.equals(left);
                right = fits && (!homogeneous || path.length() == left.length()) ? algebra.element(path) : right;
            }
            relations.add(algebra.element(left).minus(right));
        }
        for (int count = homogeneous ? 0 : draws.below(6); count > 0; count--) {
            Path cycle = draws.path(quiver, 2);
            if (cycle.length() == 2 && cycle.source().equals(cycle.target())) {
                for (Path turned : List.of(cycle, cycle.subpath(1, 2).times(cycle.subpath(0, 1)))) {
                    relations.add(algebra.element(turned).minus(algebra.element(turned.subpath(0, 0))));
                }
            }
        }
        return Presentation.of(algebra, relations);
    }
}
