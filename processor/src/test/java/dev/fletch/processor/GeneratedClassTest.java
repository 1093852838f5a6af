package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test compiles a program against a generated class, and runs the program's own assertions. */
class GeneratedClassTest {
    @TempDir
    Path folder;

    private Build run(String annotations, String statements) throws Throwable {
        Build build = new Build(folder)
                .declare(annotations + " interface My {}")
                .program("MyAlgebra", statements)
                .compileClean();
        build.run();
        return build;
    }

    @Test
    void typedAndMixedElementsAgree() throws Throwable {
        Build build = run(MistakesTest.BRIDGE, """
                Path<U, V> p = w.times(x);
                Element<U, U> f = w.times(w).minus(x.times(y));
                assertThat(f).hasToString("x*y").isEqualTo(parse("x*y")).hasSameHashCodeAs(parse("x*y"));
                assertThat(parse("x + y").times(parse("z + 1"))).hasToString("x*z + x + y");
                assertThat(parse("x + y").part(u, v)).isEqualTo(x);
                assertThat(parse("w*x").as(u, v)).isEqualTo(p);
                assertThat(x.times(parse("z + w")).plus(y).minus(2)).isEqualTo(parse("x*z + y - 2"));
                assertThat(zero(u, v)).isEqualTo(zero()).isEqualTo(zero(v, v)).isNotEqualTo(x);
                assertThat(u.toMixed().plus(v)).isEqualTo(one());
                assertThat(w.pow(0)).isEqualTo(u);
                assertThat(z.pow(4).div(3).unaryMinus()).hasToString("-1/3*z^4");
                assertThat(fromEngine(algebra().pathAlgebra().parse("y*x"))).hasToString("2*z^2");
                assertThat(p.toEngine()).isEqualTo(algebra().parse("w*x"));
                assertThat(u.plus(w).inverse()).isEqualTo(parse("u - w + w^2 - w^3 + w^4"));
                assertThat(basis(u, v)).hasToString("[x, w*x, x*z, w*x*z, x*z^2]");
                assertThat(fromCoordinates(u, v, 0, 1, 0, 0, 0)).isEqualTo(p);
                assertThat(p.coordinates()).hasToString("[0, 1, 0, 0, 0]");
                assertThat(accumulator(u, v).multiplyAdd(w, x).multiplyAdd(x, z).add(x).toElement())
                        .hasToString("w*x + x*z + x");
                """);
        assertThat(build.generated("MyAlgebra")).contains(" * x: u -> v", " * w^2 = 2*x*y", "a[0] * b[0]");
    }

    @Test
    void misuseIsRefusedWithAReason() throws Throwable {
        run(MistakesTest.BRIDGE + "interface Other {}" + MistakesTest.BRIDGE, """
                assertThatThrownBy(() -> parse("x + y").as(u, v)).hasMessageContaining("does not go from u to v");
                assertThatThrownBy(() -> x.pow(2)).hasMessageContaining("its ends differ");
                assertThatThrownBy(() -> x.inverse()).isInstanceOf(ArithmeticException.class);
                assertThatThrownBy(() -> w.inverse()).hasMessageContaining("not a unit");
                assertThatThrownBy(() -> w.pow(-1)).isInstanceOf(IllegalArgumentException.class);
                assertThatThrownBy(() -> w.div(0)).isInstanceOf(ArithmeticException.class);
                assertThatThrownBy(() -> w.times(Fields.gf(5).one())).hasMessageContaining("GF(5)");
                assertThatThrownBy(() -> fromCoordinates(u, v, 1, 2)).hasMessageContaining("Expected 5");
                assertThatThrownBy(() -> parse("x +")).isInstanceOf(InputException.class);
                @SuppressWarnings("unchecked")
                Element<V, V> forged = (Element<V, V>) (Element<?, ?>) w;
                assertThatThrownBy(() -> x.times(forged)).hasMessageContaining("cannot be followed");
                assertThatThrownBy(() -> z.plus(forged)).hasMessageContaining("cannot be added");
                assertThatThrownBy(() -> accumulator(v, v).multiplyAdd(forged, forged)).hasMessageContaining("unlike");
                assertThat((Object) w).isNotEqualTo(OtherAlgebra.w);
                """);
    }

