package dev.fletch.engine.module;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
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
        return new CoordinateSolver(new ModuleCoordinates(action, budget), rank, 0, budget);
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

    @Test
    void aDenseSystemHasTheSameSolutionsAsInFractions() {
        QuotientAlgebra algebra = QuotientAlgebra.of(Constructions.preprojective(Fields.Q, Quivers.dynkin("A4")));
        Random random = new Random(1);
        List<Element> paths =
                Span.basisOf(algebra).stream().filter(path -> path.degree() > 0).toList();
        Supplier<Element> dense =
                () -> paths.stream().map(p -> p.times(random.nextInt())).reduce(algebra.zero(), Element::plus);
        List<Row> columns = Stream.generate(
                        () -> Row.of(Stream.generate(dense).limit(3).toList()))
                .limit(4)
                .toList();
        RightAction action = RightAction.of(Side.RIGHT, algebra);
        List<ModuleVector> vectors = action.vectors(columns);
        Budget budget = Budget.unlimited();
        SubmoduleSolver fractions =
                new CoordinateSolver(new ModuleCoordinates(action, budget), 3, Long.MAX_VALUE, budget);

        assertThat(action.rows(lifting(action, 3).kernel(vectors, List.of()).orThrow(), 4))
                .isEqualTo(action.rows(fractions.kernel(vectors, List.of()).orThrow(), 4))
                .allMatch(x -> Span.combine(Side.RIGHT, columns, x, algebra, 3).isZero());
        assertThat(action.rows(lifting(action, 3).basis(vectors).orThrow(), 3))
                .isEqualTo(action.rows(
                        new RewritingSolver(action, budget).basis(vectors).orThrow(), 3));
    }
}
