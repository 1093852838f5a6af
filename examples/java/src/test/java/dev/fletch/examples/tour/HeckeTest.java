package dev.fletch.examples.tour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class HeckeTest {
    private final QuotientAlgebra hecke = Hecke.of(4);

    @Test
    void normalPathsAreCountedAsPermutationsAreByTheirInversions() {
        assertThat(hecke.normalPaths().hilbert(7)).map(BigInteger::intValue).containsExactly(1, 3, 5, 6, 5, 3, 1, 0);
    }

    @Test
    void theSymmetriserSquaresToTheQFactorialTimesItself() {
        Element x = Hecke.symmetriser(hecke);
        assertThat(hecke.parse("T2").times(x)).isEqualTo(hecke.parse("q").times(x));
        assertThat(x.times(x))
                .isEqualTo(
                        hecke.parse("(1 + q)*(1 + q + q^2)*(1 + q + q^2 + q^3)").times(x));
    }

    @Test
    void theFullTwistIsCentral() {
        Element twist = hecke.parse("(T1*T2*T3)^4");
        Element generator = hecke.parse("T1");
        assertThat(twist.times(generator)).isEqualTo(generator.times(twist));
    }
}