    @Test
    void rationalsLeaveMachineIntegersAndComeBack() throws Throwable {
        // With x^2 = x + 1, the power x^n is F(n)*x + F(n - 1).
        run("@QuiverAlgebra(generators = \"x\", relations = \"x^2 = x + 1\")", """
                assertThat(x.pow(100)).hasToString("354224848179261915075*x + 218922995834555169026");
                assertThat(x.pow(100).times(x.inverse().pow(99))).isEqualTo(x).hasSameHashCodeAs(x);
                Element least = one().times(Long.MIN_VALUE);
                assertThat(least.unaryMinus()).hasToString("9223372036854775808");
                Element half = one().times(1L << 61);
                assertThat(half.plus(half).plus(half)).isEqualTo(parse("3*2^61")).hasSameHashCodeAs(parse("3*2^61"));
                Accumulator sum = accumulator();
                for (int n = 1; n <= 100; n++) {
                    sum.multiplyAdd(x.div(n), x.div(n + 1));
                }
                assertThat(sum.toElement()).hasToString("100/101*x + 100/101");
                sum.clear();
                assertThat(sum.toElement().isZero()).isTrue();
                """);
    }

    @Test
    void multiplyAddAllocatesNothing() throws Throwable {
        run("""
                @QuiverAlgebra(field = "GF(32003)", generators = "x", relations = "x^99 = 2") interface Table {}
                @QuiverAlgebra(generators = "x", relations = "x^99 = 2", doubles = true) interface Wide {}
                """ + MistakesTest.BRIDGE, """
                var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
                var f = parse("1/3 + w + x + y + z");
                var g = TableAlgebra.parse("(1 + x)^70");
                var h = WideAlgebra.parse("(1 + x)^5");
                var straight = accumulator();
                var modular = TableAlgebra.accumulator();
                var rational = WideAlgebra.accumulator();
                double[] coordinates = h.toDoubles().coordinates();
                double[] sum = new double[99];
                long least = Long.MAX_VALUE;
                for (int i = 0; i < 10; i++) {
                    long before = threads.getCurrentThreadAllocatedBytes();
                    straight.multiplyAdd(f, f).add(f).clear();
                    modular.multiplyAdd(g, g);
                    rational.multiplyAdd(h, h);
                    WideAlgebra.DoubleElement.multiplyAdd(coordinates, coordinates, sum);
                    least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
                }
                assertThat(least).isZero();
                assertThat(sum[5]).isEqualTo(10 * 252);
                """);
    }

    @Test
    void doublesFollowHamiltonsRules() throws Throwable {
        run("@QuiverAlgebra(generators = \"i, j\", relations = \"i^2 + 1, j^2 + 1, i*j + j*i\", doubles = true)", """
                Element k = i.times(j);
                DoubleElement p = parse("1 + 2*i + 3*j + 4*i*j").toDoubles();
                DoubleElement product = p.times(parse("5 + 6*i + 7*j + 8*i*j").toDoubles());
                assertThat(product).isEqualTo(parse("-60 + 12*i + 30*j + 24*i*j").toDoubles());
                assertThat(product.coefficient(k)).isEqualTo(24);
                assertThat(product).hasToString("-60.0 + 12.0*i + 30.0*j - 24.0*j*i");
                assertThat(p.inverse().times(30).coordinates())
                        .containsExactly(new double[] {1, -2, -3, 4}, within(1e-12));
                assertThat(p.pow(3)).isEqualTo(p.times(p).times(p));
                assertThat(p.minus(p).unaryMinus().plus(1).div(2)).isEqualTo(DoubleElement.of(0.5, 0, 0, 0));
                assertThatThrownBy(() -> DoubleElement.of(1, 2)).hasMessageContaining("Expected 4");
                assertThatThrownBy(() -> p.coefficient(i.plus(j))).hasMessageContaining("one normal path");
                assertThatThrownBy(() -> zero().toDoubles().inverse()).isInstanceOf(ArithmeticException.class);
                double[] shared = p.coordinates();
                assertThatThrownBy(() -> DoubleElement.multiplyAdd(shared, shared, shared)).hasMessageContaining("same");
                """);
    }

