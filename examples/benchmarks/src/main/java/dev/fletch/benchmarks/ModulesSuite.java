package dev.fletch.benchmarks;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.Quivers;
import dev.fletch.engine.module.LinearSystem;
import dev.fletch.engine.module.Row;
import dev.fletch.engine.module.Side;
import dev.fletch.engine.module.Submodule;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Dense linear systems over preprojective algebras, modulo a prime and over Q, and right bases of many binomials.
 * Takes "system", "rational", "binomials".
 */
final class ModulesSuite implements Suite {
    private static final Field FIELD = Fields.gf(32003);
    private static final int RUNS = 7;

    @Override
    public void run(List<String> arguments) throws Exception {
        if (!List.of("system", "rational", "binomials").containsAll(arguments)) {
            throw new IllegalArgumentException(
                    "Expected system, rational, binomials or nothing, but found " + arguments);
        }
        if (arguments.isEmpty() || arguments.contains("system")) {
            QuotientAlgebra algebra = QuotientAlgebra.of(Constructions.preprojective(FIELD, Quivers.dynkin("E8")));
            Table table = new Table("10 by 12 system over preprojective E8", "Terms in an entry", "Generators", "Time");
            system(table, "all normal paths", algebra, 0, 10, 12);
            system(table, "all but the vertices", algebra, 1, 10, 12);
            System.out.println();
        }
        if (arguments.isEmpty() || arguments.contains("rational")) {
            QuotientAlgebra algebra = QuotientAlgebra.of(Constructions.preprojective(Fields.Q, Quivers.dynkin("E6")));
            Table table =
                    new Table("3 by 4 system over preprojective E6 and Q", "Terms in an entry", "Generators", "Time");
            system(table, "all normal paths", algebra, 0, 3, 4);
            System.out.println();
        }
        if (arguments.isEmpty() || arguments.contains("binomials")) {
            binomials();
        }
    }

    private static void system(
            Table table, String name, QuotientAlgebra algebra, int shortest, int equations, int unknowns)
            throws Exception {
        Random random = new Random(1);
        List<Path> paths = algebra.normalPaths().stream()
                .filter(path -> path.length() >= shortest)
                .toList();
        List<Row> rows = Stream.generate(() -> Row.of(Stream.generate(() -> dense(algebra, paths, random))
                        .limit(unknowns)
                        .toList()))
                .limit(equations)
                .toList();
        Timing.Timed<List<Row>> solved = Timing.once(() -> LinearSystem.of(algebra, unknowns, rows)
                .solutions(Limits.none())
                .orThrow());
        // One equation on one solution, by the algebra's own product, so that a wrong answer sets no record.
        Row x = solved.value().get(solved.value().size() - 1);
        Element sum = algebra.zero();
        for (int j = 0; j < unknowns; j++) {
            sum = sum.plus(rows.get(0).get(j).times(x.get(j)));
        }
        if (!sum.isZero()) {
            throw new IllegalStateException("A solution does not satisfy the first equation");
        }
        table.row(name, paths.size(), solved.value().size(), solved);
    }

    private static Element dense(Algebra algebra, List<Path> paths, Random random) {
        Map<Path, Scalar> terms = new HashMap<>();
        Field field = algebra.field();
        int bound = field.characteristic() > 0 ? field.characteristic() : 1000;
        paths.forEach(path -> terms.put(path, field.of(1 + random.nextInt(bound - 1))));
        return algebra.element(terms);
    }

    private static void binomials() throws Exception {
        PathAlgebra algebra = PathAlgebra.of(FIELD, Quiver.free("x", "y", "z"));
        Random random = new Random(1);
        List<Element> all = Stream.generate(() -> word(algebra, random).minus(word(algebra, random)))
                .limit(100_000)
                .toList();
        Table table = new Table("Binomials of length 10 to 20", "Right basis", "Time", "Ratio");
        // The larger case runs first, unmeasured, so that the smaller one does not pay for compiling.
        Timing.median(3, () -> basisSize(algebra, all));
        Timing.Timed<Integer> small = Timing.median(5 * RUNS, () -> basisSize(algebra, all.subList(0, 10_000)));
        Timing.Timed<Integer> large = Timing.median(RUNS, () -> basisSize(algebra, all));
        table.row("10,000", small.value(), small, "1");
        table.row(
                "100,000", large.value(), large, String.format(Locale.ROOT, "%.1f", large.seconds() / small.seconds()));
    }

    private static int basisSize(PathAlgebra algebra, List<Element> generators) {
        return Submodule.ideal(Side.RIGHT, algebra, generators)
                .basis(Limits.none())
                .orThrow()
                .size();
    }

    private static Element word(PathAlgebra algebra, Random random) {
        return algebra.element(
                algebra.quiver().path(random.ints(10 + random.nextInt(11), 0, 3).toArray()));
    }
}
