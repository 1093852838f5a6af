package dev.fletch.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.pbw.MonomialOrder;
import dev.fletch.engine.pbw.PbwAlgebra;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class PbwBuilderTest {
    private static PbwBuilder sl2() {
        return Fletch.over(Fields.Q)
                .pbw("e", "f", "h")
                .commutation("f*e = e*f - h", "h*e = e*h + 2*e", "h*f = f*h - 2*f");
    }

    @Test
    void killingACubeLeavesTheMatrixAlgebrasOfSizesOneToThree() {
        assertThat(sl2().build().dimension()).isEmpty();
        assertThat(sl2().relations("e^3").build().dimension()).contains(BigInteger.valueOf(1 + 4 + 9));
    }

    @Test
    void theQuantumPlaneHasGaussianBinomials() {
        PbwAlgebra plane = Fletch.over(Fields.rationalFunctions("q"))
                .pbw("x", "y")
                .commutation("y*x = q*x*y")
                .build();
        assertThat(plane.parse("(x + y)^3")).isEqualTo(plane.parse("x^3 + (1 + q + q^2)*(x^2*y + x*y^2) + y^3"));
    }

    @Test
    void pairsWithoutARuleCommuteAndTheOrderPicksTheTip() {
        PbwBuilder ring = Fletch.over("GF(5)").pbw("x").variables("y");
        assertThat(ring.build().parse("(x + y)^5")).hasToString("x^5 + y^5");
        assertThat(ring.order(MonomialOrder.LEX).build().parse("y^2 + x")).hasToString("x + y^2");
    }

    @Test
    void settingsFromBeforePbwCarryOver() {
        PbwBuilder cancelled = Fletch.from(sl2().declaration())
                .relations("e^20")
                .limits(Limits.none().withMaxSteps(10))
                .pbw();
        assertThatThrownBy(cancelled::build).isInstanceOf(StoppedException.class);
    }

    @Test
    void itsDeclarationReadsBack() {
        Declaration file =
                Declaration.parse(sl2().relations("e^2").declaration().toString());
        assertThat(Fletch.from(file).pbw().build().dimension()).contains(BigInteger.valueOf(1 + 4));
    }

    @Test
    void rulesThatBreakTheJacobiIdentityAreRefused() {
        PbwBuilder broken = Fletch.over(Fields.Q)
                .pbw("e", "f", "h")
                .commutation("f*e = e*f - h", "h*e = e*h + 2*e", "h*f = f*h - 3*f");
        assertThatThrownBy(broken::build).isInstanceOf(InputException.class);
        assertThatThrownBy(Fletch.over(Fields.Q).generators("x").pbw("y")::build)
                .isInstanceOf(InputException.class);
    }

    @Test
    void pathAlgebrasTakeEveryFieldToo() {
        // Over a field with a square root w of -1, (w + i)*(w - i) = 0 splits the quaternions.
        for (String field : new String[] {"Q[w]/(w^2 + 1)", "GF(3)[w]/(w^2 + 1)"}) {
            var quaternions = Fletch.over(Fields.parse(field))
                    .generators("j", "i")
                    .relations("i^2 = -1", "j^2 = -1", "j*i = -i*j")
                    .build();
            assertThat(quaternions.dimension()).contains(BigInteger.valueOf(4));
            assertThat(quaternions.parse("(w + i)*(w - i)").isZero()).isTrue();
        }
    }
}
