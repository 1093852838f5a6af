package dev.fletch.engine.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.internal.CompletionEngine;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import dev.fletch.engine.groebner.internal.ReductionMethod;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Every method, with any number of threads and any primes, against the oracle. */
@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class CompletionPropertiesTest {
    private static final int DEGREE = 6;

    @Property(seed = "1")
    void homogeneousRelationsGiveTheOraclesBasisUpToADegree(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = algebra(draws);
        agreeUpTo(relations(draws, algebra, true, 2 + draws.below(4)), DEGREE, seed);
    }

    @Property(seed = "2")
    void otherRelationsGiveTheOraclesBasisUpToADegreeUnderOrdersByLength(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathOrder order = draws.oneOf(List.of(PathOrder.DEGLEX, PathOrder.DEGRIGHTLEX));
        PathAlgebra algebra = PathAlgebra.of(field(draws), draws.quiver(), order);
        agreeUpTo(relations(draws, algebra, false, 2 + draws.below(3)), DEGREE - 1, seed);
    }

    @Property(seed = "3")
    void aFiniteBasisIsReachedUnderEveryOrder(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Presentation presentation = relations(draws, algebra(draws), false, 2 + draws.below(2));
        Optional<Buchberger.Result> expected = Buchberger.complete(presentation, 9);
        Assume.that(expected.isPresent() && expected.get().complete());
        for (CompletionOutcome outcome : everyWay(presentation, Limits.standard(), seed)) {
            assertThat(outcome.stop()).isNull();
            assertThat(outcome.elements())
                    .as("%s", presentation)
                    .isEqualTo(expected.get().basis());
        }
    }

    @Property(seed = "4")
    void resumingFromAnyStopGivesTheSameBasis(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra algebra = PathAlgebra.of(field(draws), draws.quiver(), PathOrder.DEGRIGHTLEX);
        Presentation presentation = relations(draws, algebra, draws.below(2) == 0, 2 + draws.below(3));
        Optional<Buchberger.Result> expected = Buchberger.complete(presentation, DEGREE - 1);
        Assume.that(expected.isPresent());
        Limits limits = Limits.standard().withMaxDegree(DEGREE - 1);
        List<PartialBasis> stops = new ArrayList<>();
        Groebner.complete(presentation, limits, stops::add);
        for (long steps = 1;
                Groebner.complete(presentation, limits.withMaxSteps(steps)) instanceof PartialBasis partial
                        && partial.stop() == Stop.STEPS;
                steps += 1 + steps / 2) {
            stops.add(partial);
        }
        for (PartialBasis stop : stops) {
            assertThat(Groebner.resume(stop, limits).elements())
                    .as("%s from %s", presentation, stop)
                    .isEqualTo(expected.get().basis());
        }
    }

    @Property(seed = "5", tries = 40)
    void pathsLongerThanOneMachineWordGiveTheOraclesBasis(@ForAll long seed) {
        // Each letter stands for a long word, and no two such words overlap.
        Draws draws = new Draws(seed);
        PathAlgebra plain = PathAlgebra.of(field(draws), Quiver.free("x", "y"));
        Quiver quiver = Quiver.free("x", "y", "a", "b");
        PathAlgebra algebra = PathAlgebra.of(plain.field(), quiver, draws.order(quiver));
        int run = 3 + draws.below(12);
        List<Element> stretched = new ArrayList<>();
        for (Element relation : relations(draws, plain, draws.below(2) == 0, 3).relations()) {
            stretched.add(algebra.parse(relation.toString().replaceAll("[xy]", "($0*a^" + run + "*b)")));
        }
        Presentation presentation = Presentation.of(algebra, stretched);
        Optional<Buchberger.Result> expected = Buchberger.complete(presentation, DEGREE * (run + 2));
        Assume.that(expected.isPresent() && (expected.get().complete() || presentation.isHomogeneous()));
        Limits limits = expected.get().complete()
                ? Limits.standard()
                : Limits.standard().withMaxDegree(DEGREE * (run + 2));
        for (CompletionOutcome outcome : everyWay(presentation, limits, seed)) {
            assertThat(outcome.elements())
                    .as("%s", presentation)
                    .isEqualTo(expected.get().basis());
        }
    }

    @Property(seed = "6", tries = 25)
    void largerProblemsWithCommutingGeneratorsPassTheExactTest(@ForAll long seed) {
        // Too large for the oracle, and large enough for lanes, dense pivots and rules on pairs of letters.
        Draws draws = new Draws(seed);
        Field field = draws.oneOf(List.of(Fields.gf(2), Fields.gf(7), Fields.gf(32003), Fields.gf(65537), Fields.Q));
        PathAlgebra algebra = PathAlgebra.of(field, Quiver.free("x", "y", "z", "t"));
        List<Element> relations = new ArrayList<>(List.of(
                algebra.parse(draws.oneOf(List.of("x*z - z*x", "y*t - t*y", "x*y - t*z", "x*t + t*x"))),
                algebra.parse(draws.oneOf(List.of("y^2", "x*t", "y*z - z*y", "z^2 - t^2")))));
        relations.addAll(
                relations(draws, algebra, true, field.equals(Fields.Q) ? 3 : 6).relations());
        relations.removeIf(f -> f.degree() < 2);
        Presentation presentation = Presentation.of(algebra, relations);
        Limits limits = Limits.standard().withMaxDegree(7).withThreads(2);
        List<Element> basis =
                run(presentation, limits, ReductionMethod.F4, new Primes(seed)).elements();
        assertThat(run(presentation, limits, ReductionMethod.TABLES, new Primes(seed))
                        .elements())
                .as("%s", presentation)
                .isEqualTo(basis);
        try {
            assertThat(Groebner.unresolvedOverlap(basis, limits.withMaxDegree(6)))
                    .isEmpty();
        } catch (StoppedException e) {
            assertThat(e.stop()).isEqualTo(Stop.DEGREE);
        }
    }

    private static void agreeUpTo(Presentation presentation, int degree, long seed) {
        Optional<Buchberger.Result> expected = Buchberger.complete(presentation, degree);
        Assume.that(expected.isPresent());
        for (CompletionOutcome outcome :
                everyWay(presentation, Limits.standard().withMaxDegree(degree), seed)) {
            assertThat(outcome.stop()).isIn(null, Stop.DEGREE);
            assertThat(outcome.elements())
                    .as("%s", presentation)
                    .isEqualTo(expected.get().basis());
            if (expected.get().complete()) {
                assertThat(outcome.stop()).isNull();
            } else if (outcome.stop() == null) {
                assertThat(Groebner.unresolvedOverlap(outcome.elements(), Limits.standard()))
                        .isEmpty();
                assertThat(presentation.relations())
                        .allMatch(f ->
                                Division.of(f, outcome.elements()).remainder().isZero());
            }
        }
    }

    private static List<CompletionOutcome> everyWay(Presentation presentation, Limits limits, long seed) {
        List<CompletionOutcome> outcomes = new ArrayList<>();
        for (ReductionMethod method : ReductionMethod.values()) {
            outcomes.add(run(presentation, limits.withThreads(1), method, new Primes(seed)));
            outcomes.add(run(presentation, limits.withThreads(3), method, new Primes(seed + 1)));
            // Every third prime is one to lift from; these are so small that they are often unlucky.
            Primes unlucky = new Primes(
                    seed, 2, 2147483647, 2147483629, 3, 2147483587, 2147483579, 5, 2147483563, 2147483549, 7);
            outcomes.add(run(presentation, limits.withThreads(1), method, unlucky));
        }
        outcomes.add(
                run(presentation, limits.withCertification(true), ReductionMethod.F4, new Primes(seed, 3, 2, 5, 7)));
        return outcomes;
    }

    private static CompletionOutcome run(
            Presentation presentation, Limits limits, ReductionMethod method, Primes primes) {
        return new CompletionEngine(presentation, Budget.start(limits), method, primes).run(null, null);
    }

    private static Field field(Draws draws) {
        return draws.oneOf(List.of(Fields.Q, Fields.Q, Fields.gf(32003), Fields.gf(65537), draws.field()));
    }

    private static PathAlgebra algebra(Draws draws) {
        Quiver quiver = draws.quiver();
        return PathAlgebra.of(field(draws), quiver, draws.order(quiver));
    }

    /** Draws relations whose terms share their ends with the first, so that few fall apart into single paths. */
    private static Presentation relations(Draws draws, PathAlgebra algebra, boolean homogeneous, int mostTerms) {
        List<Element> relations = new ArrayList<>();
        for (int count = 1 + draws.below(3); count > 0; count--) {
            Path first = draws.path(algebra.quiver(), 3);
            for (int tries = 0; tries < 4 && first.length() < 2; tries++) {
                first = draws.path(algebra.quiver(), 3);
            }
            Map<Path, Scalar> terms = new HashMap<>(Map.of(first, draws.scalar(algebra.field())));
            for (int tries = 0; tries < 30 && terms.size() < mostTerms; tries++) {
                Path path = draws.pathFrom(algebra.quiver(), first.source(), 3);
                if (path.target().equals(first.target()) && (!homogeneous || path.length() == first.length())) {
                    terms.put(path, draws.scalar(algebra.field()));
                }
            }
            relations.add(algebra.element(terms));
        }
        return Presentation.of(algebra, relations);
    }
}
