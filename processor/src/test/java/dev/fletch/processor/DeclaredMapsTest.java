package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeclaredMapsTest {
    static final String QUATERNIONS = """
            @QuiverAlgebra(generators = "j, i", relations = "i^2 = -1, j^2 = -1, j*i = -i*j")
            interface Quaternions {}
            @AlgebraMap(from = Quaternions.class, to = Quaternions.class, images = "i -> -i, j -> -j", reverses = true)
            interface Conjugate {}
            """;

    @TempDir
    Path folder;

    @Test
    void generatedMapsApplyToGeneratedElements() throws Throwable {
        new Build(folder)
                .declare(QUATERNIONS + """
                        @QuiverAlgebra(arrows = "a: u -> v") interface Line {}
                        @AlgebraMap(from = Line.class, to = Line.class, images = {"u -> v", "v -> u, a -> 2*a"},
                            reverses = true)
                        interface Mirror {}
                        @QuiverAlgebra(pbw = "e, f, h", commutation = "[e, f] = h, [h, e] = 2*e, [h, f] = -2*f")
                        interface Sl2 {
                            @MatrixMap(from = Sl2.class,
                                images = "e -> [[0, 1], [0, 0]], f -> [[0, 0], [1, 0]], h -> [[1, 0], [0, -1]]")
                            interface Spin {}
                        }
                        """)
                .program("QuaternionsAlgebra", """
                        assertThat(ConjugateMap.apply(parse("1 + 2*i + 3*i*j"))).isEqualTo(parse("1 - 2*i - 3*i*j"));
                        assertThat(ConjugateMap.map().kernelBasis()).isEmpty();
                        assertThat(MirrorMap.apply(LineAlgebra.a)).isEqualTo(LineAlgebra.parse("2*a"));
                        assertThat(MirrorMap.apply(LineAlgebra.parse("u + a"))).isEqualTo(LineAlgebra.parse("v + 2*a"));
                        assertThat(Sl2_SpinMap.apply(Sl2Algebra.parse("2*e*f + 2*f*e + h^2")))
                                .hasToString("[[3, 0], [0, 3]]");
                        """)
                .compileClean()
                .run();
    }

    @Test
    void eachFaultyMapHasOneErrorAtItsPlace() throws IOException {
        List<Build.Mistake> found = new Build(folder).declare(QUATERNIONS + """
                        @AlgebraMap(from = Quaternions.class, to = Quaternions.class, images = "i -> j, j -> j")
                        interface Fold {}
                        @AlgebraMap(from = Quaternions.class, to = Quaternions.class, images = {"i -> i", "j -> k"})
                        interface Slip {}
                        @AlgebraMap(from = String.class, to = Quaternions.class) interface Stray {}
                        @QuiverAlgebra(generators = "z", relations = "z^60") interface Nil {}
                        @QuiverAlgebra(generators = "x, y") interface Free {}
                        @AlgebraMap(from = Nil.class, to = Free.class, images = "z -> x + y", maxSteps = 9999)
                        interface Huge {}
                        @MatrixMap(from = Quaternions.class, images = "i -> [[0, 1], [-1, 0]], j -> [[0, 1], [1, 0]]")
                        interface Real {}
                        @Formulas(maps = Fold.class) interface Uses {}
                        """).mistakes();
        assertThat(found).hasSize(5);
        assertThat(found.get(0).message()).contains("[Fold]", "\"j*i = -i*j\", that is j*i + i*j, goes to -2");
        assertThat(found.get(1).pointsAt()).isEqualTo("\"j -> k\"");
        assertThat(found.get(2).message()).contains("java.lang.String has no @QuiverAlgebra");
        assertThat(found.get(3).message()).contains("9999 steps", "maxSteps");
        assertThat(found.get(4).message()).contains("j^2 = -1", "[[2, 0], [0, 2]]");
    }

    @Test
    void aLibrarysAlgebrasMapsAndSpansServeALaterCompilation() throws Throwable {
        Build library = new Build(folder.resolve("library"));
        library.write("resources/lib/pairs.quiver", "generators: i\nrelations: i^2 = -1\n");
        library.source("lib/Numbers.java", """
                        package lib;
                        import dev.fletch.dsl.*;
                        public interface Numbers {
                            @QuiverAlgebra(file = "pairs.quiver") interface Pairs {}
                            @AlgebraMap(from = Pairs.class, to = Pairs.class, images = "i -> -i") interface Bar {}
                            @Span(of = Pairs.class, basis = "1, i") record Complex(double re, double im) {}
                        }
                        """).compileClean();
        Build application = new Build(folder);
        application.libraries.addAll(List.of(library.classes, library.folder.resolve("resources")));
        application
                .declare(QUATERNIONS + """
                        @AlgebraMap(from = lib.Numbers.Pairs.class, to = Quaternions.class, images = "i -> j")
                        interface Embed {}
                        @Formulas(maps = {lib.Numbers.Bar.class, Embed.class, Conjugate.class},
                            identities = "Embed(Bar(z)) = Conjugate(Embed(z)), Embed(z*i) = Embed(z)*j")
                        interface Mixed {
                            @Span(of = Quaternions.class, basis = "i, i*j") record Plane(double x, double z) {}
                            @Formula("i*Embed(Bar(z))") Plane turn(lib.Numbers.Complex z);
                        }
                        """)
                .program("MixedFormulas", """
                        assertThat(turn(new lib.Numbers.Complex(2, 3))).isEqualTo(new Mixed.Plane(2, -3));
                        assertThat(EmbedMap.apply(lib.Numbers_PairsAlgebra.i)).isEqualTo(QuaternionsAlgebra.j);
                        """)
                .compileClean()
                .run();
    }

    @Test
    void anAlgebraFromTheFirstReleaseIsReadFromItsGeneratedClass() throws Throwable {
        Build build = new Build(folder);
        build.libraries.add(Path.of("src/test/resources/format-1/application.jar"));
        build.declare("""
                        interface Dual {}
                        interface Plane {}
                        interface Sl {}
                        @AlgebraMap(from = Plane.class, to = Dual.class, images = "x -> e, y -> 2*e") interface Flat {}
                        @Span(of = Sl.class, basis = "e, f, h") record Lie(double e, double f, double h) {}
                        @Formulas interface Brackets { @Formula("[a, b]") Lie bracket(Lie a, Lie b); }
                        """).program("BracketsFormulas", """
                        assertThat(FlatMap.apply(PlaneAlgebra.parse("1 + x + y + x*y"))).hasToString("3*e + 1");
                        assertThat(bracket(new Lie(1, 0, 1), new Lie(1, 1, 0))).isEqualTo(new Lie(2, -2, 1));
                        """).compileClean().run();
    }
}
