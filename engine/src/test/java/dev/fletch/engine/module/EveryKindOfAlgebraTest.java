package dev.fletch.engine.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.Membership;
import dev.fletch.engine.quotient.PresentedAlgebra;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The same calls on a G-algebra and on a quotient of a path algebra. */
class EveryKindOfAlgebraTest {
    private static final Limits LIMITS = Limits.standard();
    private static final String SL2 = "pbw: e, f, h\ncommutation: f*e = e*f - h, h*e = e*h + 2*e, h*f = f*h - 2*f\n";
    private static final String WEYL = "pbw: x, d\ncommutation: d*x = x*d + 1\n";

    private static PresentedAlgebra algebra(String text) {
        return Declaration.parse(text).algebra(LIMITS);
    }

    /** The exterior algebra on x and y, in both forms. */
    private static List<PresentedAlgebra> exterior() {
        return List.of(
                algebra("generators: x, y\nrelations: x^2, y^2, x*y + y*x"),
                algebra("pbw: x, y\ncommutation: y*x = -x*y\nrelations: x^2, y^2"));
    }

    @Test
    void bothFormsOfTheExteriorAlgebraHaveItsInvariants() {
        for (PresentedAlgebra algebra : exterior()) {
            assertThat(algebra.dimension()).contains(BigInteger.valueOf(4));
            assertThat(algebra.growthDegree(LIMITS)).hasValue(0);
            assertThat(algebra.hilbert(3, LIMITS)).hasToString("[1, 2, 1, 0]");
            assertThat(algebra.hilbertSeries(LIMITS)).hasToString("1 + 2*t + t^2");
            assertThat(algebra.cartan(LIMITS).orElseThrow()).hasToString("[[4]]");
            assertThat(algebra.witness()).isEmpty();
            assertThat(algebra.stop()).isEmpty();
        }
    }