    @Test
    void aTruncatedAlgebraThrowsBeyondItsDegree() throws Throwable {
        run("@QuiverAlgebra(generators = \"x, y\", relations = \"x^2 - x*y\", maxDegree = 4)", """
                assertThat(x.pow(4)).hasToString("x*y^3");
                Path word = x.times(y).times(x).times(y);
                assertThatThrownBy(() -> word.times(y))
                        .isInstanceOf(StoppedException.class)
                        .hasMessageContaining("maxDegree");
                """);
    }

    @Test
    void aLongWordIsReducedAsItsPermutationIs() throws Throwable {
        // The affine symmetric group acts faithfully on windows, and Shi's formula gives the length.
        run("""
                @QuiverAlgebra(generators = "a, b, c",
                    relations = "a^2 = 1, b^2 = 1, c^2 = 1, a*b*a = b*a*b, b*c*b = c*b*c, a*c*a = c*a*c")
                @Verify(finite = false, growth = 2)
                """, """
                Arrow[] letters = {a, b, c};
                int[] window = {1, 2, 3};
                Random random = new Random(1);
                Path word = a.times(a);
                for (int n = 1; n <= 100_000; n++) {
                    int s = random.nextInt(3);
                    word = word.times(letters[s]);
                    int old = window[s];
                    window[s] = window[(s + 1) % 3] + (s == 2 ? 3 : 0);
                    window[(s + 1) % 3] = old - (s == 2 ? 3 : 0);
                    if (n < 200 || n % 25_000 == 0) {
                        int length = 0;
                        for (int[] pair : new int[][] {{0, 1}, {0, 2}, {1, 2}}) {
                            length += Math.abs(Math.floorDiv(window[pair[1]] - window[pair[0]], 3));
                        }
                        assertThat(word.toEngine().degree()).isEqualTo(length);
                    }
                }
                """);
    }

    @Test
    void aDeepCascadeDoesNotExhaustTheStack() throws Throwable {
        run("@QuiverAlgebra(generators = \"x, y\", relations = \"x*y = -y*x\")", """
                assertThat(x.pow(100_001).times(y)).hasToString("-y*x^100001");
                """);
    }

    @Test
    void theCasimirElementIsCentral() throws Throwable {
        run("""
                @QuiverAlgebra(pbw = "e, f, h", commutation = "f*e = e*f - h, h*e = e*h + 2*e, h*f = f*h - 2*f")
                @Verify(growth = 3, identities = "(4*e*f + h^2 - 2*h)*e = e*(4*e*f + h^2 - 2*h)", nonzero = "e*f - f*e")
                """, """
                Element casimir = e.times(f).times(4).plus(h.pow(2)).minus(h.times(2));
                assertThat(casimir.times(f)).isEqualTo(f.times(casimir)).hasSameHashCodeAs(f.times(casimir));
                assertThat(f.times(e.pow(5))).isEqualTo(parse("e^5*f - 5*e^4*(h + 4)"));
                assertThat(algebra().isCentral(casimir.toEngine())).isTrue();
                assertThat(accumulator().multiplyAdd(f, e).add(h).toElement()).hasToString("e*f");
                """);
    }

