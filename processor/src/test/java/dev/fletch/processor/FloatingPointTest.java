package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FloatingPointTest {
    private static final String COMPLEX = "field = \"Q[i]/(i^2 + 1)\", doubles = true";

    @TempDir
    Path folder;

    private Build run(String declarations, String statements) throws Throwable {
        Build build = new Build(folder).declare(declarations + " interface My {}");
        build.program("MyAlgebra", statements).compileClean().run();
        return build;
    }

    @Test
    void denseElementsFollowEulersFormulaAndHaveTheirMatrices() throws Throwable {
        run("""
                @QuiverAlgebra(generators = "x", relations = "x^20 = 1e40", doubles = true) interface Steep {}
                @QuiverAlgebra(arrows = "a: u -> v", doubles = true) interface Line {}
                @QuiverAlgebra(generators = "j, i", relations = "i^2 = -1, j^2 = -1, j*i = -i*j", doubles = true)
                """, """
                DoubleElement x = i.toDoubles();
                DoubleElement y = j.toDoubles();
                for (double t : new double[] {0, 1e-9, 0.3, 40}) {
                    assertThat(x.times(t).exp().isCloseTo(x.times(Math.sin(t)).plus(Math.cos(t)), 1e-13)).isTrue();
                }
                assertThat(x.times(0).minus(50).exp().get(0) / Math.exp(-50)).isCloseTo(1, within(1e-13));
                assertThatThrownBy(() -> x.times(Double.NaN).exp()).isInstanceOf(ArithmeticException.class);
                assertThat(x.commutator(y)).hasToString("2.0*i*j");
                assertThat(x.anticommutator(y).terms()).isEmpty();
                DoubleElement q = DoubleElement.of(1, 2, 1e-9, 4);
                assertThat(q.partOfDegree(1).chop(1e-6)).hasToString("2.0*j");
                assertThat(q.terms()).hasToString("{1=1.0, j=2.0, i=1.0E-9, i*j=4.0}");
                assertThat(q.coefficient(j.times(i).times(2))).isEqualTo(-2);
                assertThat(q.isCloseTo(q.plus(0.1), 0.01) || q.isCloseTo(q.times(Double.NaN), 1e9)).isFalse();
                assertThatThrownBy(() -> q.chop(-1)).isInstanceOf(IllegalArgumentException.class);
                assertThatThrownBy(() -> q.coefficient(SteepAlgebra.x)).hasMessageContaining("different algebras");
                assertThat(x.leftMatrix()[3]).containsExactly(0, 1, 0, 0);
                assertThat(x.rightMatrix()[3][1]).isEqualTo(-1);
                assertThat(parse("1 + i + 3*i*j").partOfDegree(2).commutator(i).terms()).hasToString("{j=6}");

                // The constant term is the mean of exp(100 w) over the 20th roots of unity w.
                double mean = 0;
                for (int k = 0; k < 20; k++) {
                    mean += Math.exp(100 * Math.cos(k * Math.PI / 10)) * Math.cos(100 * Math.sin(k * Math.PI / 10));
                }
                assertThat(SteepAlgebra.x.toDoubles().exp().get(0) / mean * 20).isCloseTo(1, within(1e-11));
                double corner = LineAlgebra.parse("u + 2*v + a").toDoubles().exp().coefficient(LineAlgebra.a);
                assertThat(corner).isCloseTo(Math.exp(2) - Math.exp(1), within(1e-14));
                """);
    }

    @Test
    void infiniteDimensionsHaveSparseTerms() throws Throwable {
        run("""
                @QuiverAlgebra(pbw = "x, d", commutation = "d*x = x*d + 1", doubles = true) interface Weyl {}
                @QuiverAlgebra(generators = "x, y", relations = "x^2 = x*y", maxDegree = 3, doubles = true)
                interface Cut {}
                @QuiverAlgebra(generators = "s, t", relations = "s^2 = 1, t^3", doubles = true)
                """, """
                var d = WeylAlgebra.d.toDoubles();
                assertThat(d.pow(2).commutator(WeylAlgebra.x.pow(2).toDoubles())).hasToString("2.0 + 4.0*x*d");
                assertThat(CutAlgebra.x.toDoubles().div(2).pow(3)).hasToString("0.125*x*y^2");
                assertThatThrownBy(() -> CutAlgebra.y.toDoubles().pow(4)).isInstanceOf(StoppedException.class);
                assertThat(t.toDoubles().times(3).exp()).hasToString("1.0 + 3.0*t + 4.5*t^2");
                assertThat(s.toDoubles().exp().coefficient(s)).isCloseTo(Math.sinh(1), within(1e-15));
                assertThat(t.plus(1).toDoubles().inverse()).isEqualTo(parse("1 - t + t^2").toDoubles());
                assertThat(s.toDoubles().plus(t.toDoubles())).hasSameHashCodeAs(parse("t + s").toDoubles());
                assertThatThrownBy(() -> s.times(t).toDoubles().exp()).hasMessageContaining("not a short sum");
                assertThatThrownBy(() -> d.plus(1).inverse()).hasMessageContaining("No inverse is sought");
                assertThatThrownBy(d::coordinates).isInstanceOf(UnsupportedOperationException.class);
                """);
    }

    @Test
    void theGaussianRationalsGiveComplexNumbersInEachStorage() throws Throwable {
        String checks = """
                {
                    var x = NAME.parse("x").toDoubles();
                    var f = NAME.parse("1/2 - i*x + (2 + 3*i)*z");
                    assertThat(f.toDoubles()).hasToString("0.5 - 1.0*i*x + (2.0 + 3.0*i)*z");
                    assertThat(f.toDoubles().pow(3)).isEqualTo(f.pow(3).toDoubles());
                    assertThat(f.toDoubles().coefficient(NAME.parse("i*z"))).isEqualTo(new Complex(3, -2));
                    assertThat(f.toDoubles().inverse().times(f.toDoubles()).isCloseTo(x.pow(2), 1e-15)).isTrue();
                    var turn = x.times(new Complex(0, 2)).exp();
                    assertThat(turn.isCloseTo(x.times(new Complex(0, Math.sin(2))).plus(Math.cos(2)), 1e-15)).isTrue();
                }
                """;
        run(
                """
                @QuiverAlgebra(COMPLEX, generators = "x, z, w", relations = "x^2 = 1, z^2 = 1, {x, z}") interface Free {}
                @QuiverAlgebra(COMPLEX, generators = "x, z, e[1..9]", relations = {"x^2 = 1, z^2 = 1, {x, z}",
                    "e[k]^2 for k in 1..9", "[x, e[k]] for k in 1..9", "{z, e[k]} for k in 1..9",
                    "{e[k], e[l]} for k in 1..9 for l in k+1..9"}) interface Large {}
                @QuiverAlgebra(COMPLEX, generators = "x, z", relations = "x^2 = 1, z^2 = 1, {x, z}")
                """.replace("COMPLEX", COMPLEX),
                Stream.of("MyAlgebra", "FreeAlgebra", "LargeAlgebra")
                                .map(name -> checks.replace("NAME", name))
                                .collect(Collectors.joining())
                        + """
                var y = parse("i*z*x").toDoubles();
                assertThat(DoubleElement.of(y.coordinates())).isEqualTo(y);
                assertThat(y.leftMatrix()[0][3]).isEqualTo(new Complex(0, -1));
                """);
    }

    @Test
    void aLargeBlockStoresNoTableAndKeepsItsCoordinates() throws Throwable {
        Build build = run("""
                @QuiverAlgebra(generators = "x", relations = "x^1100 = 2", doubles = true) interface Cyclic {}
                @QuiverAlgebra(preset = "clifford(9, 1, 1)", doubles = true)
                """, """
                assertThat(dimension()).isEqualTo(basis().size()).isEqualTo(2048);
                Element f = fromCoordinates(new Random(1).longs(2048, -9, 10).toArray());
                Element g = fromCoordinates(new Random(2).longs(2048, -9, 10).toArray());
                Element low = g.partOfDegree(1);
                // The first product goes by a table that is made for it, and the second by packed monomials.
                assertThat(f.times(g).minus(f.times(g.minus(low)))).isEqualTo(f.times(low));
                assertThat(fromCoordinates(f.coordinates())).isEqualTo(f).hasSameHashCodeAs(f);
                assertThat(f.toDoubles().times(g.toDoubles())).isEqualTo(f.times(g).toDoubles());
                assertThat(f.toDoubles().times(low.toDoubles())).isEqualTo(f.times(low).toDoubles());
                double[] sum = new double[2048];
                DoubleElement.multiplyAdd(f.toDoubles().coordinates(), low.toDoubles().coordinates(), sum);
                assertThat(DoubleElement.of(sum).get(77)).isEqualTo(f.times(low).toDoubles().coefficient(basis().get(77)));
                assertThat(CyclicAlgebra.x.toDoubles().inverse()).hasToString("0.5*x^1099");
                assertThat(CyclicAlgebra.x.pow(1101).coordinates().get(1)).hasToString("2");
                """);
        assertThat(build.notes()).isEmpty();
        assertThat(build.generated("MyAlgebra")).doesNotContain("action ", ".fletch\"");
    }

    @Test
    void aClassIsMarkedAsGeneratedAndWithJSpecifyWhereThatIsThere() throws Throwable {
        String declaration = "@QuiverAlgebra(generators = \"x\") interface My {}";
        Build plain = new Build(folder.resolve("plain")).declare(declaration).compileClean();
        assertThat(plain.generated("MyAlgebra"))
                .contains("@Generated(", "@NullMarked", "import dev.fletch.dsl.runtime.NullMarked;");
        Build checked = new Build(folder.resolve("checked")).declare(declaration);
        checked.source(
                "org/jspecify/annotations/NullMarked.java",
                "package org.jspecify.annotations; public @interface NullMarked {}");
        assertThat(checked.compileClean().generated("MyAlgebra"))
                .contains("import org.jspecify.annotations.NullMarked;");
    }
}
