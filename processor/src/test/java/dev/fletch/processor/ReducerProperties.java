package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.dsl.runtime.Complex;
import dev.fletch.dsl.runtime.GeneratedElement;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.groebner.Overlap;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** On random quivers, orders and fields, generated code agrees with the engine, and that with a plain Buchberger. */
class ReducerProperties {
    private static final List<String> FIELDS =
            List.of("Q", "Q", "Q", "GF(2)", "GF(7)", "GF(32003)", "GF(2147483647)", "Q[t]/(t^2 + 1)");
    private static final Limits SMALL =
            Limits.none().withMaxDegree(8).withMaxSteps(20_000).withThreads(1);
    private static final int ALGEBRAS = 36;

    @Property(tries = 1, seed = "20", shrinking = ShrinkingMode.OFF)
    void generatedArithmeticIsTheEngines(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        List<GroebnerBasis> bases = new ArrayList<>();
        java.nio.file.Path folder =
                Files.createTempDirectory(Files.createDirectories(java.nio.file.Path.of("target")), "random");
        Build build = new Build(folder);
        StringBuilder declarations = new StringBuilder();
        while (bases.size() < ALGEBRAS) {
            Presentation presentation = presentation(random, bases.size() % 3 < 2);
            if (Groebner.complete(presentation, SMALL) instanceof GroebnerBasis basis && suits(basis, bases.size())) {
                String name = "A" + bases.size();
                build.write(
                        "resources/" + name + ".quiver",
                        Declaration.of(presentation).toString());
                declarations.append("@QuiverAlgebra(file = \"" + name + ".quiver\", doubles = " + hasDoubles(basis)
                        + ") " + zeroVertices(basis) + " interface " + name + " {}\n");
                bases.add(basis);
            }
        }
        try (URLClassLoader loader =
                build.declare(declarations.toString()).compileClean().loader()) {
            int confirmed = 0;
            for (int i = 0; i < bases.size(); i++) {
                check(loader.loadClass("app.A" + i + "Algebra"), bases.get(i), random);
                Optional<List<Element>> oracle = buchberger(bases.get(i).presentation());
                if (oracle.isPresent()) {
                    assertThat(bases.get(i).elements()).isEqualTo(oracle.get());
                    confirmed++;
                }
            }
            assertThat(confirmed).isGreaterThan(ALGEBRAS / 3);
        }
    }

    private static String zeroVertices(GroebnerBasis basis) {
        return basis.tips().stream()
                .filter(tip -> tip.length() == 0)
                .map(tip -> "\"" + tip + " = 0\"")
                .collect(Collectors.joining(
                        ", ",
                        "@Verify(identities = {",
                        "}" + (basis.contains(basis.presentation().algebra().one()) ? ", dimension = 0)" : ")")));
    }

    // A third each of straight-line code, tables and rules.
    private static boolean suits(GroebnerBasis basis, int number) {
        int dimension = basis.normalPaths()
                .dimension()
                .map(size -> size.min(BigInteger.valueOf(1000)).intValue())
                .orElse(-1);
        return switch (number % 3) {
            case 0 -> dimension > 5 && dimension <= 100;
            case 1 -> dimension > 256 && dimension < 600;
            default -> dimension < 0 && basis.elements().size() > 1;
        };
    }

    private static boolean hasDoubles(GroebnerBasis basis) {
        return basis.presentation().algebra().field().characteristic() == 0;
    }

