package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormulasTest {
    private static final String SPANS = DeclaredMapsTest.QUATERNIONS + """
            @Span(of = Quaternions.class, basis = "1, i, j, i*j") record Quat(double w, double x, double y, double z) {}
            @Span(of = Quaternions.class, basis = "i, j, i*j") record Vec(double x, double y, double z) {}
            """;

    @TempDir
    Path folder;

    private Build build(String declarations) {
        return new Build(folder).declare(declarations);
    }

    private List<String> mistakes(String declarations) throws IOException {
        return build(declarations).mistakes().stream()
                .map(Build.Mistake::message)
                .toList();
    }

    @Test
    void formulasArePlainArithmeticWithTheirCounts() throws Throwable {
        Build build = build(SPANS + """
                @QuiverAlgebra(generators = "e", relations = "e^4") interface Jets {}
                @Span(of = Jets.class, basis = "1, e, e^2/2, e^3/6") record Jet(float f, float d1, float d2, double d3) {}
                @QuiverAlgebra(generators = "a", invertible = "a") interface Laurent {}
                @Span(of = Laurent.class, basis = "a") record Up(float c) {}
                @Span(of = Laurent.class, basis = "a^-2") record Down(float c) {}
                @QuiverAlgebra(generators = "x, y", relations = "x^2, y^2 = 1") interface Endless {}
                @Span(of = Endless.class, basis = "1, x") record Dual(double a, double b) {}
                @Span(of = Endless.class, basis = "1, y") record Split(double a, double b) {}
                @Formulas(maps = Conjugate.class, identities = {
                    "norm(times(p, q)) = norm(p)*norm(q), rotate(p, rotate(q, v)) = rotate(times(p, q), v)",
                    "Quat r, double s: (s*r)^-1*r = 1/s",
                    "turn(q, v)*norm(q) = rotate(q, v)",
                    "norm(q^n) = norm(q)^n for n in 2..3"})
                interface Maths {
                    @Formula("rotate(q, v)/norm(q)") Vec turn(Quat q, Vec v);
                    @Formula("q*v*Conjugate(q)") Vec rotate(Quat q, Vec v);
                    @Formula("q*Conjugate(q)") double norm(Quat q);
                    @Formula("p*q") Quat times(Quat p, Quat q);
                    @Formula("java*[t0, Math]/2") Vec cross(double java, Vec t0, Vec Math);
                    @Formula("q^1000") Quat power(Quat q);
                    @Formula("a/b") Jet divide(Jet a, Jet b);
                    @Formula("a/b") Dual divide(Dual a, Dual b);
                    @Formula("a/b") Split divide(Split a, Split b);
                    @Formula("u^-2") Down divide(Up u);
                    @Formula("3*x^3 + 2*x^2 - x + 7") float cubic(float x);
                    @Formula("-i") Vec constant();
                    default int ignored() { return 0; }
                }
                """).program("MathsFormulas", """
                assertThat(rotate(new Quat(1, 2, 3, 4), new Vec(5, 6, 7))).isEqualTo(new Vec(78, 180, 246));
                assertThat(turn(new Quat(1, 1, 1, 1), new Vec(5, 6, 7))).isEqualTo(new Vec(7, 5, 6));
                assertThat(cross(2, new Vec(1, 2, 3), new Vec(4, 5, 6))).isEqualTo(new Vec(-6, 12, -6));
                assertThat(power(new Quat(Math.cos(0.001), 0, Math.sin(0.001), 0)).y())
                        .isCloseTo(Math.sin(1), within(1e-12));
                // The derivatives of x/(1 + x^2) at 1.
                assertThat(divide(new Jet(1, 1, 0, 0), new Jet(2, 2, 2, 0))).isEqualTo(new Jet(0.5f, 0, -0.5f, 1.5));
                assertThat(divide(new Dual(6, 1), new Dual(2, 3))).isEqualTo(new Dual(3, -4));
                assertThat(divide(new Split(6, 4), new Split(0, 2))).isEqualTo(new Split(2, 3));
                assertThat(divide(new Up(2))).isEqualTo(new Down(0.25f));
                assertThat(cubic(5)).isEqualTo(427);
                assertThat(constant()).isEqualTo(new Vec(-1, 0, 0));
                """);
        build.compileClean().run();
        assertThat(build.generated("MathsFormulas"))
                .contains("<code>p*q</code>, in 16 multiplications and 12 additions")
                .contains("<code>q*v*Conjugate(q)</code>, in 25 multiplications and 15 additions")
                .contains("Quat p, Quat q: norm(times(p, q)) = norm(p)*norm(q)")
                .doesNotContainPattern("dev\\.fletch\\.(engine|dsl(?![\\w.]*(Generated|NullMarked);))");
    }

    /** Declares a record for a whole algebra, and checks a formula on it against the generated class. */
    private static String[] againstExactElements(String name, String algebra, String basis, int size, String number) {
        String components =
                IntStream.range(0, size).mapToObj(i -> number + " c" + i).collect(Collectors.joining(", "));
        String declarations = """
                @QuiverAlgebra(%2$s) interface %1$s {}
                @Span(of = %1$s.class, basis = "%3$s") record %1$sValue(%4$s) {}
                @Formulas interface %1$sOps {
                    @Formula("a*b - 3*b*a") %1$sValue product(%1$sValue a, %1$sValue b);
                    @Formula("a/b") %1$sValue quotient(%1$sValue a, %1$sValue b);
                }
                """.formatted(name, algebra, basis, components);
        return new String[] {
            declarations,
            "Compare.run(%1$sAlgebra.algebra(), \"%2$s\", %1$sValue.class, %1$sOpsFormulas.class);\n"
                    .formatted(name, basis)
        };
    }

    private static String blades(int n) {
        return IntStream.range(0, 1 << n)
                .mapToObj(blade -> "1"
                        + IntStream.range(0, n)
                                .filter(i -> (blade >> i & 1) != 0)
                                .mapToObj(i -> "*e" + (i + 1))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(", "));
    }

    @Test
    void productsAndQuotientsAgreeWithExactElements() throws Throwable {
        String s3 = "1, s1, s2, s1*s2, s2*s1, s1*s2*s1";
        List<String[]> cases = List.of(
                againstExactElements("Conformal", "preset = \"clifford(4, 1)\"", blades(5), 32, "double"),
                againstExactElements("Projective", "preset = \"clifford(3, 0, 1)\"", blades(4), 16, "double"),
                againstExactElements("Group", "preset = \"coxeter(A2)\"", s3, 6, "double"),
                againstExactElements("Modular", "field = \"GF(3)\", preset = \"coxeter(A2)\"", s3, 6, "int"),
                againstExactElements(
                        "Line", "arrows = \"a: u -> v, b: v -> w\"", "u + v, u - v, w + a, a, b, a*b", 6, "double"),
                againstExactElements(
                        "Byte",
                        "field = \"GF(2)\", generators = \"g\", relations = \"g^4 = g + 1\"",
                        "1, g, g^2, g^3",
                        4,
                        "int"),
                againstExactElements(
                        "Wide", "field = \"GF(2147483647)\", preset = \"clifford(2, 1)\"", blades(3), 8, "long"),
                againstExactElements(
                        "Ordered",
                        "pbw = \"x, y\", commutation = \"y*x = 2*x*y\", relations = \"x^2, y^2\"",
                        "1, x, y, y*x",
                        4,
                        "double"));
        build(cases.stream().map(one -> one[0]).collect(Collectors.joining()))
                .source("app/Compare.java", Build.HEAD + COMPARE)
                .program("GroupAlgebra", cases.stream().map(one -> one[1]).collect(Collectors.joining()))
                .compileClean()
                .run();
    }

    // Coordinates are often zero, where a badly chosen pivot would divide by zero, and residues are not reduced.
    private static final String COMPARE = """
            import dev.fletch.engine.algebra.*;
            import java.lang.reflect.*;
            class Compare {
                static void run(Algebra algebra, String basis, Class<?> type, Class<?> formulas) throws Exception {
                    List<Element> units = Arrays.stream(basis.split(",")).map(algebra::parse).toList();
                    Random random = new Random(1);
                    int quotients = 0;
                    for (int trial = 0; trial < (units.size() > 8 ? 3 : 40); trial++) {
                        Object a = random(type, random);
                        Object b = random(type, random);
                        Element f = exact(a, units);
                        Element g = exact(b, units);
                        Object product = formulas.getMethod("product", type, type).invoke(null, a, b);
                        assertThat(exact(product, units)).isEqualTo(f.times(g).minus(g.times(f).times(3)));
                        Method divide = formulas.getMethod("quotient", type, type);
                        Element inverse;
                        try {
                            inverse = g.inverse();
                        } catch (ArithmeticException noUnit) {
                            if (algebra.field().characteristic() > 0) {
                                assertThatThrownBy(() -> divide.invoke(null, a, b))
                                        .hasCauseInstanceOf(ArithmeticException.class);
                            }
                            continue;
                        }
                        quotients++;
                        Element error = exact(divide.invoke(null, a, b), units).minus(f.times(inverse));
                        assertThat(error.terms().values())
                                .allMatch(c -> c instanceof Rational r && Math.abs(r.toDouble()) < 1e-9);
                    }
                    assertThat(quotients).isPositive();
                }

                static Object random(Class<?> type, Random random) throws Exception {
                    return type.getDeclaredConstructors()[0].newInstance(Arrays.stream(type.getRecordComponents())
                            .map(c -> random.nextInt(4) == 0 ? (Object) 0
                                    : c.getType() == double.class ? (Object) (random.nextInt(9) - 4)
                                    : c.getType() == int.class ? (Object) random.nextInt() : (Object) random.nextLong())
                            .toArray());
                }

                static Element exact(Object value, List<Element> units) throws Exception {
                    Element sum = units.get(0).times(0);
                    for (int i = 0; i < units.size(); i++) {
                        Number c = (Number) value.getClass().getRecordComponents()[i].getAccessor().invoke(value);
                        sum = sum.plus(c instanceof Double
                                ? units.get(i).times(Math.round(c.doubleValue() * 0x1p40)).div(1L << 40)
                                : units.get(i).times(c.longValue()));
                    }
                    return sum;
                }
            }
            """;

    @Test
    void aFormulaTooLongForOneMethodIsCutIntoParts() throws Throwable {
        String components = IntStream.range(0, 100).mapToObj(i -> "int c" + i).collect(Collectors.joining(", "));
        Build build = build("""
                @QuiverAlgebra(field = "GF(101)", generators = "x", relations = "x^100") interface Series {}
                @Span(of = Series.class, basis = "x^n for n in 0..99") record Terms(%s) {}
                @Formulas interface Long { @Formula("a*b") Terms times(Terms a, Terms b); }
                """.formatted(components)).program("LongFormulas", """
                Terms ones = new Terms(%s1);
                assertThat(times(ones, ones)).isEqualTo(new Terms(%s));
                """.formatted(
                "1, ".repeat(99),
                IntStream.rangeClosed(1, 100).mapToObj(Integer::toString).collect(Collectors.joining(", "))));
        build.compileClean().run();
        assertThat(build.generated("LongFormulas")).contains("part$1(");
    }

    @Test
    void aFaultyFormulaIsNamedWithThePartThatIsOutside() throws IOException {
        List<String> found = mistakes(SPANS + """
                @QuiverAlgebra(generators = "x") interface Lines {}
                @Span(of = Lines.class, basis = "1, x") record Line(double a, double b) {}
                @Formulas(maxSteps = 2_000_000, identities = {
                    "times(p, q) = times(q, p)", "product(u, v) = 0", "z = z", "times(q, q) = q^2"})
                interface Faults {
                    @Formula("a*b") Vec product(Vec a, Vec b);
                    @Formula("q^2") double square(Quat q);
                    @Formula("product(a, a)") Vec caller(Vec a);
                    @Formula("twice(q)") Vec narrow(Quat q);
                    @Formula("2*v") Vec twice(Vec v);
                    @Formula("p*q") Quat times(Quat p, Quat q);
                    @Formula("1/[q, q]") Quat never(Quat q);
                    @Formula("l^-1") Line endless(Line l);
                    @Formula("q*l") Quat apart(Quat q, Line l);
                    @Formula("Conjugate(q)") Quat unlisted(Quat q);
                    @Formula("loop(q)") Quat loop(Quat q);
                    @Formula("n*q") Quat residue(int n, Quat q);
                    @Formula("10^400*q") Quat huge(Quat q);
                    @Formula("l^100000") Line explodes(Line l);
                }
                """);
        List<List<String>> expected = List.of(
                List.of("In product", "outside Vec: (-a.x*b.x - a.y*b.y - a.z*b.z)*1"),
                List.of("In square", "outside double", "(2*q.w*q.x)*i"),
                List.of("In narrow", "The argument v of twice has a part outside Vec: (q.w)*1"),
                List.of("In never", "no inverse"),
                List.of("In endless", "No inverse is found"),
                List.of("In apart", "lies in Lines, not in Quaternions"),
                List.of("In unlisted", "Unknown name Conjugate", "maps = "),
                List.of("In loop", "would call itself"),
                List.of("In residue", "over Q a number is a double or a float"),
                List.of("In huge", "beyond the range of a double"),
                List.of("In explodes", "raise maxSteps"),
                List.of("times(p, q) = times(q, p)", "false", "(2*p.y*q.z - 2*p.z*q.y)*i"),
                List.of("The type of z is not known"));
        assertThat(found)
                .zipSatisfy(expected, (message, parts) -> assertThat(message).contains(parts));
    }

    @Test
    void aFaultyTypeHasOneErrorAndItsUsesHaveNone() throws IOException {
        List<String> found = mistakes(SPANS + """
                class Stray { @Formula("1") double one() { return 1; } }
                @Span(of = Quaternions.class, basis = "1, i*j, 2 + j*i") record Twice(double a, double b, double c) {}
                @Span(of = Quaternions.class, basis = "1, i") record Few(double a) {}
                @Span(of = Quaternions.class, basis = "1") record Whole(int a) {}
                @Span(of = Quaternions.class, basis = "1") class Plain {}
                @Formulas interface Uses { @Formula("a") Few same(Few a); }
                @Formulas interface Types {
                    double bare(Quat q);
                    @Formula("q") String text(Quat q);
                }
                """);
        List<String> expected = List.of(
                "@Formula needs @Formulas",
                "\"2 + j*i\" is a combination of those before it: 2*(1) - (i*j)",
                "the basis has 2 and the type has 1",
                "The component a has the type int",
                "needs a record",
                "bare has no @Formula",
                "The result of text has the type java.lang.String");
        assertThat(found)
                .zipSatisfy(expected, (message, part) -> assertThat(message).contains(part));
    }
}
