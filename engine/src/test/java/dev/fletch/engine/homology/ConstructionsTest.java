package dev.fletch.engine.homology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConstructionsTest {
    @Test
    void aPreprojectiveAlgebraHasTheDimensionThatItsCoxeterNumberGives() {
        Map.of("A1", 2, "A5", 6, "D4", 6, "D7", 12, "E6", 12, "E7", 18, "E8", 30)
                .forEach((type, h) -> {
                    Quiver quiver = Quivers.dynkin(type);
                    assertThat(Samples.dimension(Constructions.preprojective(Samples.P, quiver)))
                            .isEqualTo(quiver.vertices().size() * h * (h + 1) / 6);
                });
    }

    @Test
    void theProjectivesOfANakayamaAlgebraFollowItsSeries() {
        for (int[] series : new int[][] {{1}, {5}, {3, 2, 2, 1}, {3, 3, 2, 1}, {7, 6, 6}, {2, 3}}) {
            Homology homology = Homology.of(Constructions.nakayama(Fields.Q, series));
            assertThat(homology.quiver().vertices().stream()
                            .mapToInt(v -> homology.projective(v).dimension())
                            .toArray())
                    .isEqualTo(series);
        }
    }

    @Property(tries = 40, seed = "7")
    void anIncidenceAlgebraHasOnePathForEachComparablePair(@ForAll long seed) {
        Random random = new Random(seed);
        Quiver.Builder builder = Quiver.builder().vertex("0");
        for (int a = 0; a < 16; a++) {
            int source = random.nextInt(8);
            builder.arrow("a" + a, "" + source, "" + (source + 1 + random.nextInt(4)));
        }
        Quiver order = builder.build();
        long pairs = NormalPaths.avoiding(order, List.of()).stream()
                .map(p -> List.of(p.source(), p.target()))
                .distinct()
                .count();
        Presentation incidence = Constructions.incidence(Fields.Q, order);
        assertThat(Samples.dimension(incidence)).isEqualTo(pairs);
        assertThat(Homology.of(incidence).isAdmissible()).isTrue();
    }

    @Test
    void leavittAlgebrasOfALineAndALoopAreMatricesAndLaurentPolynomials() {
        assertThat(Samples.dimension(Constructions.leavitt(Fields.Q, Quivers.dynkin("A4"))))
                .isEqualTo(16);
        assertThat(Samples.dimension(Constructions.leavitt(Fields.Q, Quivers.kronecker(2))))
                .isEqualTo(9);
        assertThat(QuotientAlgebra.of(Constructions.leavitt(Fields.Q, Quiver.free("x")))
                        .parse("x^3*x_star^4"))
                .hasToString("x_star");
    }

    @Test
    void dimensionsMultiplyInTensorProducts() {
        Presentation nakayama = Constructions.nakayama(Fields.Q, 3, 2);
        assertThat(Samples.dimension(Constructions.tensor(nakayama, Constructions.exterior(Fields.Q, 2))))
                .isEqualTo(20);
        assertThat(Samples.dimension(Constructions.enveloping(nakayama))).isEqualTo(25);
        assertThat(Samples.dimension(Constructions.enveloping(Samples.free(Fields.Q, "x", "x^3 = 1"))))
                .isEqualTo(9);
        assertThat(Constructions.opposite(Constructions.opposite(nakayama))).isEqualTo(nakayama);
    }

    @Test
    void theQuadraticDualOfPolynomialsIsExterior() {
        assertThat(QuotientAlgebra.of(Constructions.quadraticDual(Constructions.polynomial(Fields.Q, 3))))
                .isEqualTo(QuotientAlgebra.of(Constructions.exterior(Fields.Q, 3)));
        Presentation preprojective = Constructions.preprojective(Fields.Q, Quivers.dynkin("D4"));
        assertThat(QuotientAlgebra.of(Constructions.quadraticDual(Constructions.quadraticDual(preprojective))))
                .isEqualTo(QuotientAlgebra.of(preprojective));
        assertThat(Constructions.quadraticDual(Samples.free(Fields.Q, "x", "x^2", "x^3"))
                        .relations())
                .isEmpty();
    }

    @Test
    void namesNeverCollideAndPresentationsReadBack() {
        Field field = Fields.parse("Q(x1, a1, v1, a_star_)");
        Quiver awkward = Samples.quiver("a 1 2, a_star 2 v1_2, a_2 2 u, v1_a 1 1");
        Presentation base = Constructions.truncated(field, awkward, 2);
        Presentation free = Samples.free(field, "x x_r", "x1*x*x_r = 1");
        for (Presentation presentation : List.of(
                Constructions.preprojective(field, awkward),
                Constructions.leavitt(field, awkward),
                Constructions.exterior(field, 2),
                Constructions.exterior(field, 0),
                Constructions.nakayama(field, 3, 3),
                Constructions.incidence(field, Quivers.dynkin("D4")),
                Constructions.quadraticDual(base),
                Constructions.opposite(base),
                Constructions.tensor(free, base),
                Constructions.tensor(base, free),
                Constructions.tensor(free, free),
                Constructions.enveloping(free),
                Constructions.enveloping(Constructions.enveloping(Constructions.nakayama(field, 2, 1))),
                Constructions.enveloping(base))) {
            assertThat(Declaration.parse(Declaration.of(presentation).toString())
                            .presentation())
                    .isEqualTo(presentation);
        }
    }

    @Test
    void whatIsNoSuchAlgebraIsRefused() {
        assertThatThrownBy(() -> Quivers.dynkin("E9")).hasMessageContaining("no Dynkin type");
        assertThatThrownBy(() -> Constructions.nakayama(Fields.Q, 4, 2, 1)).hasMessageContaining("entry 1");
        assertThatThrownBy(() -> Constructions.incidence(Fields.Q, Quivers.cycle(3)))
                .hasMessageContaining("cycle");
        assertThatThrownBy(() -> Constructions.quadraticDual(Samples.free(Fields.Q, "x", "x^3")))
                .hasMessageContaining("quadratic");
        assertThatThrownBy(() -> Constructions.quadraticDual(Samples.free(Fields.Q, "x", "x^2 - x^3")))
                .hasMessageContaining("quadratic");
        assertThatThrownBy(() ->
                        Constructions.tensor(Constructions.exterior(Fields.Q, 1), Constructions.exterior(Samples.P, 1)))
                .hasMessageContaining("one field");
    }
}