    private static Presentation presentation(Random random, boolean finite) {
        int vertices = 1 + random.nextInt(4);
        int arrows = vertices + 1 + random.nextInt(2);
        StringBuilder text = new StringBuilder("field: " + FIELDS.get(random.nextInt(FIELDS.size())) + "\narrows:\n");
        List<String> weights = new ArrayList<>();
        for (int a = 0; a < arrows; a++) {
            text.append("  a" + a + ": " + random.nextInt(vertices) + " -> " + random.nextInt(vertices) + "\n");
            weights.add(Integer.toString(1 + random.nextInt(3)));
        }
        String row = "(" + String.join(", ", weights) + ")";
        List<String> orders = List.of("deglex", "degrightlex", "totallex", "weighted" + row, "weightedright" + row);
        text.append("order: ").append(orders.get(random.nextInt(orders.size())));
        PathAlgebra free = Declaration.parse(text.toString()).presentation().algebra();
        List<Element> relations = new ArrayList<>();
        for (int count = 1 + random.nextInt(2 * arrows); count > 0; count--) {
            Path first = path(free.quiver(), 2 + random.nextInt(3), random);
            Element relation = free.element(first);
            for (int tries = 0; tries < 5; tries++) {
                Path other = path(free.quiver(), first.length() - random.nextInt(7) / 5 * 2 + 1, random);
                if (other.source().equals(first.source()) && other.target().equals(first.target())) {
                    relation = relation.plus(free.element(other).times(scalar(free, 2, random)));
                    tries += 2;
                }
            }
            relations.add(relation);
        }
        // Cutting off all long paths makes the larger finite dimensions common.
        if (finite && random.nextInt(4) > 0) {
            int length = 4 + random.nextInt(4);
            NormalPaths.avoiding(free.quiver(), List.of()).stream(length)
                    .filter(path -> path.length() == length)
                    .limit(600)
                    .forEach(path -> relations.add(free.element(path)));
        }
        return Presentation.of(free, relations);
    }

    private static Path path(Quiver quiver, int length, Random random) {
        Path path = quiver.path(
                quiver.vertices().get(random.nextInt(quiver.vertices().size())));
        for (int i = 0; i < length && !quiver.arrowsFrom(path.target()).isEmpty(); i++) {
            List<Arrow> arrows = quiver.arrowsFrom(path.target());
            path = path.times(quiver.path(arrows.get(random.nextInt(arrows.size()))));
        }
        return path;
    }

    private static Scalar scalar(PathAlgebra free, int bits, Random random) {
        Scalar scalar = free.field().of(new BigInteger(bits, random).add(BigInteger.ONE));
        Scalar divisor = free.field().of(random.nextBoolean() ? -1 : 1 + random.nextInt(3));
        for (Scalar parameter : free.field().parameters().values()) {
            scalar = random.nextBoolean() ? scalar.plus(parameter) : scalar;
        }
        return divisor.isZero() ? scalar : scalar.div(divisor);
    }

    private static Element element(PathAlgebra free, int bits, Random random) {
        Element sum = free.zero();
        for (int terms = 1 + random.nextInt(14); terms > 0; terms--) {
            sum = sum.plus(
                    free.element(path(free.quiver(), random.nextInt(4), random)).times(scalar(free, bits, random)));
        }
        return sum;
    }

    private static void check(Class<?> generated, GroebnerBasis basis, Random random) throws Exception {
        QuotientAlgebra algebra = (QuotientAlgebra) call(generated, "algebra");
        assertThat(algebra.basis()).isEqualTo(basis);
        PathAlgebra free = algebra.pathAlgebra();
        Object sum = call(generated, "accumulator");
        Element total = free.zero();
        // The sizes lie on both sides of where machine integers overflow.
        for (int bits : new int[] {2, 2, 27, 30, 32, 61, 63, 90}) {
            Element f = element(free, bits, random);
            Element g = element(free, random.nextBoolean() ? bits : 2, random);
            Object a = call(generated, "fromEngine", f);
            Object b = call(generated, "fromEngine", g);
            Element product = basis.remainder(f.times(g));
            Object found = call(a, "times", b);
            assertThat(found).hasToString(product.toString());
            assertThat(found)
                    .isEqualTo(call(generated, "parse", product.toString()))
                    .hasSameHashCodeAs(call(generated, "fromEngine", product));
            assertThat(call(a, "minus", b))
                    .hasToString(basis.remainder(f.minus(g)).toString());
            assertThat(algebra.image(f).times(algebra.image(g))).hasToString(product.toString());
            checkBlocks(generated, a, b, found, random);
            call(call(sum, "multiplyAdd", a, b), "add", a);
            total = total.plus(product).plus(f);
            assertThat(call(sum, "toElement"))
                    .hasToString(basis.remainder(total).toString());
            if (bits == 2 && basis.normalPaths().isFinite()) {
                assertThat(call(generated, "fromCoordinates", call(found, "coordinates")))
                        .isEqualTo(found);
                checkInverse(generated, call(a, "plus", call(generated, "one")));
            }
            if (bits == 2 && hasDoubles(basis)) {
                checkDoubles(a, b, found);
            }
        }
    }

