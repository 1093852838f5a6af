package dev.fletch.examples.tour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.dsl.Fletch;
import dev.fletch.engine.Limits;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(printed, true, UTF_8);

    private String run(int status, String... words) {
        printed.reset();
        assertThat(Examples.run(List.of(words), out, out)).isEqualTo(status);
        return printed.toString(UTF_8).replaceAll(" +", " ");
    }

    @Test
    void theTourShowsKnownValues() {
        // With rank n = 8 and Coxeter number h = 30, the dimension is n*h*(h + 1)/6 and the top degree is h - 2.
        assertThat(run(0))
                .containsSubsequence(
                        "dimension 20",
                        "w*w - x*y x*y",
                        "dimension infinite",
                        "dimension " + 8 * 30 * 31 / 6,
                        "longest path 28")
                .containsPattern("witness (a\\*b|b\\*a),");
    }

    @Test
    void eachExampleRunsByName() {
        assertThat(run(0, "robot", "90", "0", "90")).contains("0.4000 0.8000");
        assertThat(run(0, "robot")).contains("0.7000");
        assertThat(run(0, "rotation")).contains("x=3.0, y=1.0, z=2.0");
        // The offset (1, 1, 0) from the centre is scaled by the squared radius over its own square.
        assertThat(run(0, "spheres")).contains("to (3.0, 3.0, 1.0)");
        assertThat(run(0, "derivatives")).contains("value=-0.5, slope=2.0");
        assertThat(run(0, "knot"))
                .contains("(b*a*b)^-1 is trivial", "b^-1 is not trivial", "a^-4 is not trivial", "-1000 is trivial");
        assertThat(run(0, "coxeter")).contains("bcb = b*c*b, of length 3, the same as cbc", "ababab = 1");
        assertThat(run(0, "casimir")).contains("C*e - e*C = 0", "dimension 5, C acts as 24");
        assertThat(run(0, "hecke", "3")).contains("dimension 6", "/q = 1", "(q^3 + 2*q^2 + 2*q + 1)*x");
        assertThat(run(0, "--help")).contains("Usage");
    }

    @Test
    void badArgumentsAreExplained() {
        assertThat(run(2, "nothing")).contains("no example called nothing", "Usage");
        assertThat(run(2, "robot", "1")).contains("three angles");
        assertThat(run(2, "robot", "1", "2", "up")).contains("Expected numbers");
        assertThat(run(2, "robot", "1", "2", "NaN")).contains("finite");
        assertThat(run(2, "coxeter", "abd")).contains("found d");
        assertThat(run(2, "hecke", "99")).contains("found 99");
    }

    @Test
    void anApplicationNeedsNeitherKotlinNorRingsNorTheProcessor() throws Exception {
        URL[] path = Stream.of(Examples.class, Fletch.class, Limits.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader alone = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> alone.loadClass("kotlin.Unit")).isInstanceOf(ClassNotFoundException.class);
            Method run = alone.loadClass(Examples.class.getName())
                    .getDeclaredMethod("run", List.class, PrintStream.class, PrintStream.class);
            run.setAccessible(true);
            for (String name : List.of("tour", "robot", "coxeter", "casimir")) {
                assertThat(run.invoke(null, List.of(name), out, out)).isEqualTo(0);
            }
            assertThat(run.invoke(null, List.of("hecke"), out, out)).isEqualTo(2);
            assertThat(printed.toString(UTF_8)).contains("1240", "cc.redberry:rings");
        }
    }
}
