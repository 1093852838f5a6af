package dev.fletch.engine.homology.internal.resolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.ModulePresentation;
import dev.fletch.engine.homology.Resolution;
import dev.fletch.engine.homology.Samples;
import dev.fletch.engine.homology.internal.HomologyAccess;
import dev.fletch.engine.homology.internal.ModuleCategory;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Lifted resolutions against those that are computed with fractions throughout. */
class RationalResolutionTest {
    private static final int ALL = LazyResolution.ALL;
    private static final int LENGTH = 3;

    private final Accumulator sum = Accumulator.of(Fields.Q, Budget.unlimited());

    @Property(seed = "1", tries = 120, shrinking = ShrinkingMode.OFF)
    void aLuckyWitnessGivesTheVeryResolutionThatFractionsDo(@ForAll long seed) {
        Random random = new Random(seed);
        Homology homology = Samples.rational(random, 12);
        CoverPlan plan = plan(homology, random);
        LazyResolution exact = new CoverResolution(plan, sum);
        RationalResolution lifted = new RationalResolution(plan, new Primes(seed), sum);
        lifted.term(random.nextInt(2), random.nextInt(3), sum);
        lifted.startLifting();
        for (int n = 1; n <= LENGTH; n++) {
            int degree = random.nextInt(8);
            assertThat(lifted.term(n, degree, sum)).isEqualTo(exact.term(n, degree, sum));
            assertThat(lifted.vanishes(n, sum)).isEqualTo(exact.vanishes(n, sum));
            assertThat(lifted.differential(n, homology.algebra(), sum))
                    .isEqualTo(exact.differential(n, homology.algebra(), sum));
        }
    }

    @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF)
    void unluckyWitnessesChangeNoSummandAndNoEarlierAnswer(@ForAll long seed) {
        Random random = new Random(seed);
        Homology homology = Samples.rational(random, 12);
        CoverPlan plan = plan(homology, random);
        LazyResolution exact = new CoverResolution(plan, sum);
        RationalResolution lifted = withSmallWitnesses(plan);
        List<Object> answers = new ArrayList<>();
        for (int n = 1; n <= LENGTH; n++) {
            assertThat(lifted.vanishes(n, sum)).isEqualTo(exact.vanishes(n, sum));
            assertThat(lifted.summands(n, ALL, sum)).containsExactlyInAnyOrderElementsOf(exact.term(n, ALL, sum));
            answers.add(
                    random.nextBoolean() ? lifted.differential(n, homology.algebra(), sum) : lifted.term(n, ALL, sum));
        }
        for (int n = LENGTH; n >= 1; n--) {
            assertThat(answers.get(n - 1))
                    .isIn(lifted.differential(n, homology.algebra(), sum), lifted.term(n, ALL, sum));
        }
    }

    @Property(seed = "3", tries = 30, shrinking = ShrinkingMode.OFF)
    void resolutionsThatAreNotMinimalOrNotOverAFiniteAlgebraLiftToo(@ForAll long seed) {
        Random random = new Random(seed);
        boolean finite = random.nextBoolean();
        Homology homology = Homology.of(
                finite
                        ? Samples.free(Fields.Q, "x y", "x^3 - 2*x^2", "y^2", "x*y - 3*y*x")
                        : Samples.withDenseQuadrics(Constructions.polynomial(Fields.Q, 3), 1, random));
        String row = finite ? (1 + random.nextInt(5)) + "*x^2 + y" : (1 + random.nextInt(5)) + "*x1 + x2";
        ModuleRelations relations =
                ModuleRelations.of(List.of(0), homology.cyclic(row).rows());
        CoverPlan plan =
                HomologyAccess.get().category(homology).plan(relations, sum).orElseThrow();
        LazyResolution exact = new CoverResolution(plan, sum);
        RationalResolution lifted = new RationalResolution(plan, new Primes(seed), sum);
        lifted.startLifting();
        for (int n = 1; n <= LENGTH; n++) {
            assertThat(lifted.term(n, 5, sum)).isEqualTo(exact.term(n, 5, sum));
            if (finite) {
                assertThat(lifted.differential(n, homology.algebra(), sum))
                        .isEqualTo(exact.differential(n, homology.algebra(), sum));
            }
        }
    }

    @Test
    void aLiftingThatIsStoppedGoesOnToTheSameAnswer() {
        Presentation dense = Samples.withDenseQuadrics(Constructions.polynomial(Fields.Q, 4), 6, new Random(1));
        Resolution resolution = Homology.of(dense).simples().get(0).resolution();
        for (long steps = 1000; steps < 200_000; steps *= 2) {
            Resolution limited = resolution.withLimits(Limits.none().withMaxSteps(steps));
            assertThatThrownBy(() -> limited.differential(5)).isInstanceOf(StoppedException.class);
        }
        assertThat(resolution.differential(4))
                .isEqualTo(Homology.of(dense).simples().get(0).resolution().differential(4));
    }

    @Test
    void aWitnessThatSeesAnotherModuleIsReplaced() {
        // The two rows span all linear forms, but modulo 2 and 3 only one.
        Homology homology = Homology.of(Constructions.exterior(Fields.Q, 2));
        ModulePresentation module = homology.cyclic("x1 + x2", "x1 + 7*x2");
        ModuleRelations relations = ModuleRelations.of(List.of(0), module.rows());
        ModuleCategory category = HomologyAccess.get().category(homology);
        RationalResolution lifted =
                withSmallWitnesses(category.plan(relations, sum).orElseThrow());
        assertThat(lifted.summands(4, ALL, sum)).containsOnly(new Summand(0, 4)).hasSize(5);
    }

    @Test
    void denseQuadricsThatAreACompleteIntersectionHaveTheBettiNumbersOfTate() {
        Homology homology =
                Homology.of(Samples.withDenseQuadrics(Constructions.polynomial(Fields.Q, 4), 4, new Random(1)));
        Resolution resolution = homology.simples().get(0).resolution();
        // The Poincare series is 1/(1 - t)^4.
        assertThat(resolution.bettiTable(7).totals()).containsExactly(1, 4, 10, 20, 35, 56, 84, 120);
        List<List<Element>> lower = resolution.differential(3);
        for (List<Element> row : resolution.differential(4)) {
            Element composite = homology.algebra().zero();
            for (int i = 0; i < row.size(); i++) {
                composite = composite.plus(lower.get(i).get(0).times(row.get(i)));
            }
            assertThat(composite.isZero()).isTrue();
        }
    }

    private RationalResolution withSmallWitnesses(CoverPlan plan) {
        // Every third prime, from the second on, is a witness.
        RationalResolution lifted = new RationalResolution(plan, new Primes(0, 11, 2, 13, 17, 3, 19, 23, 5, 29), sum);
        lifted.startLifting();
        return lifted;
    }

    private CoverPlan plan(Homology homology, Random random) {
        ModuleCategory category = HomologyAccess.get().category(homology);
        ModulePresentation module = Samples.module(homology, random);
        List<Integer> vertices = module.generators().stream().map(Vertex::index).toList();
        return (random.nextBoolean()
                        ? category.plan(ModuleRelations.of(vertices, module.rows()), sum)
                        : category.plan(HomologyAccess.get().matrices(module.toModule()), sum))
                .orElseThrow();
    }
}
