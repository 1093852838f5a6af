package dev.fletch.engine.homology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.quiver.Quiver;
import java.util.List;
import org.junit.jupiter.api.Test;

class InvariantsTest {
    @Test
    void theKroneckerQuiverHasHochschildCohomologyOneThreeZero() {
        assertThat(Homology.of(Constructions.pathAlgebra(Fields.Q, Quivers.kronecker(2)))
                        .hochschild(2))
                .containsExactly(1, 3, 0);
    }

    @Test
    void hochschildCohomologyOfAPowerDependsOnTheCharacteristic() {
        assertThat(Homology.of(Samples.free(Fields.Q, "x", "x^3")).hochschild(5))
                .containsExactly(3, 2, 2, 2, 2, 2);
        assertThat(Homology.of(Samples.free(Fields.gf(3), "x", "x^3")).hochschild(5))
                .containsOnly(3);
    }

    @Test
    void theGenericQuantumExteriorAlgebraHasFiniteHochschildCohomology() {
        // Buchweitz, Green, Madsen and Solberg's answer to Happel's question.
        Homology homology = Homology.of(Samples.free(Fields.parse("Q(q)"), "x y", "x^2", "y^2", "x*y + q*y*x"));
        assertThat(homology.hochschild(6)).containsExactly(2, 2, 1, 0, 0, 0, 0);
    }

    @Test
    void hochschildCohomologyOfAPosetIsThatOfItsSpace() {
        Quiver sphere = Samples.quiver("a 1 3, b 1 4, c 2 3, d 2 4, e 3 5, f 3 6, g 4 5, h 4 6");
        assertThat(Homology.of(Constructions.incidence(Fields.Q, sphere)).hochschild(3))
                .containsExactly(1, 0, 1, 0);
    }

    @Test
    void hochschildCohomologyOfATensorProductFollowsKuenneth() {
        // The first factor has 3, 2, 2, 2, ... and the second 1, 3, 0, ...
        Presentation product = Constructions.tensor(
                Samples.free(Samples.P, "x", "x^3"), Constructions.pathAlgebra(Samples.P, Quivers.kronecker(2)));
        assertThat(Homology.of(product).hochschild(4)).containsExactly(3, 11, 8, 8, 8);
    }

    @Test
    void hochschildCohomologyIgnoresAChangeOfGenerators() {
        // The second is the first, with x + y^2 in the place of x.
        Homology graded = Homology.of(Samples.free(Fields.Q, "x y", "x^2", "y^4", "x*y = 2*y*x"));
        Homology twisted =
                Homology.of(Samples.free(Fields.Q, "x y", "(x + y^2)^2", "y^4", "(x + y^2)*y = 2*y*(x + y^2)"));
        assertThat(twisted.isGraded()).isFalse();
        assertThat(twisted.hochschild(6)).isEqualTo(graded.hochschild(6));
        assertThat(twisted.simple("1").resolution().betti(6))
                .isEqualTo(graded.simple("1").resolution().betti(6));
    }

    @Test
    void hochschildCohomologyNeedsOnlyFiniteDimension() {
        assertThat(Homology.of(Constructions.leavitt(Fields.Q, Quivers.dynkin("A3")))
                        .hochschild(2))
                .containsExactly(1, 0, 0);
        assertThat(Homology.of(Samples.free(Fields.gf(3), "g", "g^3 = 1")).hochschild(3))
                .containsOnly(3);
        assertThat(Homology.of(Samples.free(Fields.Q, "x", "1")).hochschild(2)).containsExactly(0, 0, 0);
        assertThat(Homology.of(Constructions.pathAlgebra(Fields.Q, Quivers.kronecker(0)))
                        .hochschild(1))
                .containsExactly(2, 0);
        assertThatThrownBy(() -> Homology.of(Samples.free(Fields.Q, "x")).hochschild(1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no power of x");
    }

    @Test
    void theCentreOfAnExteriorAlgebraIsItsEvenPartAndItsTop() {
        assertThat(Homology.of(Constructions.exterior(Fields.Q, 3)).centre())
                .hasToString("[1, x3*x2, x3*x1, x2*x1, x3*x2*x1]");
        assertThat(Homology.of(Samples.free(Fields.Q, "x y", "x*y + y*x")).centre(3))
                .hasToString("[1, y^2, x^2]");
    }

    @Test
    void admissibleMeansMoreThanFiniteDimension() {
        assertThat(Homology.of(Samples.free(Fields.Q, "x y", "x^2 = y^3", "x*y", "y*x"))
                        .isAdmissible())
                .isTrue();
        assertThat(Homology.of(Samples.free(Fields.Q, "x", "x^2 = x^3")).isAdmissible())
                .isFalse();
        assertThat(Homology.of(Samples.free(Fields.Q, "x y", "x = y^2", "y^3")).isAdmissible())
                .isFalse();
        assertThat(Homology.of(Samples.free(Fields.Q, "x")).isAdmissible()).isFalse();
    }

    @Test
    void monomialAndQuadraticAreFactsOfTheIdeal() {
        Homology disguised = Homology.of(Samples.free(Fields.Q, "x y", "x^2 + y^3", "y^2"));
        assertThat(List.of(disguised.isMonomial(), disguised.isQuadratic())).containsOnly(true);
        Homology cubicBasis = Homology.of(Constructions.preprojective(Fields.Q, Quivers.dynkin("D4")));
        assertThat(List.of(cubicBasis.isMonomial(), cubicBasis.isQuadratic())).containsExactly(false, true);
        assertThat(Homology.of(Samples.free(Fields.Q, "x y", "x^2", "y^3")).isQuadratic())
                .isFalse();
    }

    @Test
    void gentleAlgebrasPairTheirArrows() {
        assertThat(Samples.bound("a 1 2, b 2 3, c 2 4", "a*b").isGentle()).isTrue();
        assertThat(Samples.bound("a 1 2, b 2 3, c 2 4").isGentle()).isFalse();
        assertThat(Samples.bound("a 1 2, b 2 3, c 2 4", "a*b", "a*c").isGentle())
                .isFalse();
        assertThat(Samples.bound("a 1 2, b 3 2, c 4 2").isGentle()).isFalse();
        assertThat(Samples.bound("a 1 2, b 2 3, c 3 4", "a*b*c").isGentle()).isFalse();
        assertThat(Samples.bound("a 1 1").isGentle()).isFalse();
    }

    @Test
    void aNakayamaAlgebraIsSelfInjectiveIfItsSeriesIsConstant() {
        assertThat(Homology.of(Constructions.nakayama(Fields.Q, 4, 4, 4)).isSelfInjective())
                .isTrue();
        assertThat(Homology.of(Constructions.nakayama(Fields.Q, 4, 4, 3)).isSelfInjective())
                .isFalse();
        assertThat(Homology.of(Constructions.preprojective(Fields.Q, Quivers.dynkin("A4")))
                        .isSelfInjective())
                .isTrue();
        assertThatThrownBy(() ->
                        Homology.of(Samples.free(Fields.Q, "x", "x^2 = 1")).isSelfInjective())
                .hasMessageContaining("admissible");
    }
}
