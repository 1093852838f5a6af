package dev.fletch.engine.quotient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.Membership;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Modulo x^2 - x*y, the basis is x*y^i*x - x*y^(i+1) for all i (Lorke, Example 2.36.1). */
class TruncatedAlgebraTest {
    private static final PathAlgebra FREE = PathAlgebra.of(Fields.Q, Quiver.free("x", "y", "z"));
    private static final TruncatedAlgebra SIX = TruncatedAlgebra.of(upToSix("x^2 - x*y", "z"));

    private static PartialBasis upToSix(String... relations) {
        return (PartialBasis)
                Groebner.complete(FREE.withRelations(relations), Limits.none().withMaxDegree(6));
    }

    @Test
    void everyLetterAfterTheFirstXBecomesY() {
        for (int bits = 0; bits < 64; bits++) {
            Element product = SIX.one();
            Element expected = FREE.one();
            for (int i = 0; i < 6; i++) {
                product = product.times(SIX.parse((bits >> i & 1) == 1 ? "x" : "y"));
                expected = expected.times(FREE.parse(i == Integer.numberOfTrailingZeros(bits) ? "x" : "y"));
            }
            assertThat(FREE.image(product)).isEqualTo(expected);
        }
        assertThat(SIX.basis().hilbert(20)).map(BigInteger::intValue).containsExactly(1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void aResultBeyondTheDegreeIsRefused() {
        Element top = SIX.parse("x*y^5");
        assertThatThrownBy(() -> top.times(SIX.parse("x")))
                .isInstanceOf(StoppedException.class)
                .hasMessageContainingAll("degree 7", "degree 6", "maxDegree");
    }

    @Test
    void zeroIsProvedInAnyDegree() {
        assertThat(SIX.image(FREE.parse("y^20*(x^2 - x*y) + x"))).hasToString("x");
    }

    @Test
    void membershipIsUnknownOnlyBeyondTheDegree() {
        PartialBasis basis = SIX.basis();
        assertThat(basis.membership(FREE.parse("x*y^4*x - x*y^5"))).isEqualTo(Membership.YES);
        assertThat(basis.membership(FREE.parse("x*y^9*x + y"))).isEqualTo(Membership.NO);
        assertThat(basis.membership(FREE.parse("x*y^5*x - x*y^6"))).isEqualTo(Membership.UNKNOWN);
        assertThat(basis.normalForm(FREE.parse("x*y^5*x"))).isEmpty();
    }

    @Test
    void relationsThatAreNotHomogeneousProveOnlyZero() {
        PartialBasis basis = upToSix("x^2 - x*y", "z^2 - 1");
        assertThatThrownBy(() -> TruncatedAlgebra.of(basis)).isInstanceOf(InputException.class);
        assertThat(basis.membership(FREE.parse("z^4 - 1"))).isEqualTo(Membership.YES);
        assertThat(basis.membership(FREE.parse("y"))).isEqualTo(Membership.UNKNOWN);
        assertThat(basis.hilbert(3)).isEmpty();
    }
}
