package dev.fletch.engine.module;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.Quivers;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.module.internal.coordinates.CoordinateSolver;
import dev.fletch.engine.module.internal.coordinates.ModuleCoordinates;
import dev.fletch.engine.module.internal.onesided.RewritingSolver;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.module.internal.vectors.SubmoduleSolver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Systems over Q that are lifted from primes, also from primes that give a wrong picture. */
class LiftedSystemsTest {
    private static final QuotientAlgebra EXTERIOR = Examples.xyModulo("x^2", "y^2", "x*y + y*x");

    private static SubmoduleSolver lifting(RightAction action, int rank) {
        Budget budget = Budget.start(Limits.standard());
        return new CoordinateSolver(new ModuleCoordinates(action, budget), rank, true, budget);
    }

    /** Returns the product of the first primes that a proved lifting takes. */
    private static String unlucky() {
        Primes primes = new Primes(0);
        return IntStream.range(0, 4)
                .mapToObj(i -> "" + primes.lifting(i).value())
                .collect(Collectors.joining("*"));
    }

    @Test
    void primesModuloWhichTheRankDropsDoNotChangeTheAnswer() {
        RightAction action = RightAction.of(Side.RIGHT, EXTERIOR);
        Function<String, ModuleVector> read = text -> action.vector(Row.parse(EXTERIOR, text));
        List<ModuleVector> both = List.of(read.apply("x + y"), read.apply("x + y + " + unlucky() + "*y"));
        SubmoduleSolver solver = lifting(action, 1);

        assertThat(action.rows(solver.basis(both).orThrow(), 1)).hasToString("[y, x]");
        assertThat(solver.express(both, read.apply("y"), true)).isPresent();
        assertThat(solver.express(both.subList(0, 1), both.get(1), true)).isEmpty();
        // The image is the radical, of dimension 3, so the kernel has dimension 8 - 3.
        List<Row> kernel = action.rows(solver.kernel(both, List.of()).orThrow(), 2);
        assertThat(Span.of(Side.RIGHT, EXTERIOR, kernel).dimension()).isEqualTo(5);
        List<ModuleVector> fraction = List.of(read.apply("x + y/(" + unlucky() + ")"));
        assertThat(solver.basis(fraction).orThrow().get(0).size()).isEqualTo(2);
    }

    private static List<Row> dense(Algebra algebra, List<Element> paths, int count, int rank, long seed) {
        Random random = new Random(seed);
        Supplier<Element> entry =
                () -> paths.stream().map(p -> p.times(random.nextInt())).reduce(algebra.zero(), Element::plus);
        return Stream.generate(() -> Row.of(Stream.generate(entry).limit(rank).toList()))
                .limit(count)
                .toList();
    }

    @Test
    void denseRowsInFiniteDimensionAgreeWithGaussianElimination() {
        QuotientAlgebra algebra = QuotientAlgebra.of(Constructions.preprojective(Fields.Q, Quivers.dynkin("A4")));
        List<Element> paths = Span.basisOf(algebra);
        List<Row> rows =
                dense(algebra, paths.stream().filter(path -> path.degree() > 0).toList(), 4, 4, 1);
        Span image = Span.of(Side.LEFT, algebra, rows);
        RightAction action = RightAction.of(Side.LEFT, algebra);
        for (SubmoduleSolver solver : List.of(lifting(action, 4), new RewritingSolver(action, Budget.unlimited()))) {
            List<Row> kernel =
                    action.rows(solver.kernel(action.vectors(rows), List.of()).orThrow(), 4);
            assertThat(kernel)
                    .allMatch(x -> Span.combine(Side.LEFT, rows, x, algebra, 4).isZero());
            assertThat(Span.of(Side.LEFT, algebra, kernel).dimension()).isEqualTo(4 * paths.size() - image.dimension());
            List<Row> basis = action.rows(solver.basis(action.vectors(rows)).orThrow(), 4);
            assertThat(basis).allMatch(image::contains);
            assertThat(Span.of(Side.LEFT, algebra, basis).dimension()).isEqualTo(image.dimension());
        }
    }

    // Rows of cubic forms in a free algebra generate what their span does, so all is linear algebra in 24 dimensions.
    @Test
    void denseRowsOverAFreeAlgebraHaveTheRanksOfGenericOnes() {
        PathAlgebra free = Examples.free("x", "y");
        List<Element> cubes = free.parse("(x + y)^3").terms().keySet().stream()
                .map(free::element)
                .toList();
        List<Row> rows = dense(free, cubes, 27, 3, 2);
        // With the first multiplied by the guiding prime, that prime sees another module.
        List<Row> misleading = new ArrayList<>(rows);
        misleading.set(
                0, rows.get(0).times(free.one().times(new Primes(0).checking(0).value())));
        for (List<Row> given : List.of(rows, misleading)) {
            Submodule all = Submodule.of(Side.RIGHT, free, 3, given);
            Submodule some = Submodule.of(Side.RIGHT, free, 3, given.subList(0, 14));
            Submodule others = Submodule.of(Side.RIGHT, free, 3, given.subList(14, 27));
            Row member = given.get(0).times(free.parse("x - 2*y")).plus(given.get(13));

            assertThat(all.syzygies().orThrow())
                    .hasSize(3)
                    .allMatch(x -> Span.combine(Side.RIGHT, given, x, free, 3).isZero());
            assertThat(some.coefficients(member).orElseThrow().get(0)).hasToString("x - 2*y");
            assertThat(some.coefficients(given.get(14))).isEmpty();
            assertThat(some.basis().orThrow()).hasSize(14);
            assertThat(some.intersect(others).orThrow().generators())
                    .hasSize(3)
                    .allMatch(row -> some.remainder(row).isZero());
        }
    }
}
