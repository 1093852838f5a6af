package dev.fletch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfiniteBasesTest {
    private static final String PLANE = """
            generators: B, A, b, a
            relations: a*A = 1, A*a = 1, b*B = 1, B*b = 1, b*a = a*b
            elements: B^7*a^9*b^2*A^3
            """;

    @Test
    void aRegularBasisAnswersAsAWholeOneButIsNotListedAsOne(@TempDir Path folder) {
        Path file = folder.resolve("plane.basis");
        assertThat(Runs.json(0, PLANE, "basis --save " + file)).contains("'complete':false", "'regular':");
        assertThat(Runs.json(0, PLANE, "reduce --load " + file)).contains("'complete':true", "a^6*B^5");
        assertThat(Runs.json(0, PLANE, "info")).contains("'complete':true", "'growth':2", "'proof':");
        assertThat(Runs.text(0, PLANE, "draw --automaton --to dot")).startsWith("digraph");
    }

    @Test
    void homogeneousRelationsAreCompletedOnDemand() {
        assertThat(Runs.json(0, "generators: x, y\nrelations: x^2 + x*y\nelements: x^31", "reduce"))
                .contains("'complete':true", "['x*y^30']");
    }
}
