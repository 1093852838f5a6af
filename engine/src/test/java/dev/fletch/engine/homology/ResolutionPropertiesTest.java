package dev.fletch.engine.homology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.homology.internal.InfinityProofs;
import dev.fletch.engine.homology.internal.ModuleCategory;
import dev.fletch.engine.homology.internal.hochschild.BarComplex;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ResolutionPropertiesTest {
    @Property(tries = 60, seed = "1")
    void differentialsComposeToZeroAndAreExactAndMinimal(@ForAll long seed) {
        Random random = new Random(seed);
        Homology homology = Samples.admissible(random, 16);
        ModulePresentation presented = Samples.module(homology, random);
        RightModule module = presented.toModule();
        assertMinimalResolution(presented.resolution(), module);
        assertThat(module.resolution().betti(3))
                .isEqualTo(presented.resolution().betti(3));
        assertMinimalResolution(
                homology.simples().get(0).resolution(), homology.simples().get(0));
    }

    @Property(tries = 40, seed = "8")
    void anicksResolutionIsExactToo(@ForAll long seed) {
        // It is chosen only in infinite dimension, so the algebra gains loops at a vertex of their own.
        Random random = new Random(seed);
        Homology finite = Samples.admissible(random, 12);
        Quiver.Builder builder = Quiver.builder();
        finite.quiver().vertices().forEach(v -> builder.vertex(v.name()));
        finite.quiver()
                .arrows()
                .forEach(a ->
                        builder.arrow(a.name(), a.source().name(), a.target().name()));
        PathAlgebra larger = PathAlgebra.of(
                finite.algebra().field(),
                builder.arrow("s", "u", "u").arrow("t", "u", "u").build());
        List<Element> relations = new ArrayList<>(List.of(larger.parse("s*t - u")));
        finite.algebra().presentation().relations().forEach(f -> relations.add(larger.parse(f.toString())));
        Homology infinite = Homology.of(Presentation.of(larger, relations));
        ModulePresentation module = Samples.module(finite, random);
        ModulePresentation lifted = infinite.presentation(
                module.generators(),
                module.rows().stream()
                        .map(row -> row.stream()
                                .map(f -> larger.parse(f.toString()))
                                .toList())
                        .toList());
        List<Integer> ext = module.resolution().ext(module.toModule(), 2);
        Exactness.assertComposesToZero(lifted.resolution(), infinite.algebra(), 3);
        assertThat(lifted.resolution().ext(lifted.toModule(), 2)).isEqualTo(ext);
        assertThat(lifted.toModule().resolution().ext(lifted.toModule(), 2)).isEqualTo(ext);
    }

    private static void assertMinimalResolution(Resolution resolution, RightModule module) {
        Exactness.assertResolves(resolution, module.algebra(), module.dimension(), 3);
        for (int n = 1; n <= 3; n++) {
            assertThat(resolution.differential(n).stream()
                            .flatMap(List::stream)
                            .flatMap(f -> f.terms().keySet().stream()))
                    .allMatch(path -> path.length() > 0);
        }
    }

    @Property(tries = 60, seed = "2")
    void theEulerCharacteristicAgreesWithTheCartanMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        Homology homology = Samples.admissible(random, 24);
        List<List<BigInteger>> cartan =
                homology.algebra().normalPaths().cartan().orElseThrow();
        List<RightModule> modules = new ArrayList<>(homology.simples());
        modules.add(Samples.module(homology, random).toModule());
        for (RightModule module : modules) {
            // [M] = [P0] - [P1] + [P2] - [P3] + [fourth syzygy], and row v of the Cartan matrix is [vA].
            List<List<Integer>> betti = module.resolution().betti(3);
            List<Integer> rest = module.syzygy().syzygy().syzygy().syzygy().dimensionVector();
            for (int w = 0; w < cartan.size(); w++) {
                int sum = rest.get(w);
                for (int n = 0; n < betti.size(); n++) {
                    for (int v = 0; v < cartan.size(); v++) {
                        sum += (n % 2 == 0 ? 1 : -1)
                                * betti.get(n).get(v)
                                * cartan.get(v).get(w).intValueExact();
                    }
                }
                assertThat(sum).isEqualTo(module.dimensionVector().get(w));
            }
        }
    }

    @Property(tries = 50, seed = "3")
    void extStartsWithHomAndSurvivesDuality(@ForAll long seed) {
        Random random = new Random(seed);
        Homology homology = Samples.admissible(random, 16);
        RightModule m = Samples.module(homology, random).toModule();
        RightModule n = Samples.module(homology, random).toModule();
        List<Integer> ext = m.resolution().ext(n, 2);
        assertThat(ext.get(0)).isEqualTo(m.hom(n).size());
        assertThat(n.dual().resolution().ext(m.dual(), 2)).isEqualTo(ext);
        for (ModuleMap f : m.hom(n).stream().limit(3).toList()) {
            assertThat(f.kernel().dimension()).isEqualTo(m.dimension() - f.rank());
            assertThat(f.cokernel().dimension())
                    .isEqualTo(n.dimension() - f.image().dimension());
            assertThat(f.kernelInclusion().times(f).isZero()).isTrue();
            assertThat(f.times(f.cokernelProjection()).isZero()).isTrue();
            assertThat(f.dual().dual()).isEqualTo(f);
            List.of(f, f.kernelInclusion(), f.cokernelProjection(), m.projectiveCover())
                    .forEach(ResolutionPropertiesTest::assertCommutes);
        }
    }

    private static void assertCommutes(ModuleMap f) {
        List<Vertex> vertices = f.source().algebra().quiver().vertices();
        assertThat(f.source()
                        .mapTo(
                                f.target(),
                                vertices.stream().map(v -> f.matrix(v.name())).toList()))
                .isEqualTo(f);
    }

    @Property(tries = 80, seed = "4")
    void aDimensionNeverContradictsTheResolution(@ForAll long seed) {
        Homology homology = Samples.admissible(new Random(seed), 16);
        int longest = 0;
        for (RightModule simple : homology.simples()) {
            ModuleCategory category = homology.category();
            int steps = simple.resolution().betti(6).size();
            if (steps > 1 && steps <= 6) {
                assertThat(InfinityProofs.ofModule(
                                category, sum -> Optional.of(simple.matrices()), 6, Budget.unlimited()))
                        .isEmpty();
                assertThat(simple.resolution().projectiveDimension(6))
                        .isEqualTo(new HomologicalDimension.Finite(steps - 1));
            }
            longest = Math.max(longest, steps - 1);
        }
        if (longest <= 5) {
            assertThat(homology.globalDimension(5)).isEqualTo(new HomologicalDimension.Finite(longest));
            assertThat(homology.opposite().globalDimension(5)).isEqualTo(new HomologicalDimension.Finite(longest));
            assertThat(InfinityProofs.ofAlgebra(homology.category(), List.of(), 5, Budget.unlimited())
                                    .isPresent()
                            && longest > 0)
                    .isFalse();
        } else {
            assertThat(homology.globalDimension(5)).isNotInstanceOf(HomologicalDimension.Finite.class);
        }
    }

    @Property(tries = 60, seed = "5")
    void theMinimalBimoduleResolutionAgreesWithTheBarComplex(@ForAll long seed) {
        Homology homology = Samples.admissible(new Random(seed), 13);
        int length = homology.algebra().dimension().orElseThrow().intValueExact()
                        > 7 * homology.simples().size()
                ? 1
                : 2;
        List<Integer> bar = new ArrayList<>();
        BarComplex.dimensions(
                homology.algebra(), length, Accumulator.of(homology.algebra().field(), Budget.unlimited()), bar::add);
        List<Integer> dimensions = homology.hochschild(4);
        assertThat(dimensions.subList(0, length + 1)).isEqualTo(bar);
        assertThat(homology.opposite().hochschild(4)).isEqualTo(dimensions);
        assertThat(homology.centre()).hasSize(bar.get(0));
    }

    @Property(tries = 60, seed = "6")
    void gradedBettiNumbersAndChainsInvertTheHilbertSeries(@ForAll long seed) {
        Presentation presentation = Samples.homogeneous(new Random(seed));
        int degree = 6;
        Completion basis = Groebner.complete(presentation, Limits.none().withMaxDegree(degree));
        GradedHomology graded = GradedHomology.of(basis, degree);
        BettiTable table = graded.bettiTable(degree);
        AnickChains chains = AnickChains.of(basis, degree);
        NormalPaths normal = NormalPaths.avoiding(presentation.algebra().quiver(), basis.tips());
        // The alternating sum of the dimensions of the chains' projectives is zero in each positive degree.
        long[] euler = new long[degree + 1];
        long[] difference = new long[degree + 1];
        for (int n = 0; n <= degree; n++) {
            int sign = n % 2 == 0 ? 1 : -1;
            for (Path chain : chains.paths(n)) {
                normal.stream(degree - chain.length())
                        .filter(chain::meets)
                        .forEach(p -> euler[chain.length() + p.length()] += sign);
            }
            for (int d = 0; d <= degree; d++) {
                int count = chains.counts(n).getOrDefault(d, BigInteger.ZERO).intValueExact();
                assertThat(table.get(n, d)).isLessThanOrEqualTo(count);
                difference[d] += (long) sign * (count - table.get(n, d));
            }
        }
        assertThat(Arrays.copyOfRange(euler, 1, degree + 1)).containsOnly(0);
        assertThat(difference).containsOnly(0);
        // Tor does not depend on the side, nor on the order, though the bases and their chains do.
        PathAlgebra other = PathAlgebra.of(
                presentation.algebra().field(), presentation.algebra().quiver().opposite());
        assertThat(GradedHomology.of(
                                Presentation.of(other, presentation.opposite().relations()), degree)
                        .bettiTable(degree))
                .isEqualTo(table);
        assertThat(graded.isKoszul()).isEqualTo(table.isLinear());
        if (basis instanceof GroebnerBasis complete) {
            for (RightModule simple : Homology.of(QuotientAlgebra.of(complete)).simples()) {
                Resolution resolution = simple.resolution();
                Exactness.assertComposesToZero(resolution, simple.algebra(), 3);
                assertThat(resolution.bettiTable(3, degree))
                        .isEqualTo(graded.bettiTable(resolution.term(0).get(0), 3));
            }
        }
    }
}
