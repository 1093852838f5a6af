package dev.fletch.engine.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Quiver;
import org.junit.jupiter.api.Test;

class CertificationTest {
    private static final PathAlgebra XY = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"));
    private static final Limits CERTIFIED =
            Limits.none().withCertification(true).withThreads(1);

    // The rounds on the way have coefficients of many thousands of digits.
    private static final Presentation SWELLING = XY.withRelations(
            "-6*x^4 + 9*x*y*x*y + 3*x*y*x",
            "8*y*x^3 - y^2*x^2 - 2*x*y - 7*y*x",
            "-4*x^2*y^2 + 4*y^2*x*y + 7*x^2 + 2*x");

    @Test
    void aSwellIsBypassedInTheSameStepsEachTime() {
        long[] steps = new long[2];
        for (int run = 0; run < steps.length; run++) {
            Budget budget = Budget.start(CERTIFIED.withMaxSteps(200_000_000));
            GroebnerBasis basis =
                    Groebner.complete(SWELLING, budget.remaining()).orThrow();
            assertThat(basis.isCertified()).isTrue();
            assertThat(basis.elements())
                    .map(Element::toString)
                    .containsExactly("x*y + 7/2*y*x", "x^2", "y^3*x - 1/7*x");
            steps[run] = budget.steps();
        }
        assertThat(steps[0]).isEqualTo(steps[1]);
    }
}
