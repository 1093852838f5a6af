package dev.fletch.engine.homology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.quiver.Vertex;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimpleResolutionsTest {
    private static Completion basis(String text, int degree) {
        return Groebner.complete(
                Declaration.parse(text).presentation(), Limits.none().withMaxDegree(degree));
    }

    @Test
    void theKroneckerQuiverIsHereditary() {
        SimpleResolutions found = SimpleResolutions.of(basis("arrows: a: 1 -> 2, b: 1 -> 2", 9), 5, Limits.none());
        assertThat(found.vertices().stream().map(found::betti).toList()).hasToString("[[[1, 0], [0, 2]], [[0, 1]]]");
        assertThat(found.terms(found.vertices().get(0))).hasToString("[{1=1}, {2=2}]");
        assertThat(found.globalDimension()).contains(new HomologicalDimension.Finite(1));
        assertThat(found.stop()).isEmpty();
    }

    // With radical square zero, step n has a summand for each path of length n.
    @Test
    void aLimitLeavesTheSameFinishedStepsOfEachModule() {
        Completion basis = basis(
                "arrows: a: 1 -> 2, b: 1 -> 2, c: 2 -> 1, d: 2 -> 1\n"
                        + "relations: a*c, a*d, b*c, b*d, c*a, c*b, d*a, d*b",
                9);
        SimpleResolutions found =
                SimpleResolutions.graded(basis, 60, Limits.none().withMaxSteps(50_000));
        assertThat(found.stop()).contains(Stop.STEPS);
        assertThat(found.globalDimension()).isEmpty();
        assertThatThrownBy(found::orThrow).isInstanceOf(StoppedException.class);
        List<BettiTable> tables = found.vertices().stream()
                .map(simple -> found.bettiTable(simple).orElseThrow())
                .toList();
        assertThat(tables).hasSize(2).containsOnly(tables.get(0));
        assertThat(tables.get(0).totals()).startsWith(1, 2, 4, 8);
    }

    // The tips x*y^n*x never end, but the one relation leaves global dimension 2, so 1/H = 1 - 2t + t^2.
    @Test
    void aPartialBasisGivesTheSummandsUpToItsDegree() {
        SimpleResolutions found =
                SimpleResolutions.of(basis("generators: x, y\nrelations: x^2 - x*y", 6), 9, Limits.none());
        Vertex only = found.vertices().get(0);
        assertThat(found.orThrow().betti(only)).hasToString("[[1], [2], [1]]");
        assertThat(found.maxDegree()).hasValue(6);
        assertThat(found.stop()).contains(Stop.DEGREE);
    }
}