    @Test
    void aFiniteQuotientOfAGAlgebraHasCoordinates() throws Throwable {
        // This is the algebra of 2 by 2 matrices, with h = diag(1, -1).
        run("""
                @QuiverAlgebra(pbw = "e, f, h", commutation = "f*e = e*f - h, h*e = e*h + 2*e, h*f = f*h - 2*f",
                    relations = "e^2, f^2, h^2 - 1", doubles = true)
                @Verify(dimension = 4)
                """, """
                assertThat(basis()).hasToString("[1, e, f, h]");
                assertThat(e.times(f)).hasToString("1/2*h + 1/2");
                assertThat(e.plus(f).inverse()).isEqualTo(e.plus(f));
                assertThat(f.toDoubles().times(e.toDoubles())).isEqualTo(DoubleElement.of(0.5, 0, 0, -0.5));
                assertThat(algebra()).isEqualTo(algebra().ambient().quotient("e^2", "f^2", "h^2 - 1"));
                """);
    }

    @Test
    void parametersReachTheGeneratedCode() throws Throwable {
        Build build = run("""
                @QuiverAlgebra(field = "Q(q)", generators = "x", relations = "(q - 1)*x^2 = x") interface Divided {}
                @QuiverAlgebra(field = "Q(q)", generators = "s, t",
                    relations = "(s - q)*(s + 1), (t - q)*(t + 1), s*t*s = t*s*t")
                @Verify(dimension = 6)
                """, """
                assertThat(s.inverse()).isEqualTo(parse("(s - q + 1)/q"));
                assertThat(s.times(t).pow(3)).isEqualTo(t.times(s).pow(3));
                assertThat(DividedAlgebra.x.pow(2)).isEqualTo(DividedAlgebra.parse("x/(q - 1)"));
                assertThat(DividedAlgebra.algebra().basis().assumedNonzero()).hasToString("[(q - 1)]");
                """);
        assertThat(build.notes()).anyMatch(note -> note.matches(".*Divided.*nonzero.*q - 1.*"));
    }

    @Test
    void theSmallestAlgebrasWork() throws Throwable {
        run("""
                @QuiverAlgebra(generators = "x", relations = "x, x - 1", doubles = true)
                @Verify(dimension = 0) interface Zero {}
                @QuiverAlgebra(pbw = "x, d", commutation = "d*x = x*d + 1", relations = "x")
                @Verify(dimension = 0) interface Collapsed {}
                @QuiverAlgebra(generators = {}) interface Ground {}
                @QuiverAlgebra(vertices = "1, 2, 3", arrows = "a: 1 -> 2, b: 2 -> 3", relations = "v2")
                @Verify(identities = "v2 = 0")
                """, """
                assertThat(ZeroAlgebra.one().inverse().times(ZeroAlgebra.x).isZero()).isTrue();
                assertThat(ZeroAlgebra.one().toDoubles().pow(2)).hasToString("0.0");
                assertThat(CollapsedAlgebra.d.plus(1).isZero()).isTrue();
                assertThat(GroundAlgebra.parse("2").inverse()).hasToString("1/2");
                assertThat(a.times(b).isZero() && v2.isZero()).isTrue();
                assertThat(basis()).hasToString("[v1, v3]");
                assertThat(basis(v1, v3)).isEmpty();
                assertThat(accumulator(v1, v3).multiplyAdd(a, b).toElement().coordinates()).isEmpty();
                """);
    }

    @Test
    void threadsShareAnAlgebra() throws Throwable {
        run("""
                @QuiverAlgebra(generators = "d, x", relations = "d*x = x*d + 1") interface Weyl {}
                @QuiverAlgebra(field = "GF(101)", generators = "x", relations = "x^101 = 3")
                """, """
                assertThat(java.util.stream.IntStream.range(0, 200).parallel().allMatch(n ->
                        x.plus(n).pow(101).equals(one().times(n + 3))
                                && WeylAlgebra.d.times(WeylAlgebra.x.pow(n + 1))
                                        .equals(WeylAlgebra.parse("x^%d*d + %d*x^%d".formatted(n + 1, n + 1, n)))))
                        .isTrue();
                """);
    }
}
