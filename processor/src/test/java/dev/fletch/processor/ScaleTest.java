package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaleTest {
    @TempDir
    Path folder;

    private Build run(CharSequence file, long dimension, String statements) throws Throwable {
        Build build = new Build(folder);
        build.write("resources/large.quiver", file.toString());
        build.declare("@QuiverAlgebra(file = \"large.quiver\") @Verify(dimension = " + dimension + ") interface My {}")
                .program("MyAlgebra", statements)
                .compileClean()
                .run();
        return build;
    }

    @Test
    void fiveHundredVerticesAndThousandsOfArrowsAndRulesMeetNoLimit() throws Throwable {
        // A cyclic cover of k[a, b, c, d] modulo the degree 7: each vertex starts C(10, 4) = 210 normal paths.
        StringBuilder arrows = new StringBuilder("field: GF(32003)\narrows:\n");
        StringBuilder relations = new StringBuilder("relations:\n");
        for (int v = 0; v < 500; v++) {
            for (char x = 'a'; x <= 'd'; x++) {
                arrows.append("  " + x + v + ": " + v + " -> " + (v + 1) % 500 + "\n");
                for (char y = 'a'; y < x; y++) {
                    relations.append("  " + word(v, "" + x + y) + " = " + word(v, "" + y + x) + "\n");
                }
            }
            for (int d = 0; d <= 7; d++) {
                for (int c = 0; d + c <= 7; c++) {
                    for (int b = 0; d + c + b <= 7; b++) {
                        String letters = "d".repeat(d) + "c".repeat(c) + "b".repeat(b) + "a".repeat(7 - d - c - b);
                        relations.append("  " + word(v, letters) + "\n");
                    }
                }
            }
        }
        run(arrows.append(relations), 105_000, """
                assertThat(algebra().basis().elements()).hasSize(63_000);
                assertThat(a499.plus(b499).times(a0.minus(b0))).isEqualTo(parse("a499*a0 - b499*b0"));
                assertThat(basis(v498, v4)).hasSize(84);
                assertThat(parse("1 + a7 + d8").inverse()).isEqualTo(parse("1 - a7 - d8 + a7*d8"));
                """);
    }

    private static String word(int vertex, String letters) {
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < letters.length(); i++) {
            word.append(i == 0 ? "" : "*").append(letters.charAt(i)).append((vertex + i) % 500);
        }
        return word.toString();
    }

    @Test
    void oneBlockMayHaveDimensionOneHundredThousand() throws Throwable {
        run("generators: x\nrelations: x^100000 = 2", 100_000, """
                assertThat(parse("x^99999 + x").times(parse("x^3 - 1"))).hasToString("-x^99999 + x^4 + 2*x^2 - x");
                assertThat(parse("x^99999 + x").times(x.pow(50_000))).hasToString("x^50001 + 2*x^49999");
                assertThat(x.pow(100_001)).hasToString("2*x");
                """);
    }

    @Test
    void aDimensionBeyondTablesFallsBackToRules() throws Throwable {
        Build build = run("generators: x, y\nrelations: x^1000, y^1000, x*y = y*x", 1_000_000, """
                assertThat(x.pow(500).plus(1).times(y)).hasToString("y*x^500 + y");
                assertThat(x.pow(500).plus(1).inverse()).hasToString("-x^500 + 1");
                """);
        assertThat(build.notes()).singleElement().asString().contains("No tables");
    }

    @Test
    void coefficientsTooLongToStoreFallBackToRules() throws Throwable {
        // Moving y past x twice squares the factor, which takes it past the digits that can be read.
        Build build = run("generators: x, y\nrelations: x^3, y^2, x*y = 1e30000*y*x", 6, """
                assertThat(x.times(x).times(y)).hasToString("1" + "0".repeat(60_000) + "*y*x^2");
                """);
        assertThat(build.notes()).singleElement().asString().contains("No tables", "too long to store");
    }

    @Test
    void aLargeQuotientOfAGAlgebraMultipliesWithItsSigns() throws Throwable {
        new Build(folder).declare("""
                        @QuiverAlgebra(
                            pbw = "c[1..8], d[1..8], t",
                            commutation = {
                              "{c[j], c[i]} for i in 1..8 for j in i+1..8", "{d[j], d[i]} for i in 1..8 for j in i+1..8",
                              "{d[j], c[i]} for i in 1..8 for j in 1..8 if i != j", "{d[i], c[i]} = 1 for i in 1..8"},
                            relations = "c[i]^2 for i in 1..8, d[i]^2 for i in 1..8, t^3 = 2")
                        interface My {}
                        """).program("MyAlgebra", """
                        Element f = parse("d8*t^2 + c3*d1 + d3*c1*c8 + 1");
                        assertThat(f.pow(5).toEngine()).isEqualTo(f.toEngine().pow(5));
                        assertThat(d1.times(t.pow(2)).times(c2).times(c1).times(t)).hasToString("-2*c1*c2*d1 - 2*c2");
                        assertThat(accumulator().multiplyAdd(c4, d4).multiplyAdd(d4, c4).toElement()).isEqualTo(one());
                        """).compileClean().run();
    }
}
