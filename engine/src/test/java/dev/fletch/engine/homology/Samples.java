package dev.fletch.engine.homology;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Algebras and modules for the tests. */
public final class Samples {
    static final Field P = Fields.gf(32003);
    private static final List<Field> FIELDS = List.of(
            Fields.gf(2), Fields.gf(3), Fields.gf(Integer.MAX_VALUE), Fields.Q, Fields.parse("GF(2)[w]/(w^2 + w + 1)"));

    private Samples() {}

    public static Presentation free(Field field, String generators, String... relations) {
        return PathAlgebra.of(field, Quiver.free(generators.split(" ", -1))).withRelations(relations);
    }

    /** Reads arrows such as "a 1 2, b 2 3". */
    static Quiver quiver(String arrows) {
        Quiver.Builder builder = Quiver.builder();
        for (String arrow : arrows.split(", ", -1)) {
            String[] words = arrow.split(" ", -1);
            builder.arrow(words[0], words[1], words[2]);
        }
        return builder.build();
    }

    static Homology bound(String arrows, String... relations) {
        return Homology.of(PathAlgebra.of(Fields.Q, quiver(arrows)).withRelations(relations));
    }

    static int dimension(Presentation presentation) {
        return QuotientAlgebra.of(presentation).dimension().orElseThrow().intValueExact();
    }

    static int binomial(int n, int k) {
        return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k;
    }

    /** Returns an admissible ideal, often neither monomial nor homogeneous, under one of several orders. */
    public static Homology admissible(Random random, int maxDimension) {
        while (true) {
            PathAlgebra algebra = pathAlgebra(random, random.nextInt(3) == 0);
            int top = 3 + random.nextInt(2);
            List<Element> relations = new ArrayList<>(
                    paths(algebra, top, top).stream().map(algebra::element).toList());
            List<Path> shorter = paths(algebra, 2, top - 1);
            for (int i = random.nextInt(6); i > 0; i--) {
                relations.add(combination(algebra, shorter, random));
            }
            QuotientAlgebra quotient = QuotientAlgebra.of(Presentation.of(algebra, relations));
            if (quotient.dimension().orElseThrow().intValueExact() <= maxDimension) {
                return Homology.of(quotient);
            }
        }
    }

    /** Returns an {@link #admissible} ideal over Q. */
    public static Homology rational(Random random, int maxDimension) {
        Homology homology = admissible(random, maxDimension);
        return homology.algebra().field().equals(Fields.Q) ? homology : rational(random, maxDimension);
    }

    /** Returns a presentation with further relations, each a random combination of all paths of length 2. */
    public static Presentation withDenseQuadrics(Presentation presentation, int count, Random random) {
        PathAlgebra algebra = presentation.algebra();
        List<Element> relations = new ArrayList<>(presentation.relations());
        for (int i = 0; i < count; i++) {
            relations.add(paths(algebra, 2, 2).stream()
                    .map(path -> algebra.element(path).times(random.nextInt(199) - 99))
                    .reduce(algebra.zero(), Element::plus));
        }
        return Presentation.of(algebra, relations);
    }

    /** Returns homogeneous relations; dimension and basis are often infinite. */
    public static Presentation homogeneous(Random random) {
        PathAlgebra algebra = pathAlgebra(random, false);
        List<Element> relations = new ArrayList<>();
        for (int i = 1 + random.nextInt(4); i > 0; i--) {
            int length = 2 + random.nextInt(2);
            relations.add(combination(algebra, paths(algebra, length, length), random));
        }
        return Presentation.of(algebra, relations);
    }

    private static PathAlgebra pathAlgebra(Random random, boolean acyclic) {
        int vertices = acyclic ? 4 + random.nextInt(2) : 1 + random.nextInt(3);
        int arrows = vertices + 1 + (acyclic ? random.nextInt(3) : 0);
        Quiver.Builder builder = Quiver.builder();
        IntStream.range(0, vertices).forEach(v -> builder.vertex("" + v));
        for (int a = 0; a < arrows; a++) {
            int source = random.nextInt(acyclic ? vertices - 1 : vertices);
            int target =
                    acyclic ? Math.min(vertices - 1, source + 1 + random.nextInt(4) / 3) : random.nextInt(vertices);
            builder.arrow("a" + a, "" + source, "" + target);
        }
        List<PathOrder> orders = List.of(
                PathOrder.DEGLEX,
                PathOrder.DEGRIGHTLEX,
                PathOrder.TOTALLEX,
                PathOrder.weighted(random.ints(arrows, 1, 4).toArray()));
        return PathAlgebra.of(
                FIELDS.get(random.nextInt(FIELDS.size())), builder.build(), orders.get(random.nextInt(4)));
    }

    static List<Path> paths(Algebra algebra, int shortest, int longest) {
        return NormalPaths.avoiding(algebra.quiver(), List.of()).stream(longest)
                .filter(p -> p.length() >= shortest)
                .toList();
    }

    /** Returns a combination of a few parallel paths. */
    static Element combination(Algebra algebra, List<Path> paths, Random random) {
        Element sum = algebra.zero();
        if (paths.isEmpty()) {
            return sum;
        }
        Path first = paths.get(random.nextInt(paths.size()));
        List<Path> parallel = paths.stream()
                .filter(p -> p.source().equals(first.source()) && p.target().equals(first.target()))
                .toList();
        for (int i = 0; i < 3; i++) {
            Scalar factor = algebra.field().parameters().values().stream()
                    .filter(w -> random.nextBoolean())
                    .findFirst()
                    .orElse(algebra.field().of(1 + random.nextInt(3)));
            sum = sum.plus(algebra.element(parallel.get(random.nextInt(parallel.size())))
                    .times(factor));
        }
        return sum;
    }

    /** Returns a presentation that need be neither minimal, uniform nor homogeneous. */
    public static ModulePresentation module(Homology homology, Random random) {
        QuotientAlgebra algebra = homology.algebra();
        List<Vertex> vertices = algebra.quiver().vertices();
        List<Vertex> generators = random.ints(1 + random.nextInt(2), 0, vertices.size())
                .mapToObj(vertices::get)
                .toList();
        List<List<Element>> rows = new ArrayList<>();
        for (int r = random.nextInt(4); r > 0; r--) {
            List<Path> paths = paths(algebra, random.nextInt(5) == 0 ? 0 : 1, 2);
            rows.add(generators.stream()
                    .map(v -> combination(
                            algebra,
                            paths.stream().filter(p -> p.source().equals(v)).toList(),
                            random))
                    .toList());
        }
        return homology.presentation(generators, rows);
    }
}