    /** The block from s to t of a product is the sum, over the vertices between, of the typed products. */
    private static void checkBlocks(Class<?> generated, Object a, Object b, Object product, Random random)
            throws Exception {
        List<Object> vertices = new ArrayList<>();
        for (java.lang.reflect.Field field : generated.getFields()) {
            if (field.getType().getSimpleName().equals("Vertex")) {
                vertices.add(field.get(null));
            }
        }
        Object source = vertices.get(random.nextInt(vertices.size()));
        Object target = vertices.get(random.nextInt(vertices.size()));
        Object sum = call(generated, "zero", source, target);
        for (Object middle : vertices) {
            sum = call(sum, "plus", call(call(a, "part", source, middle), "times", call(b, "part", middle, target)));
        }
        assertThat(sum).isEqualTo(call(product, "part", source, target));
    }

    private static void checkInverse(Class<?> generated, Object f) throws Exception {
        try {
            Object inverse = call(f, "inverse");
            assertThat(call(inverse, "times", f)).isEqualTo(call(generated, "one"));
        } catch (InvocationTargetException e) {
            assertThat(e.getCause()).isInstanceOf(ArithmeticException.class).hasMessageContaining("not a unit");
        }
    }

    private static void checkDoubles(Object a, Object b, Object product) throws Exception {
        Object found = call(call(a, "toDoubles"), "times", call(b, "toDoubles"));
        Map<?, ?> terms = (Map<?, ?>) call(found, "terms");
        Element exact = (Element) call(product, "toEngine");
        PathAlgebra polynomials = PathAlgebra.of(Fields.Q, Quiver.free("t"));
        Set<Object> paths = new HashSet<>(terms.keySet());
        paths.addAll(exact.terms().keySet());
        for (Object path : paths) {
            Element number = polynomials.parse(exact.coefficient((Path) path).toString());
            double re = ((Rational) number.coefficient(polynomials.one().tip())).toDouble();
            double im = ((Rational) number.coefficient(polynomials.quiver().path(0))).toDouble();
            Complex rounded = terms.get(path) instanceof Complex complex
                    ? complex
                    : new Complex(terms.get(path) instanceof Double real ? real : 0, 0);
            assertThat(Math.hypot(rounded.re() - re, rounded.im() - im)).isLessThan(1e-6 * (1 + Math.hypot(re, im)));
        }
    }

    /** Adds one unresolved S-polynomial at a time; empty if that takes too long. */
    private static Optional<List<Element>> buchberger(Presentation presentation) {
        try {
            List<Element> basis = Groebner.interreduce(presentation.relations(), SMALL);
            for (int round = 0; round < 12 && basis.size() < 40; round++) {
                Optional<Overlap> overlap = Groebner.unresolvedOverlap(basis, SMALL);
                if (overlap.isEmpty()) {
                    return Optional.of(basis);
                }
                List<Element> more = new ArrayList<>(basis);
                more.add(overlap.get().sPolynomial());
                basis = Groebner.interreduce(more, SMALL);
            }
            return Optional.empty();
        } catch (StoppedException e) {
            return Optional.empty();
        }
    }

    /** Calls the method of an object, or the static method of a class, that takes these arguments. */
    private static Object call(Object target, String name, Object... arguments) throws Exception {
        for (Method method : (target instanceof Class<?> type ? type : target.getClass()).getMethods()) {
            boolean fits = method.getName().equals(name) && method.getParameterCount() == arguments.length;
            for (int i = 0; fits && i < arguments.length; i++) {
                Class<?> parameter = method.getParameterTypes()[i];
                fits = parameter.isInstance(arguments[i])
                        && (parameter != GeneratedElement.class || target.getClass() == arguments[i].getClass());
            }
            if (fits) {
                return method.invoke(target, arguments);
            }
        }
        throw new NoSuchMethodException(name);
    }
}
