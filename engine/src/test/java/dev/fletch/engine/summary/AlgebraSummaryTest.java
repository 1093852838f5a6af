package dev.fletch.engine.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.format.Declaration;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgebraSummaryTest {
    private static AlgebraSummary of(String lines, Limits limits) {
        return AlgebraSummary.of(Declaration.parse(lines.replace(';', '\n')).complete(Limits.none()), limits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arrows: a: 1 -> 2, b: 1 -> 2                 | dimension 4, growth 0, Hilbert series 2 + 2*t
            generators: x, y                             | dimension infinite, growth exponential, Hilbert series 1/(1 - 2*t)
            generators: x, y; relations: x*y - y*x       | dimension infinite, growth 2, Hilbert series 1/(1 - 2*t + t^2)
            pbw: x, d; commutation: d*x = x*d + 1        | dimension infinite, growth 2, Hilbert series 1/(1 - 2*t + t^2)
            pbw: x, y; relations: x^2, y^2               | dimension 4, growth 0, Hilbert series 1 + 2*t + t^2
            generators: x; relations: 1                  | dimension 0, growth 0, Hilbert series 0
            """)
    void aWholeBasisOfEitherKindDecidesEverything(String lines, String expected) {
        AlgebraSummary summary = of(lines, Limits.none());
        assertThat(summary).hasToString(expected);
        assertThat(summary.stop()).isEmpty();
        assertThat(summary.hilbert())
                .isEqualTo(summary.hilbertSeries().orElseThrow().coefficients(11));
        assertThat(summary.cartan(Limits.none()).isEmpty()).isEqualTo(summary.isInfinite());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generators: x, y; relations: x^2 - x*y; max-degree: 3       | [1, 2, 3, 4]
            generators: x, y; relations: x^2 - x*y - y; max-degree: 2   | []
            pbw: x, y; relations: x^2, y^5; max-degree: 3               | []
            """)
    void aPartialBasisClaimsOnlyWhatItProves(String lines, String hilbert) {
        AlgebraSummary summary = of(lines, Limits.none());
        assertThat(summary).hasToString("dimension unknown, growth unknown, Hilbert series unknown");
        assertThat(summary.hilbert()).hasToString(hilbert);
        assertThat(summary.stop()).contains(Stop.DEGREE);
    }

    @Test
    void aPartialBasisThatReachesPastAllNormalPathsProvesTheDimension() {
        AlgebraSummary summary = of("generators: x, y; relations: x^2, y^2, x*y + y*x; max-degree: 2", Limits.none());
        assertThat(summary.basis().isComplete()).isFalse();
        assertThat(summary.dimension()).contains(BigInteger.valueOf(4));
        assertThat(summary.stop()).isEmpty();
    }

    @Test
    void aLimitKeepsWhatCameBeforeTheSeries() {
        AlgebraSummary summary =
                of("generators: x; relations: x^500", Limits.none().withMaxSteps(100));
        assertThat(summary).hasToString("dimension 500, growth 0, Hilbert series unknown");
        assertThat(summary.stop()).contains(Stop.STEPS);
    }
}
