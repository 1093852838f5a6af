package dev.fletch.engine.representation;

import static dev.fletch.engine.representation.Disguises.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.ModuleMap;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.homology.Samples;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TranslatesTest {
    private static int hom(RightModule from, RightModule to) {
        return from.hom(to).size();
    }

    private static void assertExact(ShortExactSequence sequence) {
        assertThat(checked(sequence.inclusion()).isInjective()).isTrue();
        assertThat(checked(sequence.projection()).isSurjective()).isTrue();
        assertThat(sequence.inclusion().times(sequence.projection()).isZero()).isTrue();
        for (int v = 0; v < sequence.end().dimensionVector().size(); v++) {
            assertThat(sequence.middle().dimensionVector().get(v))
                    .isEqualTo(sequence.start().dimensionVector().get(v)
                            + sequence.end().dimensionVector().get(v));
        }
    }

    /** Returns the dimension of the maps from a module to the end of a sequence that do not lift to its middle. */
    private static int defect(RightModule from, ShortExactSequence sequence) {
        return hom(from, sequence.start()) - hom(from, sequence.middle()) + hom(from, sequence.end());
    }

    @Property(tries = 40, seed = "3")
    void theAuslanderReitenFormulaHolds(@ForAll long seed) {
        Random random = new Random(seed);
        Homology homology = Samples.admissible(random, 12);
        Representations algebra = Representations.of(homology);
        RightModule m = Samples.module(homology, random).toModule();
        RightModule n = Samples.module(homology, random).toModule();
        // Ext(M, N) is dual to the maps from the inverse translate of N to M, modulo those through M's cover.
        ModuleMap cover = m.projectiveCover();
        int stable = defect(algebra.inverseTranslate(n), new ShortExactSequence(cover.kernelInclusion(), cover));
        List<Integer> ext = m.resolution().ext(n, 2);
        assertThat(stable).isEqualTo(ext.get(1));
        // It is also dual to the maps from N to the translate of M, modulo those through N's envelope.
        ModuleMap envelope = n.dual().projectiveCover();
        assertThat(defect(algebra.translate(m).dual(), new ShortExactSequence(envelope.kernelInclusion(), envelope)))
                .isEqualTo(ext.get(1));
        for (int degree = 0; degree <= 2; degree++) {
            assertThat(algebra.ext(m, n, degree)).hasSize(ext.get(degree));
        }
        ModuleTable table = algebra.table(List.of(m, n));
        assertThat(table.hom().orElseThrow().get(0).get(1)).isEqualTo(ext.get(0));
        assertThat(table.ext().orElseThrow().get(0).get(1)).isEqualTo(ext.get(1));
        assertThat(table.rows().get(0).syzygy()).isEqualTo(m.syzygy().dimensionVector());
        assertThat(algebra.nakayama(m).dimensionVector())
                .isEqualTo(homology.algebra().quiver().vertices().stream()
                        .map(v -> hom(m, homology.projective(v)))
                        .toList());
    }

    @Property(tries = 30, seed = "4")
    void anAlmostSplitSequenceIsExactAndLiftsEveryMapButTheIsomorphisms(@ForAll long seed) {
        Random random = new Random(seed);
        Homology homology = Samples.admissible(random, 10);
        Representations algebra = Representations.of(homology);
        RightModule module = Samples.module(homology, random).toModule().plus(sum(homology.simples()));
        Set<RightModule> summands = algebra.decompose(module).multiplicities().keySet();
        for (RightModule end : summands) {
            if (end.syzygy().isZero()) {
                assertThatThrownBy(() -> algebra.almostSplitSequence(end)).hasMessageContaining("projective");
                continue;
            }
            ShortExactSequence sequence = algebra.almostSplitSequence(end);
            assertExact(sequence);
            assertThat(algebra.isomorphism(algebra.inverseTranslate(sequence.start()), end))
                    .isPresent();
            for (RightModule other : summands) {
                assertThat(defect(other, sequence) > 0).isEqualTo(other.equals(end));
            }
        }
    }

    @Test
    void theNakayamaFunctorSendsProjectivesToInjectives() {
        Representations algebra = algebra(Constructions.nakayama(Fields.Q, 3, 4, 4));
        for (Vertex v : algebra.homology().algebra().quiver().vertices()) {
            RightModule projective = algebra.homology().projective(v);
            assertThat(algebra.isomorphism(
                            algebra.nakayama(projective), algebra.homology().injective(v)))
                    .isPresent();
            assertThat(algebra.transpose(projective).isZero()).isTrue();
        }
        assertThatThrownBy(() -> algebra.almostSplitSequence(regular(algebra))).hasMessageContaining("3 summands");
    }

    @Test
    void theClassesOfTheKroneckerQuiverGiveItsRegularModules() {
        Representations algebra = algebra("arrows: a: 1 -> 2, b: 1 -> 2");
        List<Extension> basis =
                algebra.ext(algebra.homology().simple("1"), algebra.homology().simple("2"), 1);
        Extension both = basis.get(0).plus(basis.get(1));
        assertExact(both.sequence());
        RightModule middle = both.sequence().middle();
        assertThat(algebra.isomorphism(
                        middle, both.times(Fields.Q.of(5)).sequence().middle()))
                .isPresent();
        assertThat(algebra.isomorphism(middle, basis.get(0).sequence().middle()))
                .isEmpty();
        assertThat(algebra.decompose(both.times(Fields.Q.zero()).sequence().middle()))
                .hasToString("[0, 1] + [1, 0]");
    }

    @Test
    void extOfTheSimplesOfAKoszulAlgebraIsItsQuadraticDual() {
        Representations exterior = algebra(Constructions.exterior(Fields.Q, 2));
        RightModule k = exterior.homology().simples().get(0);
        Extension x = exterior.ext(k, k, 1).get(0);
        Extension y = exterior.ext(k, k, 1).get(1);
        assertThat(x.times(y)).isEqualTo(y.times(x)).isNotEqualTo(x.times(x));
        assertThat(x.times(y).times(y)).isEqualTo(x.times(y.times(y)));
        ExtAlgebra polynomials = exterior.extAlgebra(4);
        assertThat(polynomials.degrees()).containsExactly(1, 1);
        assertThat(QuotientAlgebra.of(polynomials.presentation()).normalPaths().hilbert(5))
                .hasToString("[1, 2, 3, 4, 5, 0]");

        ExtAlgebra line =
                algebra("arrows: a: 1 -> 2, b: 2 -> 3\nrelations: a*b").extAlgebra(1000);
        assertThat(line.presentation().algebra().quiver().arrows()).hasToString("[a1: 1 -> 2, a2: 2 -> 3]");
        assertThat(line.presentation().relations()).isEmpty();
    }

    @Test
    void aCubicRelationGivesAGeneratorOfDegreeTwo() {
        ExtAlgebra found = algebra("generators: x\nrelations: x^3").extAlgebra(5);
        assertThat(found.degrees()).containsExactly(1, 2);
        assertThat(QuotientAlgebra.of(found.presentation()).parse("a1^2").isZero())
                .isTrue();
        assertThat(QuotientAlgebra.of(found.presentation()).parse("a1*a2^2").isZero())
                .isFalse();
    }

    @Property(tries = 20, seed = "5")
    void approximationsByProjectivesAndInjectivesAreCoversAndEnvelopes(@ForAll long seed) {
        Random random = new Random(seed);
        Homology homology = Samples.admissible(random, 12);
        Representations algebra = Representations.of(homology);
        RightModule module = Samples.module(homology, random).toModule();
        ModuleMap right = checked(algebra.rightApproximation(module, regular(algebra)));
        assertThat(right.isSurjective()).isTrue();
        assertThat(right.source().dimensionVector())
                .isEqualTo(module.projectiveCover().source().dimensionVector());
        ModuleMap left = checked(algebra.leftApproximation(
                module, regular(Representations.of(homology.opposite())).dual()));
        assertThat(left.isInjective()).isTrue();
        assertThat(left.target().dimensionVector())
                .isEqualTo(module.dual().projectiveCover().source().dimensionVector());
    }

    @Test
    void anApproximationCountsCopiesOverTheResidueField() {
        Representations algebra = algebra("arrows: a: 1 -> 2, b: 1 -> 2");
        RightModule band = module(algebra, "[2, 2], a = [[1, 0], [0, 1]], b = [[0, 1], [2, 0]]");
        assertThat(algebra.rightApproximation(band.plus(band), band).source().dimension())
                .isEqualTo(8);
    }
}
