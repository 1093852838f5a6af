package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamesTest {
    private static final String AWKWARD = """
            class, class_, _, in, fun, object, true, null, var, record, yield, α, Α, β₁, x', ж, 𝔸, é, e, $, a$b, $L,
            u, U, ab, AB, 1, 01, S, T, R, Element, element, ELEMENT, Path, Mixed, Specialised, KERNEL, MODULUS,
            Kernel, Value, value, List, String, Object, Override, Scalar, QuotientAlgebra, MyAlgebra, My, java, dev,
            app, parse, algebra, one, zero, arrow, vertex, index, source, a, b, c, c0, IndexOutOfBoundsException
            """;

    @TempDir
    Path folder;

    private static String block(String text) {
        return "\"\"\"\n" + text + "\"\"\"";
    }

    @Test
    void anyNameCanBeAVertexOnAnyFileSystem() throws Throwable {
        Build build = new Build(folder)
                .declare("@QuiverAlgebra(doubles = true, arrows = \"go: class -> α\", vertices = " + block(AWKWARD)
                        + ") interface My {}")
                .source("app/Main.java", """
                        package app;
                        import static app.MyAlgebra.*;
                        public class Main {
                            public static void main(String[] arguments) {
                                Arrow<Class_, Alpha> typed = go;
                                Vertex<U_> capital = U;
                                Vertex<V01> numbered = v01;
                                String all = "" + class__ + class_ + __ + β1 + xPrime + a$b + KERNEL + Object + in;
                                org.assertj.core.api.Assertions.assertThat(all)
                                        .isEqualTo("classclass__β₁x'a$bKERNELObjectin");
                            }
                        }
                        """)
                .compileClean();
        build.run();
        try (Stream<Path> files = Files.list(build.classes.resolve("app"))) {
            assertThat(files.map(file -> file.getFileName().toString().toLowerCase(Locale.ROOT)))
                    .doesNotHaveDuplicates()
                    .allMatch(name -> name.matches("\\p{ASCII}+"));
        }
    }

    @Test
    void anyNameCanBeAnArrow() throws Throwable {
        StringBuilder arrows = new StringBuilder();
        for (String name : AWKWARD.replace("1, 01, ", "").strip().split(",\\s+", -1)) {
            arrows.append(name).append(": from -> to\n");
        }
        new Build(folder)
                .declare("@QuiverAlgebra(field = \"GF(5)\", arrows = " + block(arrows.toString()) + ") interface My {}")
                .program("MyAlgebra", "assertThat(from.times(java).plus(Element)).hasToString(\"Element + java\");")
                .compileClean()
                .run();
    }

    @Test
    void nestedTypesAndTheDefaultPackageWork() {
        Build build = new Build(folder).source("Outer.java", """
                        import dev.fletch.dsl.QuiverAlgebra;
                        class Outer {
                            @QuiverAlgebra(generators = "x", relations = "x^2") private static class Dual {}
                            enum Inner { ONE; @QuiverAlgebra(generators = "y") record Line() {} }
                            Object both = Outer_DualAlgebra.x + "" + Outer_Inner_LineAlgebra.y;
                        }
                        class String {}
                        class List {}
                        """);
        assertThat(build.compileClean().classes.resolve("Outer_DualAlgebra.class"))
                .exists();
    }

    @Test
    void theOutputIsTheSameInEveryLocaleAndItsJavadocIsValid() throws IOException {
        String declaration = "@QuiverAlgebra(doubles = true, arrows = \"ι: i -> I, j: I -> i\","
                + " relations = \"ι*j = 1/3*i\") interface My {}";
        Build first = new Build(folder.resolve("first")).declare(declaration);
        first.options.add("-Xdoclint:all,-missing");
        String expected = first.compileClean().generated("MyAlgebra");
        Locale saved = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(new Build(folder.resolve(tag))
                                .declare(declaration)
                                .compileClean()
                                .generated("MyAlgebra"))
                        .isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(saved);
        }
    }
}
