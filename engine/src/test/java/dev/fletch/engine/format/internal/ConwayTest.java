package dev.fletch.engine.format.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConwayTest {
    // The minimal polynomials that Singular 4.3.1 prints for its finite fields.
    @Test
    void polynomialsAreThoseOfSingular() {
        assertThat(Conway.polynomial(3, 2)).containsExactly(2, 2);
        assertThat(Conway.polynomial(5, 3)).containsExactly(3, 3, 0);
        assertThat(Conway.polynomial(2, 6)).containsExactly(1, 1, 0, 1, 1, 0);
        assertThat(Conway.polynomial(7, 4)).containsExactly(3, 4, 5, 0);
    }

    @ParameterizedTest
    @CsvSource({"2,1", "3,2", "7,3", "41,6", "191,19", "2147483647,7"})
    void rootsAreTheLeastPrimitiveOnes(int prime, int root) {
        assertThat(Conway.primitiveRoot(prime)).isEqualTo(root);
    }
}
