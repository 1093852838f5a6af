package dev.fletch.engine.module;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.Quivers;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.internal.coordinates.CoordinateSolver;
import dev.fletch.engine.module.internal.coordinates.ModuleCoordinates;
import dev.fletch.engine.module.internal.onesided.RewritingSolver;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.module.internal.vectors.SubmoduleSolver;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Compares the solvers, on both sides, with Gaussian elimination in random finite-dimensional quotients. */
class LinearAlgebraTest {
    private static final class Case {
        final Draws draws;
        final QuotientAlgebra algebra;
        final Side side;
        final int rank;
        final List<Row> rows;
        final Span span;
        final RightAction action;
        final List<SubmoduleSolver> solvers;

        Case(long seed) {
            draws = new Draws(seed);
            algebra = Examples.finite(draws);
            side = draws.oneOf(List.of(Side.values()));
            rank = 1 + draws.below(2);
            rows = Examples.rows(draws, algebra, draws.below(4), rank);
            span = Span.of(side, algebra, rows);
            action = RightAction.of(side, algebra);
            Budget budget = Budget.unlimited();
            ModuleCoordinates coordinates = new ModuleCoordinates(action, budget);
            // Over Q, the second goes straight to primes.
            solvers = List.of(
                    new CoordinateSolver(coordinates, rank, false, budget),
                    new CoordinateSolver(coordinates, rank, true, budget),
                    new RewritingSolver(action, budget));
        }

        Submodule module() {
            return Submodule.of(side, algebra, rank, rows);
        }

        int dimension() {
            return algebra.dimension().orElseThrow().intValue();
        }

        Row combine(List<Row> generators, Row coefficients) {
            return Span.combine(side, generators, coefficients, algebra, rank);
        }
    }

    @Property(tries = 150, seed = "1")
    void theBasisIsReducedAndItsTipsDivideExactlyTheTipsOfTheSubspace(@ForAll long seed) {
        Case c = new Case(seed);
        for (SubmoduleSolver solver : c.solvers) {
            List<Row> basis =
                    c.action.rows(solver.basis(c.action.vectors(c.rows)).orThrow(), c.rank);
            assertThat(basis)
                    .allMatch(c.span::contains)
                    .isEqualTo(c.module().basis().orThrow());
            assertThat(c.span.tips())
                    .allMatch(tip -> basis.stream().anyMatch(g -> Examples.divides(c.side, g.tip(), tip)));
            for (Row g : basis) {
                assertThat(g.get(g.tip().position()).tipCoefficient().isOne()).isTrue();
                assertThat(Examples.monomials(g))
                        .filteredOn(c.span.tips()::contains)
                        .containsExactly(g.tip());
                assertThat(basis)
                        .filteredOn(h -> Examples.divides(c.side, h.tip(), g.tip()))
                        .hasSize(1);
            }
        }
    }

    @Property(tries = 150, seed = "2")
    void syzygiesGenerateTheWholeKernel(@ForAll long seed) {
        Case c = new Case(seed);
        for (SubmoduleSolver solver : c.solvers) {
            List<Row> kernel = c.action.rows(
                    solver.kernel(c.action.vectors(c.rows), List.of()).orThrow(), c.rows.size());
            assertThat(kernel).allMatch(h -> c.combine(c.rows, h).isZero());
            assertThat(Span.of(c.side, c.algebra, kernel).dimension())
                    .isEqualTo(c.rows.size() * c.dimension() - c.span.dimension());
        }
    }

    @Property(tries = 150, seed = "3")
    void theIntersectionIsThatOfTheSubspaces(@ForAll long seed) {
        Case c = new Case(seed);
        List<Row> others = Examples.rows(c.draws, c.algebra, 1 + c.draws.below(3), c.rank);
        Span other = Span.of(c.side, c.algebra, others);
        for (SubmoduleSolver solver : c.solvers) {
            List<Row> common = c.action.rows(
                    solver.intersection(c.action.vectors(c.rows), c.action.vectors(others))
                            .orThrow(),
                    c.rank);
            assertThat(common).allMatch(c.span::contains).allMatch(other::contains);
            assertThat(Span.of(c.side, c.algebra, common).dimension()).isEqualTo(c.span.dimensionOfIntersection(other));
        }
        assertThat(c.module().contains(Submodule.of(c.side, c.algebra, c.rank, others)))
                .isEqualTo(others.stream().allMatch(c.span::contains) ? Verdict.YES : Verdict.NO);
    }

