package dev.fletch.examples.tour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.pbw.PbwBasis;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class CasimirTest {
    @Test
    void itActsOnHighestWeightNAsNTimesNPlusTwo() {
        for (int n = 0; n <= 8; n++) {
            PbwBasis ideal = Casimir.annihilator(n);
            assertThat(ideal.normalMonomials().dimension()).contains(BigInteger.valueOf(n + 1));
            assertThat(ideal.remainder(Casimir.ELEMENT.toEngine())).hasToString(String.valueOf(n * (n + 2)));
        }
    }

    @Test
    void itCommutesWithMoreThanTheGenerators() {
        var element = Sl2Algebra.parse("(e + f^2 + h)^3");
        assertThat(Casimir.ELEMENT.times(element)).isEqualTo(element.times(Casimir.ELEMENT));
        assertThat(Sl2Algebra.h.times(element)).isNotEqualTo(element.times(Sl2Algebra.h));
    }
}
