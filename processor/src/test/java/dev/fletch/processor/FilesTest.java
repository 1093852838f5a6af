package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.dsl.Verify;
import dev.fletch.engine.Limits;
import java.io.File;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    private static final String FROM_FILE = "@QuiverAlgebra(file = \"ring.quiver\") interface Ring {}";

    // The rules of this algebra are too long for the source.
    private static final String LARGE = "@QuiverAlgebra(generators = \"x, y\", relations = \"x^30, y^30, x*y = -y*x\")";

    @TempDir
    Path folder;

    @Test
    void mistakesInAFileGiveItsLines() throws IOException {
        Build build = new Build(folder).declare(FROM_FILE);
        build.write("resources/app/ring.quiver", "generators: x\n\nrelations:\n  x^2\n  x*k\n  x +\n");
        List<Build.Mistake> found = build.mistakes();
        assertThat(found).hasSize(2).allMatch(mistake -> mistake.pointsAt().equals("\"ring.quiver\""));
        assertThat(found.get(0).message()).contains("app/ring.quiver:5:5:", "x*k");
        assertThat(found.get(1).message()).contains("app/ring.quiver:6:");
    }

    @Test
    void aFileThatCannotBeUsedIsRefused() throws IOException {
        Build build = new Build(folder).declare("""
                @QuiverAlgebra(file = "absent.quiver") interface A {}
                @QuiverAlgebra(file = "../ring.quiver") interface B {}
                @QuiverAlgebra(file = "ring.quiver", relations = "x") interface C {}
                @QuiverAlgebra(file = "/keys.quiver") interface D {}
                """);
        build.write("resources/ring.quiver", "generators: x\n");
        build.write("resources/keys.quiver", "generators: x\nrelatoins: x\n");
        List<Build.Mistake> found = build.mistakes();
        assertThat(found.get(0).message()).contains("app/absent.quiver or absent.quiver", "-Afletch.resources");
        assertThat(found.get(1).message()).contains("name of a resource");
        assertThat(found.get(2).message()).contains("Both file and relations");
        assertThat(found.get(3).message()).contains("keys.quiver:2");
    }

    @Test
    void anOptionFindsAFileAndAnAttributeOverridesItsField() throws Throwable {
        Build build = new Build(folder)
                .declare("@QuiverAlgebra(file = \"ring.quiver\", field = \"GF(3)\") interface Ring {}")
                .program("RingAlgebra", "assertThat(x.pow(2)).hasToString(\"-1\");");
        build.write("elsewhere/ring.quiver", "field: Q\ngenerators: x\nrelations: x^2 = 2\n");
        build.options.add("-Afletch.resources=" + folder.resolve("elsewhere"));
        build.compileClean().run();
    }

    @Test
    void aClassRefusesToLoadBesideAFileThatHasChanged() throws Throwable {
        Build build =
                new Build(folder).declare(FROM_FILE).program("RingAlgebra", "assertThat(dimension()).isEqualTo(2);");
        build.write("resources/ring.quiver", "generators: x\nrelations: x^2\n");
        build.compileClean();
        build.write("resources/ring.quiver", "generators: x\r\nrelations: x^2\r\n");
        build.run();
        build.write("resources/ring.quiver", "generators: x\nrelations: x^3\n");
        assertThatThrownBy(build::run).rootCause().hasMessageContainingAll("ring.quiver", "stale");
    }

    @Test
    void aMissingOrForeignTableIsNoticed() throws IOException {
        Build build = new Build(folder)
                .declare(LARGE + " interface Ring {}")
                .program("RingAlgebra", "one();")
                .compileClean();
        Path table = build.classes.resolve("app/RingAlgebra.fletch");
        Files.writeString(table, Files.readString(table).replace("scalar -1", "scalar -2"));
        assertThatThrownBy(build::run).rootCause().hasMessageContaining("rebuild both");
        Files.delete(table);
        assertThatThrownBy(build::run).rootCause().hasMessageContaining("RingAlgebra.fletch is missing");
    }

    @Test
    void aNamedModuleReadsItsTablesWithoutOpeningAPackage() throws Exception {
        Path engine = Build.jar(Limits.class, folder.resolve("dev.fletch.engine.jar"));
        Path dsl = Build.jar(Verify.class, folder.resolve("dev.fletch.dsl.jar"));
        Build build = new Build(folder)
                .source("module-info.java", "module app { requires dev.fletch.dsl; exports api; }")
                .source("app/Ring.java", "package app; import dev.fletch.dsl.*; " + LARGE + " interface Ring {}")
                .source("api/Api.java", """
                        package api;
                        public class Api {
                            public static String product() { return app.RingAlgebra.x.times(app.RingAlgebra.y) + ""; }
                        }
                        """);
        build.options.addAll(List.of("--module-path", engine + File.pathSeparator + dsl));
        assertThat(build.compile()).as("%s", build.notes()).isTrue();
        Configuration modules = ModuleLayer.boot()
                .configuration()
                .resolve(ModuleFinder.of(engine, dsl, build.classes), ModuleFinder.of(), Set.of("app"));
        ClassLoader loader = ModuleLayer.boot()
                .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
                .findLoader("app");
        assertThat(loader.loadClass("api.Api").getMethod("product").invoke(null))
                .isEqualTo("-y*x");
    }

    @Test
    void theProcessorIsIsolatingForGradle() throws IOException {
        // Other processors on the class path have a file of this name too.
        assertThat(Path.of("src/main/resources/META-INF/gradle/incremental.annotation.processors"))
                .hasContent(FletchProcessor.class.getName() + ",isolating");
    }
}