    @Property(tries = 100, seed = "4")
    void coefficientsExistExactlyForMembersAndAddUpToThem(@ForAll long seed) {
        Case c = new Case(seed);
        Row member = c.combine(c.rows, Row.of(c.draws.elements(c.algebra, c.rows.size(), 2)));
        for (Row target :
                List.of(member, Examples.rows(c.draws, c.algebra, 1, c.rank).get(0))) {
            for (SubmoduleSolver solver : c.solvers) {
                Optional<ModuleVector> found = solver.express(c.action.vectors(c.rows), c.action.vector(target), true);
                assertThat(found.isPresent()).isEqualTo(c.span.contains(target));
                found.ifPresent(h -> assertThat(c.combine(c.rows, c.action.row(h, c.rows.size())))
                        .isEqualTo(target));
            }
            assertThat(c.module().contains(target)).isEqualTo(c.span.contains(target) ? Verdict.YES : Verdict.NO);
            Row remainder = c.module().remainder(target);
            assertThat(c.span.contains(target.minus(remainder))).isTrue();
            assertThat(Examples.monomials(remainder)).noneMatch(c.span.tips()::contains);
        }
    }

    @Property(tries = 80, seed = "5")
    void theColonIdealIsTheKernelOfTheMapToTheFactorModule(@ForAll long seed) {
        Case c = new Case(seed);
        List<Row> f = Examples.rows(c.draws, c.algebra, 1, c.rank);
        Span multiples = Span.of(c.side, c.algebra, f);
        int image = multiples.dimension() - multiples.dimensionOfIntersection(c.span);
        for (SubmoduleSolver solver : c.solvers) {
            List<Row> colon = c.action.rows(
                    solver.kernel(c.action.vectors(f), c.action.vectors(c.rows)).orThrow(), 1);
            assertThat(colon).allMatch(a -> c.span.contains(c.combine(f, a)));
            assertThat(Span.of(c.side, c.algebra, colon).dimension()).isEqualTo(c.dimension() - image);
        }
    }

    @Property(tries = 100, seed = "6")
    void divisionAddsUpAndLeavesNoMultipleOfATip(@ForAll long seed) {
        Case c = new Case(seed);
        Row f = Examples.rows(c.draws, c.algebra, 1, c.rank).get(0);
        OneSidedDivision division = OneSidedDivision.of(c.side, f, c.rows, Limits.none());
        assertThat(c.combine(c.rows, division.quotients()).plus(division.remainder()))
                .isEqualTo(f);
        for (Row divisor : c.rows) {
            assertThat(Examples.monomials(division.remainder()))
                    .noneMatch(m -> !divisor.isZero() && Examples.divides(c.side, divisor.tip(), m));
        }
    }

    // The tips of a Gröbner basis divide as many monomials as the module has dimensions.
    @Property(tries = 100, seed = "7")
    void schreyersRowsAreABasisUnderTheInducedOrder(@ForAll long seed) {
        Case c = new Case(seed);
        List<Row> basis = new ArrayList<>(c.module().basis().orThrow());
        c.rows.forEach(row -> basis.add(c.draws.below(basis.size() + 1), row));
        SchreyerBasis schreyer = Submodule.of(c.side, c.algebra, c.rank, basis).schreyer();
        assertThat(schreyer.rows()).allMatch(h -> c.combine(basis, h).isZero());
        assertThat(schreyer.rows().stream()
                        .map(h -> Collections.max(Examples.monomials(h), schreyer.order()))
                        .toList())
                .isEqualTo(schreyer.tips());
        long multiples = c.algebra.normalPaths().stream()
                .flatMap(path -> IntStream.range(0, basis.size()).mapToObj(i -> new Monomial(i, path)))
                .filter(m -> schreyer.tips().stream().anyMatch(tip -> Examples.divides(c.side, tip, m)))
                .count();
        assertThat(multiples).isEqualTo((long) basis.size() * c.dimension() - c.span.dimension());
    }

