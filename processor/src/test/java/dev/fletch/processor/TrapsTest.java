package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Declarations that would otherwise compile to something that was not meant, or hide their mistake. */
class TrapsTest {
    @TempDir
    Path folder;

    @Test
    void aCollapseIsAWarningUnlessItIsClaimed() {
        Build build = new Build(folder).declare("""
                @QuiverAlgebra(generators = "x, y", relations = "[x, y] = 1, x^2") @Verify(identities = "x = y")
                interface Collapsed {}
                @QuiverAlgebra(pbw = "x, d", commutation = "[d, x] = 1", relations = "x") interface Simple {}
                @QuiverAlgebra(arrows = "a: u -> u, b: v -> v, c: w -> w", relations = "a = u, a^2, b = v, b^2")
                @Verify(identities = "u = 0") interface Partly {}
                @QuiverAlgebra(generators = "x", relations = "x, x - 1") @Verify(dimension = 0) interface Meant {}
                @QuiverAlgebra(generators = "x", relations = "x, x - 1") @Verify(identities = "1 = 0") interface Too {}
                """);
        assertThat(build.compile()).isTrue();
        assertThat(build.notes())
                .satisfiesExactly(
                        first -> assertThat(first).contains("[Collapsed]", "algebra to zero", "dimension = 0"),
                        second -> assertThat(second).contains("[Simple]", "algebra to zero"),
                        third -> assertThat(third).contains("[Partly]", "the vertex v zero", "\"v = 0\""));
    }

    @Test
    void aLocalTypeIsCheckedAndGetsNoClass() throws IOException {
        Build build = new Build(folder).declare("""
                @QuiverAlgebra(generators = "x") interface Top {}
                class Outer {
                    void method() {
                        @QuiverAlgebra(generators = "x", relations = "x^3") @Verify(dimension = 4) interface Local {}
                        @Span(of = Top.class, basis = "x, 2*x") record Twice(double a, double b) {}
                        new Object() {
                            @QuiverAlgebra(file = "two.quiver") @Verify(dimension = 2) class Inner {}
                        };
                    }
                }
                """);
        build.write("resources/two.quiver", "generators: x\nrelations: x^2");
        List<Build.Mistake> found = build.mistakes();
        assertThat(found).extracting(Build.Mistake::pointsAt).containsExactly("4", "\"x, 2*x\"");
        assertThat(found.get(0).message()).isEqualTo("[Local] @Verify(dimension = 4) is false: the dimension is 3");
        assertThat(build.notes())
                .filteredOn(note -> note.contains("local type"))
                .hasSize(3);
        assertThat(folder.resolve("classes/app/InnerAlgebra.java")).doesNotExist();
    }

    @Test
    void usesOfAFaultyDeclarationAddNoErrors() throws IOException {
        List<Build.Mistake> found = new Build(folder).declare("""
                import static app.SlipAlgebra.*;
                import static app.SlipAlgebra.a;
                import static app.SlipAlgebra.a2;
                import static app.NamesAlgebra.y;
                import static app.FalseAlgebra.parse;
                import static app.CopyMap.apply;
                import static app.SquaresFormulas.square;
                import app.SoundAlgebra.Accumulator;
                @QuiverAlgebra(arrows = "a[1..2]: u -> v", relations = {"a1", "a3"}) interface Slip {}
                @QuiverAlgebra(arrows = {"x: p q", "y: p -> q"}) interface Names {}
                @QuiverAlgebra(generators = "x") @Verify(finite = true) interface False {}
                @QuiverAlgebra(file = "absent.quiver") interface Absent {}
                @QuiverAlgebra(generators = "x") interface Sound {}
                @AlgebraMap(from = False.class, to = False.class, images = "x -> x") interface Copy {}
                @Span(of = Sound.class, basis = "x") record Linear(double x) {}
                @Formulas interface Squares { @Formula("a*a") Linear square(Linear a); }
                class Uses {
                    Element<U, V> f = a(1).plus(a2);
                    NamesAlgebra.Path<NamesAlgebra.P, NamesAlgebra.Q> g = y;
                    FalseAlgebra.Element h(Accumulator sum, AbsentAlgebra.Mixed m) { return parse("x"); }
                }
                """).mistakes();
        assertThat(found)
                .extracting(Build.Mistake::pointsAt)
                .containsExactly("\"a3\"", "\"x: p q\"", "true", "\"absent.quiver\"", "\"a*a\"");
        assertThat(folder.resolve("classes/app/SlipAlgebra.java")).doesNotExist();
    }
}
