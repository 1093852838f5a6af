package dev.fletch.engine.representation;

import static dev.fletch.engine.representation.Disguises.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.HomologicalDimension;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.Quivers;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.homology.Samples;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepresentationTypeTest {
    private static final Field FIELD = Fields.gf(3);

    private static Representations preprojective(String type) {
        return algebra(Constructions.preprojective(FIELD, Quivers.dynkin(type)));
    }

    private static Representations lines(String text) {
        return algebra(text.replace(";", "\n"));
    }

    private static void assertMeshesAddUp(AuslanderReitenQuiver quiver) {
        for (AuslanderReitenQuiver.Node end : quiver.nodes()) {
            assertThat(end.translate().isEmpty()).isEqualTo(end.projective().isPresent());
            end.translate().ifPresent(number -> {
                AuslanderReitenQuiver.Node start = quiver.nodes().get(number);
                RightModule middle = sum(start.successors().stream()
                        .map(m -> quiver.nodes().get(m).module())
                        .toList());
                assertThat(middle.dimensionVector())
                        .isEqualTo(start.module().plus(end.module()).dimensionVector());
            });
        }
    }

    // Positive roots, and clusters.
    @ParameterizedTest
    @CsvSource({"A1, 1, 2", "A4, 10, 42", "D5, 20, 182", "E6, 36, 833"})
    void aDynkinQuiverHasTheNumbersOfItsRootSystem(String type, int roots, int clusters) {
        Representations algebra = algebra(Constructions.pathAlgebra(Fields.Q, Quivers.dynkin(type)));
        AuslanderReitenQuiver quiver = algebra.knit();
        assertThat(quiver.representationFinite()).contains(true);
        assertThat(quiver.dimensionVectors()).hasSize(roots).doesNotHaveDuplicates();
        assertMeshesAddUp(quiver);
        assertThat(algebra.tauTilting().count()).hasValue(clusters);
    }

    @Test
    void quiversWithCyclesAreKnittedWhole() {
        // A Nakayama algebra has a module for each quotient of a projective.
        AuslanderReitenQuiver nakayama =
                algebra(Constructions.nakayama(FIELD, 5, 6, 6)).knit();
        assertThat(nakayama.nodes()).hasSize(17);
        assertMeshesAddUp(nakayama);
        // The stable part is ZD6 modulo six steps.
        AuslanderReitenQuiver stable = preprojective("A4").knit();
        assertThat(stable.nodes()).hasSize(6 * 6 + 4);
        assertMeshesAddUp(stable);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "arrows: a: 1 -> 2, b: 2 -> 3, c: 1 -> 3 | a*b*c^-1 is a band",
                "arrows: a: 1 -> 0, b: 2 -> 0, c: 3 -> 0, d: 4 -> 0 | Tits form is not positive on the dimension vector [1, 2, 1, 1, 1]",
                "arrows: x: 1 -> 1, a: 1 -> 2; relations: x^4 | covering",
                "arrows: x: 1 -> 1, y: 2 -> 2, a: 1 -> 2; relations: x^2, y^2, x*a*y | band",
                "generators: x, y; relations: x^2 - y^3, x*y, y*x | band"
            })
    void infiniteTypeComesWithItsProof(String algebra, String proof) {
        AuslanderReitenQuiver quiver = lines(algebra).knit(0);
        assertThat(quiver.representationFinite()).contains(false);
        assertThat(quiver.proof().orElseThrow()).contains(proof);
    }

    @Test
    void thePreprojectiveAlgebrasBeyondA4AreInfinite() {
        assertThat(preprojective("A5").knit(0).representationFinite()).contains(false);
        assertThat(preprojective("D4").knit(0).representationFinite()).contains(false);
    }

    @Test
    void aPartOfTheKroneckerQuiverHasDoubleArrows() {
        AuslanderReitenQuiver part = lines("arrows: a: 1 -> 2, b: 1 -> 2").knit(5);
        assertThat(part.dimensionVectors().subList(0, 5)).hasToString("[[0, 1], [1, 2], [2, 3], [3, 4], [4, 5]]");
        assertThat(part.irreducibleMaps()).isEqualTo(2 * (part.nodes().size() - 1));
    }

    @Test
    void aLimitLeavesAPartAndClaimsNothing() {
        Representations algebra = algebra(Constructions.pathAlgebra(FIELD, Quivers.dynkin("E8")))
                .withLimits(Limits.none().withMaxSteps(30_000));
        AuslanderReitenQuiver part = algebra.knit();
        assertThat(part.representationFinite()).isEmpty();
        assertThat(part.stop()).contains(Stop.STEPS);
        assertThat(part.nodes()).hasSizeBetween(8, 119);
        assertThat(algebra.tauTilting().count()).isEmpty();
    }

    @Property(tries = 40, seed = "6")
    void aFiniteQuiverHoldsEverySummandAndItsOppositeAgrees(@ForAll long seed) {
        Random random = new Random(seed);
        Homology homology = Samples.admissible(random, 12);
        Representations algebra = Representations.of(homology);
        AuslanderReitenQuiver quiver = algebra.knit(0);
        AuslanderReitenQuiver opposite = Representations.of(homology.opposite()).knit(0);
        assertThat(quiver.representationFinite()).isPresent().isEqualTo(opposite.representationFinite());
        if (quiver.representationFinite().orElseThrow()) {
            assertMeshesAddUp(quiver);
            assertThat(quiver.dimensionVectors()).isEqualTo(opposite.dimensionVectors());
            assertThat(quiver.nodes().stream().map(AuslanderReitenQuiver.Node::module))
                    .containsAll(
                            algebra.decompose(Samples.module(homology, random).toModule())
                                    .summands());
        }
    }

    @Test
    void mutationIsAnInvolutionAndGivesTheEdgesOfThePoset() {
        // The poset is the weak order of the symmetric group on four letters.
        Representations algebra = preprojective("A3");
        TauTiltingPoset poset = algebra.tauTilting();
        List<TauTiltingPair> pairs = List.copyOf(poset.pairs());
        assertThat(pairs).hasSize(24).doesNotHaveDuplicates();
        assertThat(algebra.tauTiltingPair(regular(algebra))).contains(pairs.get(0));
        assertThat(pairs.get(23).shiftedProjectives()).hasSize(3);
        for (int i = 0; i < pairs.size(); i++) {
            for (int k = 0; k < 3; k++) {
                int j = pairs.indexOf(pairs.get(i).mutate(k));
                assertThat(poset.below(i).contains(j))
                        .isNotEqualTo(poset.below(j).contains(i));
                assertThat(pairs.get(i).mutate(k).mutate(k)).isEqualTo(pairs.get(i));
            }
        }
        assertThat(algebra.tauTiltingPair(sum(algebra.homology().simples()))).isEmpty();
    }

    @Test
    void aQuotientThatIsNotDynkinHasInfinitelyManyTauTiltingModules() {
        TauTiltingPoset poset = lines("arrows: x: 1 -> 1, a: 1 -> 2, b: 2 -> 3, c: 1 -> 3; relations: x^2")
                .tauTilting();
        assertThat(poset.count()).isEmpty();
        assertThat(poset.proof().orElseThrow()).contains("not Dynkin");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "arrows: a: 1 -> 2, b: 2 -> 3, c: 3 -> 4; relations: a*b, b*c | 3 | 3 | [1, 1, 1, 1, 1]",
                "arrows: a: 1 -> 2, b: 1 -> 2 | 0 | 1 | [1, -2, 1]",
                "arrows: a: 1 -> 2, b: 2 -> 1; relations: a*b | 2 | 2 | [1, 2, 1]",
                "arrows: x: 1 -> 1, a: 1 -> 2; relations: x^2, x*a | 0 | infinite | [1, 3/2, 1]",
                "generators: x, y; relations: x^2, x*y, y*x, y^2 | 0 | infinite | [1, 1]",
                "generators: x; relations: x^5 | infinite | 0 | [1, 1]"
            })
    void dimensionsAndCoxeterPolynomialsAreThoseFoundByHand(
            String text, String dominant, String gorenstein, String coxeter) {
        AlgebraInvariants found = lines(text).invariants();
        assertThat(found.dominantDimension()).hasToString(dominant);
        assertThat(found.gorensteinDimension()).hasToString(gorenstein);
        assertThat(found.coxeterPolynomial().orElseThrow()).hasToString(coxeter);
    }

    @Property(tries = 25, seed = "7")
    void theGorensteinDimensionIsThatOfTheResolutionsOfTheInjectives(@ForAll long seed) {
        Homology homology = Samples.admissible(new Random(seed), 10);
        HomologicalDimension found = Representations.of(homology).invariants(3).gorensteinDimension();
        int longest = 0;
        for (Homology side : List.of(homology, homology.opposite())) {
            RightModule injectives = regular(Representations.of(side)).dual();
            longest = Math.max(longest, injectives.resolution().betti(4).size() - 1);
        }
        assertThat(found instanceof HomologicalDimension.Finite finite ? finite.value() : 4)
                .isEqualTo(longest);
    }

    @Test
    void aQuantumPlaneIsSymmetricOnlyIfItCommutes() {
        String plane = "generators: x, y; relations: x^2, y^2, ";
        assertThat(lines(plane + "x*y - y*x").invariants().isSymmetric()).isTrue();
        AlgebraInvariants twisted = lines(plane + "x*y - 2*y*x").invariants();
        assertThat(twisted.isSymmetric()).isFalse();
        assertThat(twisted.isSelfInjective() && twisted.isSpecialBiserial()).isTrue();
        assertThat(List.of(twisted.loewyLength(), twisted.centreDimension())).containsExactly(3, 2);
    }
}
