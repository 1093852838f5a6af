package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The files under format-1 are what release 0.1.0 generated from Declarations.txt, and application.jar is those
 * compiled against it. They stand for users' sources and jars, and are never regenerated.
 */
class FirstFormatTest {
    private static final Path FIXTURES = Path.of("src/test/resources/format-1");

    private static void checkResults(URLClassLoader loader) throws ReflectiveOperationException, IOException {
        try (loader) {
            List<?> results =
                    (List<?>) loader.loadClass("app.Use").getMethod("results").invoke(null);
            assertThat(results)
                    .map(Object::toString)
                    .containsExactly(
                            "2*a + 2*b",
                            "2*u",
                            "0.5 - 0.25*e",
                            "2.0",
                            "e*f - h",
                            "y^2*x^18 + 1",
                            "y*x",
                            "-y",
                            "1.0*x^2 + 1.5*y*x + 1.0*y^2",
                            "-1",
                            "x*d^2 - d",
                            "x*y^2",
                            "(q - 1)*s + q");
        }
    }

    @Test
    void itsSourcesAndResourcesStillCompileAndRun(@TempDir Path folder) throws Exception {
        Build build = new Build(folder).source("app/Use.java", Files.readString(FIXTURES.resolve("Use.txt")));
        for (String name : List.of("Two", "Dual", "Sl", "Torus", "Plane", "Weyl", "Cut", "Hecke")) {
            build.source("app/" + name + "Algebra.java", Files.readString(FIXTURES.resolve(name + "Algebra.txt")));
        }
        for (String name : List.of("TorusAlgebra.fletch", "PlaneAlgebra.fletch", "hecke.quiver")) {
            build.write("resources/app/" + name, Files.readString(FIXTURES.resolve(name)));
        }
        checkResults(build.compileClean().loader());
    }

    @Test
    void itsBinariesStillLinkAndRun() throws Exception {
        URL[] jar = {FIXTURES.resolve("application.jar").toUri().toURL()};
        checkResults(new URLClassLoader(jar, FirstFormatTest.class.getClassLoader()));
    }
}
