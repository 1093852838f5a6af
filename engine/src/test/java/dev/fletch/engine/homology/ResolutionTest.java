package dev.fletch.engine.homology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.HomologicalDimension.Finite;
import dev.fletch.engine.homology.HomologicalDimension.Infinite;
import dev.fletch.engine.homology.HomologicalDimension.Unknown;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResolutionTest {
    @Test
    void theSimplesOfAPreprojectiveAlgebraOfTypeDOrEReturnAfterSixSteps() {
        for (String type : List.of("D4", "D5", "D6", "E6", "E7", "E8")) {
            Homology homology = Homology.of(Constructions.preprojective(Samples.P, Quivers.dynkin(type)));
            for (RightModule simple : homology.simples()) {
                List<List<Integer>> betti = simple.resolution().betti(12);
                assertThat(betti.subList(6, 13)).isEqualTo(betti.subList(0, 7));
                RightModule syzygy = simple;
                for (int n = 0; n < 6; n++) {
                    syzygy = syzygy.syzygy();
                }
                assertThat(syzygy).isEqualTo(simple);
            }
            assertThat(homology.globalDimension(2)).isInstanceOf(Infinite.class);
        }
    }

    @Test
    void theExteriorAlgebraHasBinomialBettiNumbers() {
        for (Field field : List.of(Fields.Q, Fields.gf(2), Samples.P)) {
            for (int n = 1; n <= 5; n++) {
                BettiTable table = Homology.of(Constructions.exterior(field, n))
                        .simple("1")
                        .resolution()
                        .bettiTable(8);
                for (int step = 0; step <= 8; step++) {
                    assertThat(table.get(step, step)).isEqualTo(Samples.binomial(n + step - 1, step));
                }
                assertThat(table.isLinear()).isTrue();
            }
        }
    }

    @Test
    void thePolynomialRingHasTheKoszulComplex() {
        Homology homology = Homology.of(Constructions.polynomial(Fields.Q, 4));
        RightModule k = homology.simple("1");
        assertThat(k.resolution().bettiTable(9).totals()).containsExactly(1, 4, 6, 4, 1);
        assertThat(k.resolution().ext(k, 5)).containsExactly(1, 4, 6, 4, 1, 0);
        assertThat(homology.globalDimension(4)).isEqualTo(new Finite(4));
        assertThat(homology.globalDimension(3)).isEqualTo(new Unknown(4));
        Exactness.assertComposesToZero(k.resolution(), homology.algebra(), 5);
    }

    @Test
    void aCompleteIntersectionHasItsGradedKoszulComplex() {
        Homology homology = Homology.of(Constructions.polynomial(Samples.P, 2));
        ModulePresentation module = homology.cyclic("x1^2 + x2^2", "x1*x2^2", "x1^3 + x1*x2^2");
        assertThat(module.resolution().bettiTable(5))
                .hasToString(String.join(
                        "\n",
                        "       0 1 2",
                        "total: 1 2 1",
                        "    0: 1 . .",
                        "    1: . 1 .",
                        "    2: . 1 .",
                        "    3: . . 1"));
        assertThat(module.toModule().dimension()).isEqualTo(6);
        assertThat(module.toModule().resolution().bettiTable(5))
                .isEqualTo(module.resolution().bettiTable(5));
    }

    @Test
    void aModuleOfInfiniteDimensionIsResolvedOrSaysWhyNot() {
        Homology homology = Homology.of(Constructions.polynomial(Fields.Q, 2));
        assertThat(homology.cyclic("x2").resolution().bettiTable(3, 9).totals()).containsExactly(1, 1);
        assertThat(homology.cyclic("x1").resolution().bettiTable(3, 9).totals()).containsExactly(1, 1);
        // Normal paths are x2^a*x1^b, so x2*A has a basis of one element, and x1*A has every x2^a*x1.
        assertThat(homology.cyclic("x2").resolution().projectiveDimension(3)).isEqualTo(new Finite(1));
        assertThatThrownBy(() -> homology.cyclic("x1").resolution().term(2)).hasMessageContaining("may be infinite");
        assertThatThrownBy(() -> homology.cyclic("x2").toModule()).hasMessageContaining("infinite dimension");
    }

    @Test
    void aCubicRegularAlgebraHasGlobalDimensionThree() {
        // The enveloping algebra of the Heisenberg Lie algebra: 1/H(t) = 1 - 2t + 2t^3 - t^4.
        Presentation heisenberg = Samples.free(Fields.Q, "x y", "x^2*y - 2*x*y*x + y*x^2", "x*y^2 - 2*y*x*y + y^2*x");
        Homology homology = Homology.of(heisenberg);
        BettiTable table = homology.simple("1").resolution().bettiTable(6);
        assertThat(table.totals()).containsExactly(1, 2, 2, 1);
        assertThat(List.of(table.get(2, 3), table.get(3, 4))).containsExactly(2, 1);
        assertThat(GradedHomology.of(heisenberg, 2).isKoszul()).isTrue();
        assertThat(GradedHomology.of(heisenberg, 3).isKoszul()).isFalse();
    }

    @Test
    void anInfiniteBasisServesUpToItsDegree() {
        Presentation braid = Samples.free(Fields.Q, "x y", "x*y*x = y*x*y");
        assertThat(GradedHomology.of(braid, 10).bettiTable(9).totals()).containsExactly(1, 2, 1);
    }

    @Test
    void weightsOfTheOrderCanBeTheGrading() {
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"), PathOrder.weighted(new int[] {3, 2}));
        Homology cusp = Homology.of(algebra.withRelations("x*y = y*x", "x^2 = y^3"));
        BettiTable table = cusp.simple("1").resolution().bettiTable(5);
        assertThat(table.totals()).containsExactly(1, 2, 2, 2, 2, 2);
        assertThat(table.degrees(2)).containsExactly(5, 6);
    }

    @Test
    void aBoundThatIsReachedMeansUnknown() {
        // With radical square zero, a line of n vertices has global dimension n - 1.
        Homology line = Homology.of(Constructions.truncated(Fields.Q, Quivers.dynkin("A8"), 2));
        assertThat(line.globalDimension(6)).isEqualTo(new Unknown(7));
        assertThat(line.globalDimension(7)).isEqualTo(new Finite(7));
        assertThat(line.globalDimension(Integer.MAX_VALUE)).isEqualTo(new Finite(7));
        // Gustafson's algebras have cycles, and global dimension 2n - 2.
        assertThat(Homology.of(Constructions.nakayama(Fields.Q, 5, 5, 5, 4)).globalDimension(5))
                .isEqualTo(new Unknown(6));
        assertThat(Homology.of(Constructions.nakayama(Fields.Q, 5, 5, 5, 4)).globalDimension(9))
                .isEqualTo(new Finite(6));
    }

    @Test
    void infiniteComesWithItsProof() {
        assertThat(proof(Homology.of(Constructions.truncated(Fields.Q, Quiver.free("x", "y"), 2))
                        .globalDimension(1000)))
                .contains("chains");
        assertThat(proof(Homology.of(Samples.free(Fields.Q, "x y", "x^2 = y^3", "x*y", "y*x"))
                        .globalDimension(0)))
                .contains("extends itself");
        Homology homology = Samples.bound("a 1 1, b 1 2", "a^3", "a*b");
        assertThat(proof(homology.presentation(
                                List.of(homology.quiver().vertices().get(0)),
                                List.of(List.of(homology.algebra().parse("a^2"))))
                        .resolution()
                        .projectiveDimension(4)))
                .contains("isomorphic");
    }

    private static String proof(HomologicalDimension dimension) {
        assertThat(dimension).isInstanceOf(Infinite.class);
        return ((Infinite) dimension).proof();
    }

    @Test
    void isolatedVerticesNoRelationsAndTheZeroAlgebraWork() {
        Homology points = Homology.of(Constructions.pathAlgebra(Fields.Q, Quivers.kronecker(0)));
        assertThat(points.simple("2").resolution().betti(3)).containsExactly(List.of(0, 1));
        assertThat(points.globalDimension(0)).isEqualTo(new Finite(0));
        Homology free = Homology.of(Samples.free(Fields.Q, "x y z"));
        assertThat(free.simple("1").resolution().betti(3)).containsExactly(List.of(1), List.of(3));
        assertThat(free.globalDimension(3)).isEqualTo(new Finite(1));
        Homology zero = Homology.of(Samples.free(Fields.Q, "x", "x", "x - 1"));
        assertThat(zero.simples()).isEmpty();
        assertThat(zero.globalDimension(3)).isEqualTo(new Finite(0));
        assertThat(zero.projective("1").isZero()).isTrue();
        assertThat(zero.cyclic().resolution().betti(3)).isEmpty();
    }

    @Test
    void verticesAndArrowsMayLieInTheIdeal() {
        Homology homology = Samples.bound("a 1 2, b 2 3, c 1 3, d 3 4", "c = a*b", "v4");
        assertThat(homology.isAdmissible()).isFalse();
        assertThat(homology.simples()).hasSize(3);
        assertThat(homology.simple("1").resolution().betti(4))
                .containsExactly(List.of(1, 0, 0, 0), List.of(0, 1, 0, 0));
        assertThat(homology.hochschild(2)).containsExactly(1, 0, 0);
    }

    @Test
    void withoutAnAdmissibleIdealTheResolutionIsExactButNotMinimal() {
        // The group algebra of S3, whose cohomology has dimension 1 in degrees 0 and 3 modulo 4 over GF(3).
        Homology group = Homology.of(Samples.free(Fields.gf(3), "s t", "s^2 = 1", "t^2 = 1", "s*t*s = t*s*t"));
        RightModule trivial = group.module(1)
                .arrow("s", new long[] {1})
                .arrow("t", new long[] {1})
                .build();
        Exactness.assertResolves(trivial.resolution(), group.algebra(), 1, 4);
        assertThat(trivial.resolution().ext(trivial, 7)).containsExactly(1, 0, 0, 1, 1, 0, 0, 1);
        assertThat(trivial.resolution().isMinimal()).isFalse();
        assertThatThrownBy(() -> trivial.resolution().betti(2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("admissible");
        assertThatThrownBy(() -> group.globalDimension(2)).hasMessageContaining("admissible");
    }

    @Test
    void infiniteDimensionWithoutAGradingHasAnicksResolution() {
        Homology plane = Homology.of(Samples.free(Fields.Q, "x y", "x*y = y*x + y"));
        RightModule k = plane.simple("1");
        Exactness.assertComposesToZero(k.resolution(), plane.algebra(), 4);
        // The cohomology of the Lie algebra of dimension 2 that is not abelian.
        assertThat(k.resolution().ext(k, 3)).containsExactly(1, 1, 0, 0);
        // By Whitehead's lemmas sl2 has cohomology in degrees 0 and 3 only, and none in another simple module.
        Homology sl2 =
                Homology.of(Samples.free(Fields.Q, "e f h", "e*f - f*e = h", "h*e - e*h = 2*e", "h*f - f*h = -2*f"));
        RightModule natural = sl2.cyclic("e", "h + 1", "f^2").toModule();
        assertThat(natural.dimension()).isEqualTo(2);
        assertThat(natural.resolution().ext(natural, 4)).containsExactly(1, 0, 0, 1, 0);
        assertThat(sl2.cyclic("e", "h + 1", "f^2").resolution().ext(natural, 4)).containsExactly(1, 0, 0, 1, 0);
        assertThat(sl2.simple("1").resolution().ext(natural, 3)).containsOnly(0);
    }

    @Test
    void aModuleThatIsNotProjectiveCanHaveNoHigherSelfExtensions() {
        // Schulz's example: the syzygies of A/(x + y)A repeat only if q is a root of unity.
        Homology generic = Homology.of(Samples.free(Fields.parse("Q(q)"), "x y", "x^2", "y^2", "x*y + q*y*x"));
        RightModule m = generic.cyclic("x + y").toModule();
        assertThat(m.resolution().ext(m, 4)).containsExactly(2, 1, 0, 0, 0);
    }

    @Test
    void aStoppedResolutionGoesOnToTheSameAnswer() {
        Presentation presentation = Constructions.exterior(Samples.P, 4);
        Resolution resolution = Homology.of(presentation).simple("1").resolution();
        for (int steps = 1; steps < 3000; steps += 37) {
            Resolution limited = resolution.withLimits(Limits.none().withMaxSteps(steps));
            assertThatThrownBy(() -> limited.term(9)).isInstanceOf(StoppedException.class);
        }
        assertThat(resolution.differential(5))
                .isEqualTo(Homology.of(presentation).simple("1").resolution().differential(5));
        assertThatThrownBy(() -> resolution
                        .withLimits(Limits.none().withCancellation(() -> true))
                        .term(30))
                .isInstanceOf(StoppedException.class);
        List<Integer> reported = new ArrayList<>();
        resolution
                .withLimits(Limits.none().withProgress(progress -> reported.add(progress.degree())))
                .term(10);
        assertThat(reported).endsWith(10);
    }

    @Test
    void chainsOfAPowerAlternateBetweenOneArrowAndTheRest() {
        AnickChains chains = AnickChains.of(
                QuotientAlgebra.of(Samples.free(Fields.Q, "x", "x^3")).basis());
        assertThat(IntStream.range(0, 6).mapToObj(n -> chains.paths(n).toString()))
                .containsExactly("[1]", "[x]", "[x^3]", "[x^4]", "[x^6]", "[x^7]");
        AnickChains all = AnickChains.of(QuotientAlgebra.of(Constructions.truncated(Fields.Q, Quiver.free("x", "y"), 2))
                .basis());
        assertThat(all.counts(100)).isEqualTo(Map.of(100, BigInteger.TWO.pow(100)));
    }
}
