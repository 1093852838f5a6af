package dev.fletch.engine.automaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NormalPathsTest {
    private static final Quiver XY = Quiver.free("x", "y");
    private static final Quiver BRIDGE = Quiver.builder()
            .arrow("w", "u", "u")
            .arrow("x", "u", "v")
            .arrow("y", "v", "u")
            .arrow("z", "v", "v")
            .build();

    private static NormalPaths avoiding(Quiver quiver, String... words) {
        return NormalPaths.avoiding(
                quiver, Arrays.stream(words).map(word -> path(quiver, word)).toList());
    }

    private static Path path(Quiver quiver, String word) {
        return quiver.path(word.chars()
                .map(c -> quiver.find(Character.toString(c)).orElseThrow().arrowIndex(0))
                .toArray());
    }

    @Test
    void perlingsExample24HasTwentyPaths() {
        NormalPaths paths = avoiding(BRIDGE, "ww", "xy", "zz", "xzy");
        assertThat(paths.stream().map(path -> path.toString().replace("*", "")))
                .containsExactlyInAnyOrder(
                        "u v w wx wxz x xz z zy zyw zywx zywxz zyx zyxz y yw ywx ywxz yx yxz".split(" ", -1));
        assertThat(paths.dimension()).contains(BigInteger.valueOf(20));
        assertThat(paths.cartan().orElseThrow()).hasToString("[[2, 4], [4, 10]]");
        assertThat(paths.hilbertSeries()).hasToString("2 + 4*t + 5*t^2 + 5*t^3 + 3*t^4 + t^5");
        assertThat(paths.cycles()).isEmpty();
        assertThat(paths.witness()).isEmpty();
    }

    @Test
    void perlingsExample22LosesItsCyclesOneRelationAtATime() {
        assertThat(avoiding(XY, "xx").hilbertSeries()).hasToString("(1 + t)/(1 - t - t^2)");
        assertThat(avoiding(XY, "xx").growth()).isEmpty();
        assertThat(avoiding(XY, "xx").cycles().map(Path::toString)).containsExactlyInAnyOrder("y", "x*y");
        assertThat(avoiding(XY, "xx", "yy").hilbertSeries()).hasToString("(1 + t)/(1 - t)");
        assertThat(avoiding(XY, "xx", "yy").growth()).hasValue(1);
        assertThat(avoiding(XY, "xx", "yy").cycles().map(Path::toString))
                .singleElement()
                .isIn("x*y", "y*x");
        assertThat(avoiding(XY, "xx", "yy", "xy").dimension()).contains(BigInteger.valueOf(4));
    }

    @Test
    void perlingsExample11KeepsTheCycleXzy() {
        NormalPaths paths = avoiding(BRIDGE, "www", "xyxyxy", "zzz");
        assertThat(paths.contains(path(BRIDGE, "xzy".repeat(9)))).isTrue();
        assertThat(paths.hilbertSeries().coefficients(11))
                .hasToString("[2, 4, 8, 14, 26, 48, 87, 158, 287, 522, 950, 1728]");
    }

    @Test
    void aPolynomialRingGrowsWithItsNumberOfVariables() {
        NormalPaths paths = avoiding(Quiver.free("x", "y", "z"), "xy", "xz", "yz");
        assertThat(paths.growth()).hasValue(3);
        assertThat(paths.hilbertSeries()).hasToString("1/(1 - 3*t + 3*t^2 - t^3)");
    }

    @Test
    void aDenominatorWithLargeCoefficientsIsLiftedFromSeveralPrimes() {
        int n = 80;
        Quiver quiver = Quiver.free(IntStream.range(0, n).mapToObj(i -> "x" + i).toList());
        List<Path> tips = new ArrayList<>();
        List<BigInteger> binomials = new ArrayList<>(List.of(BigInteger.ONE));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                tips.add(quiver.path(j, i));
            }
            binomials.add(binomials.get(i).multiply(BigInteger.valueOf(i - n)).divide(BigInteger.valueOf(i + 1)));
        }
        HilbertSeries series = NormalPaths.avoiding(quiver, tips).hilbertSeries();
        assertThat(series.numerator()).containsExactly(BigInteger.ONE);
        assertThat(series.denominator()).isEqualTo(binomials);
    }

    @Test
    void theZeroAlgebraHasNoPaths() {
        NormalPaths paths =
                NormalPaths.avoiding(XY, List.of(XY.path(XY.vertices().get(0))));
        assertThat(paths.dimension()).contains(BigInteger.ZERO);
        assertThat(paths.stream()).isEmpty();
        assertThat(paths.hilbertSeries()).hasToString("0");
        assertThat(paths.cartan().orElseThrow()).hasToString("[[0]]");
    }

    @Test
    void aTipOfLengthOneHundredThousandNeedsNoDeepStack() {
        NormalPaths paths = avoiding(Quiver.free("x"), "x".repeat(100_000));
        assertThat(paths.dimension()).contains(BigInteger.valueOf(100_000));
        assertThat(paths.hilbertSeries().numerator()).hasSize(100_000).containsOnly(BigInteger.ONE);
    }

    @Test
    void aLargeAutomatonGivesTheSeriesOfASmallOneWithTheSamePaths() {
        // Each normal word of length 22 is followed by yy, which is a tip already.
        List<Path> tips = new ArrayList<>(List.of(path(XY, "yy")));
        avoiding(XY, "yy").stream(22).filter(p -> p.length() == 22).forEach(p -> tips.add(p.times(tips.get(0))));
        NormalPaths paths = NormalPaths.avoiding(XY, tips);
        assertThat(paths.automaton().size()).isGreaterThan(100_000);
        assertThat(paths.hilbertSeries()).hasToString("(1 + t)/(1 - t - t^2)");
        assertThat(paths.cycles().limit(3)).hasSize(3);
    }

    @Test
    void theStreamIsLazyWithinALength() {
        Quiver wide =
                Quiver.free(IntStream.range(0, 1000).mapToObj(i -> "x" + i).toList());
        assertThat(NormalPaths.avoiding(wide, List.of()).stream()
                        .skip(1_001_001)
                        .findFirst())
                .contains(wide.path(0, 0, 0));
    }

    @Test
    void limitsStopTheSeries() {
        NormalPaths paths = avoiding(XY, "x".repeat(5000));
        assertThatThrownBy(() -> paths.hilbertSeries(Limits.none().withMaxSteps(100_000)))
                .isInstanceOf(StoppedException.class);
    }

    @Test
    void aPathOfAnotherQuiverIsRefused() {
        assertThatThrownBy(() -> avoiding(XY, "xx").contains(path(BRIDGE, "z"))).isInstanceOf(InputException.class);
    }
}
