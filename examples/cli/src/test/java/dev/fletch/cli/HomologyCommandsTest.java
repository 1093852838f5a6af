package dev.fletch.cli;

import static dev.fletch.cli.Runs.text;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HomologyCommandsTest {
    private static final String KRONECKER = "arrows: a: 1 -> 2, b: 1 -> 2\n";

    @Test
    void theKroneckerQuiverIsHereditary() {
        assertThat(text(0, KRONECKER, "resolve --length 3 --json"))
                .contains("\"betti\":[[[1,0],[0,2]],[[0,1]]],\"globalDimension\":1");
        assertThat(text(0, KRONECKER, "resolve")).contains("  step  0  1\n  P(1)  1  .\n  P(2)  .  2\n");
        assertThat(text(0, KRONECKER, "hochschild --length 2 --json")).contains("\"dimensions\":[1,3,0]");
    }

    @Test
    void aLengthThatIsReachedIsNoProof() {
        assertThat(text(0, KRONECKER, "resolve --length 0 --json")).contains("\"globalDimension\":null");
        assertThat(text(0, "generators: x\nrelations:\n x^2", "resolve --length 0 --json"))
                .contains("\"globalDimension\":\"infinite\"", "\"proof\"");
    }

    @Test
    void theZeroAlgebraHasNoSimplesAndNoCohomology() {
        String zero = "generators: x\nrelations:\n 1";
        assertThat(text(0, zero, "resolve --json")).contains("\"betti\":[],\"globalDimension\":0");
        assertThat(text(0, zero, "hochschild --json")).contains("\"dimensions\":[0,0,0]");
    }

    @Test
    void anInfiniteBasisGivesTheTableUpToTheDegree() {
        assertThat(text(0, "generators: x, y\nrelations:\n x*y*x = y*x*y", "resolve --max-degree 7 --graded --json"))
                .contains(
                        "\"complete\":false",
                        "\"graded\":[[{\"0\":1},{\"1\":2},{\"3\":1}]]",
                        "\"globalDimension\":null");
    }

    @Test
    void aDegreeLimitCutsTheResolutionOfAFiniteBasisToo() {
        String hypersurface = "generators: x, y\nrelations:\n x*y = y*x\n y^3";
        assertThat(text(0, hypersurface, "resolve --length 9 --max-degree 5 --json"))
                .contains("\"complete\":false", "\"betti\":[[[1],[2],[2],[2],[1]]]");
    }

    @Test
    void whatCannotBeResolvedIsRefusedWithTheReason() {
        assertThat(text(2, "generators: x\nrelations:\n x^2 = x^3", "resolve")).contains("admissible");
        assertThat(text(2, "generators: x", "hochschild")).contains("no power of x is zero");
        assertThat(text(2, KRONECKER, "resolve --length=-1")).contains("--length");
    }
}