    @Property(tries = 80, seed = "8")
    void eliminationKeepsTheMembersThatLieOverTheSubalgebra(@ForAll long seed) {
        Case c = new Case(seed);
        Arrow gone = c.draws.oneOf(c.algebra.quiver().arrows());
        Span subalgebra = new Span();
        subalgebra.add(Row.of(c.algebra.one()));
        List<Element> factors = Stream.concat(
                        c.algebra.quiver().vertices().stream().map(c.algebra.quiver()::path),
                        c.algebra.quiver().arrows().stream()
                                .filter(a -> !a.equals(gone))
                                .map(c.algebra.quiver()::path))
                .map(c.algebra::element)
                .toList();
        for (int before = -1; before < subalgebra.dimension(); ) {
            before = subalgebra.dimension();
            subalgebra.rows().forEach(row -> factors.forEach(a -> subalgebra.add(row.times(a))));
        }
        Span over = new Span();
        for (Row row : subalgebra.rows()) {
            for (int i = 0; i < c.rank; i++) {
                List<Element> entries = new ArrayList<>(Collections.nCopies(c.rank, c.algebra.zero()));
                entries.set(i, row.get(0));
                over.add(Row.of(entries));
            }
        }
        Submodule smaller = c.module().eliminate(gone.name()).orThrow();
        QuotientAlgebra small = (QuotientAlgebra) smaller.algebra();
        assertThat(small.dimension().orElseThrow()).isEqualTo(subalgebra.dimension());
        assertThat(Span.of(c.side, small, smaller.generators()).dimension())
                .isEqualTo(c.span.dimensionOfIntersection(over));
        assertThat(smaller.generators())
                .isEqualTo(smaller.basis().orThrow())
                .allMatch(row -> c.span.contains(Row.parse(
                        c.algebra, row.entries().stream().map(Element::toString).toArray(String[]::new))));
    }

    @Property(tries = 100, seed = "9")
    void twoSidedIdealsAgreeWithTheirSubspaces(@ForAll long seed) {
        Draws draws = new Draws(seed);
        QuotientAlgebra algebra = Examples.finite(draws);
        Ideal i = Ideal.of(algebra, Examples.elements(draws, algebra, 1 + draws.below(2)));
        Ideal j = Ideal.of(algebra, Examples.elements(draws, algebra, 1));
        Span first = Span.ofIdeal(algebra, i.generators());
        Span second = Span.ofIdeal(algebra, j.generators());

        Span common = Span.ofIdeal(algebra, i.intersect(j).orThrow().generators());
        assertThat(common.rows())
                .allMatch(first::contains)
                .allMatch(second::contains)
                .hasSize(first.dimensionOfIntersection(second));

        Span products = new Span();
        first.rows().forEach(f -> second.rows().forEach(g -> products.add(f.times(g.get(0)))));
        assertThat(Span.ofIdeal(algebra, i.times(j).orThrow().generators()).rows())
                .allMatch(products::contains)
                .hasSize(products.dimension());

        assertThat(i.contains(j))
                .isEqualTo(second.rows().stream().allMatch(first::contains) ? Verdict.YES : Verdict.NO);
        List<Element> basis = i.basis().orThrow();
        assertThat(Examples.rows(basis)).allMatch(first::contains);
        assertThat(first.tips())
                .allMatch(tip -> basis.stream().anyMatch(g -> tip.path().indexOf(g.tip()) >= 0));
        for (Side side : Side.values()) {
            assertThat(Examples.rows(i.oneSidedBasis(side).toList()))
                    .containsExactlyInAnyOrderElementsOf(
                            Submodule.of(side, algebra, 1, first.rows()).basis().orThrow());
        }
    }

    // Long rows without gaps take a loop of their own, and so do small primes.
    @Test
    void aDenseSystemWithUnitsHasAFreeKernel() {
        for (int prime : new int[] {32003, 65521, Integer.MAX_VALUE}) {
            QuotientAlgebra algebra =
                    QuotientAlgebra.of(Constructions.preprojective(Fields.gf(prime), Quivers.dynkin("D5")));
            Random random = new Random(prime);
            List<Element> paths = Span.basisOf(algebra);
            Supplier<Element> dense =
                    () -> paths.stream().map(p -> p.times(random.nextInt())).reduce(algebra.zero(), Element::plus);
            List<Row> rows = Stream.generate(
                            () -> Row.of(Stream.generate(dense).limit(4).toList()))
                    .limit(3)
                    .toList();
            LinearSystem system = LinearSystem.of(algebra, 4, rows);
            List<Row> solutions = system.solutions().orThrow();
            assertThat(solutions)
                    .hasSize(5)
                    .allMatch(x -> Span.combine(Side.RIGHT, system.image().generators(), x, algebra, 3)
                            .isZero());
            assertThat(Span.of(Side.RIGHT, algebra, solutions).dimension()).isEqualTo(paths.size());
        }
    }
}