    @Test
    void bothFormsOfTheExteriorAlgebraHaveItsIdeals() {
        for (PresentedAlgebra algebra : exterior()) {
            Ideal x = Ideal.of(algebra, "x");
            Ideal y = Ideal.of(algebra, "y");
            Ideal socle = Ideal.of(algebra, "x*y");
            assertThat(x.intersect(y).orThrow().isEqualTo(socle)).isEqualTo(Verdict.YES);
            assertThat(x.times(y).orThrow().isEqualTo(socle)).isEqualTo(Verdict.YES);
            assertThat(x.contains(algebra.parse("y"))).isEqualTo(Verdict.NO);
            assertThat(x.quotient().dimension()).contains(BigInteger.TWO);
            assertThat(QuotientAlgebra.of(x.presentation()).dimension()).contains(BigInteger.TWO);
            assertThat(x.contract(List.of("x"), LIMITS).orThrow()).hasToString("ideal(y^2)");
            for (Side side : Side.values()) {
                Submodule module = Submodule.ideal(side, algebra, "x");
                assertThat(module.syzygies().orThrow()).hasToString("[x]");
                assertThat(module.remainder(Row.parse(algebra, "y + x*y"))).hasToString("y");
                Submodule colon = module.colon(Row.parse(algebra, "y")).orThrow();
                assertThat(colon.isEqualTo(Submodule.ideal(side, algebra, "x", "y")))
                        .isEqualTo(Verdict.YES);
            }
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedTestsOfMembershipStillAnswer() {
        for (PresentedAlgebra algebra : exterior()) {
            Ideal ideal = Ideal.of(algebra, "x");
            assertThat(ideal.membership(algebra.parse("y*x"))).isEqualTo(Membership.YES);
            assertThat(Submodule.ideal(Side.LEFT, algebra, "x").membership(Row.parse(algebra, "y")))
                    .isEqualTo(Membership.NO);
            assertThat(ideal.prove(List.of(algebra.parse("y*x")), LIMITS).get(0).membership())
                    .isEqualTo(Membership.YES);
        }
    }

    @Test
    void aTruncatedAlgebraAnswersOnlyWhatItsDegreeProves() {
        PresentedAlgebra braid = algebra("generators: x, y\nrelations: x*y*x - y*x*y\nmax-degree: 4");
        // The series of the positive braid monoid on three strands is 1/(1 - 2t + t^3).
        assertThat(braid.hilbert(9, LIMITS)).hasToString("[1, 2, 4, 7, 12]");
        assertThat(braid.stop()).contains(Stop.DEGREE);
        assertThatThrownBy(braid::dimension).isInstanceOf(StoppedException.class);
    }

    @Test
    void theHighestWeightIdealOfSl2MeetsTheCartanSubalgebraInItsWeights() {
        Submodule ideal = Submodule.ideal(Side.LEFT, algebra(SL2), "e", "f^2");
        Submodule weights = ideal.eliminate("e", "f").orThrow();
        assertThat(weights).hasToString("left(h^2 - h)");
        assertThat(weights.algebra().quiver().arrows()).hasSize(1);
        assertThat(ideal.pbwBasis(LIMITS).normalMonomials().dimension()).contains(BigInteger.valueOf(3));
        assertThat(ideal.eliminate("e", "f", "h").orThrow().generators()).isEmpty();
        assertThatThrownBy(() -> ideal.eliminate("h")).isInstanceOf(InputException.class);
    }

    @Test
    void anEliminationKeepsTheRulesAndWeightsOfTheOtherVariables() {
        Algebra algebra = algebra("pbw: t, x, d\norder: weighted(1, 2, 3)\ncommutation: d*x = x*d + 1");
        Submodule rest = Submodule.ideal(Side.RIGHT, algebra, "t", "x^2 + t + d^2")
                .eliminate("t")
                .orThrow();
        assertThat(rest).hasToString("right(d^2 + x^2)");
        assertThat(rest.algebra().parse("d*x")).hasToString("x*d + 1");
    }

    @Test
    void aSystemOverTheWeylAlgebraIsSolved() {
        Algebra weyl = algebra(WEYL);
        Row equation = Row.parse(weyl, "x", "d");
        Row x = LinearSystem.of(equation).solve(Row.of(weyl.one())).orElseThrow();
        assertThat(equation.get(0).times(x.get(0)).plus(equation.get(1).times(x.get(1))))
                .isEqualTo(weyl.one());
        assertThat(LinearSystem.of(Row.parse(weyl, "x")).solve(Row.of(weyl.one())))
                .isEmpty();
    }

    @Test
    void aProofInAGAlgebraAddsUpToItsElement() {
        Ideal ideal = Declaration.parse(SL2 + "relations: e^2").ideal();
        Element member = ideal.algebra().parse("f^2");
        List<Proof> proofs = ideal.prove(List.of(member, ideal.algebra().parse("h")), LIMITS);
        Element sum = ideal.algebra().zero();
        for (Certificate.Summand summand : proofs.get(0).summands().orElseThrow()) {
            sum = sum.plus(summand.left()
                    .times(ideal.generators().get(summand.relation()))
                    .times(summand.right()));
        }
        assertThat(sum).isEqualTo(member);
        assertThat(proofs.get(1).verdict()).isEqualTo(Verdict.NO);
    }

    @Test
    void aStoppedBasisOfAGAlgebraIsPartialAndGivesNoAlgebra() {
        Declaration declaration = Declaration.parse(SL2 + "relations: e^3");
        RelationBasis part = declaration.complete(Limits.none().withMaxSteps(1));
        assertThat(part.stop()).contains(Stop.STEPS);
        assertThat(part.contains(declaration.ambient().parse("f^3"), LIMITS)).isEqualTo(Verdict.UNKNOWN);
        assertThatThrownBy(part::algebra).isInstanceOf(StoppedException.class);
        // The simple modules of dimension 1, 2 and 3 are left.
        assertThat(declaration.algebra(LIMITS).dimension()).contains(BigInteger.valueOf(14));
    }
}
