package dev.fletch.engine.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Progress;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import dev.fletch.engine.groebner.internal.TrustedBases;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.quotient.TruncatedAlgebra;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SubmoduleTest {
    private static final PathAlgebra XY = Examples.free("x", "y");

    @Test
    void waweruExample614DividesFromTheLeft() {
        PathAlgebra a = Examples.free("x", "y", "z");
        OneSidedDivision division = OneSidedDivision.of(
                Side.LEFT,
                a.parse("z*x*x*y*z + x*y*x*x*y - x*y*z"),
                List.of(a.parse("x*y*z - z*y"), a.parse("x*x*y - y*x")));
        assertThat(division.quotients()).isEqualTo(Row.parse(a, "z*x - 1", "x*y"));
        assertThat(division.remainder()).isEqualTo(Row.parse(a, "z*x*z*y + x*y*y*x - z*y"));
    }

    @Test
    void attanExample43HasItsLeftBasisAndSyzygies() {
        PathAlgebra a = Examples.attan(PathOrder.DEGLEX);
        Submodule ideal = Submodule.ideal(Side.LEFT, a, "z*t + y*z", "t*x + z", "x^2*y + t");
        assertThat(ideal.basis().orThrow()).hasToString("[z, t, t*x, x^2*y]");
        // The paper's two rows, and those in which a vertex kills a generator.
        Submodule kernel = Submodule.of(
                Side.LEFT,
                Row.parse(a, "v3", "-y", "0"),
                Row.parse(a, "-v1", "0", "z"),
                Row.parse(a, "v2", "0", "0"),
                Row.parse(a, "0", "v3", "0"),
                Row.parse(a, "0", "0", "v1"));
        assertThat(Submodule.of(Side.LEFT, a, 3, ideal.syzygies().orThrow()).isEqualTo(kernel))
                .isEqualTo(Verdict.YES);
    }

    @Test
    void aSubmoduleOverAPathAlgebraIsASumOfProjectives() {
        PathAlgebra a = Examples.attan(PathOrder.DEGRIGHTLEX);
        Submodule ideal = Submodule.ideal(Side.RIGHT, a, "z*t + y*z", "t*x + z", "x^2*y + t");
        assertThat(ideal.summands().stream().map(s -> s.generator() + " at " + s.vertex()))
                .containsExactly("z at v2", "t at v3", "y*z at v2", "x^2*y at v1");
        assertThatThrownBy(() -> Submodule.ideal(Side.RIGHT, Examples.xyModulo("x^2"), "x")
                        .summands())
                .hasMessageContaining("overlaps");
    }

    @Test
    void theColonOfAPathIdealIsGeneratedByPaths() {
        assertThat(Submodule.ideal(Side.LEFT, XY, "x*y*x", "y^3*x", "x^2")
                        .colon(Row.parse(XY, "y*x"))
                        .orThrow()
                        .basis()
                        .orThrow())
                .hasToString("[x, y^2]");
        PathAlgebra a = Examples.attan(PathOrder.DEGLEX);
        assertThat(Submodule.ideal(Side.RIGHT, a, "z*t*x")
                        .colon(Row.parse(a, "z"))
                        .orThrow()
                        .basis()
                        .orThrow())
                .hasToString("[v3, v1, t*x]");
    }

    // In k[x, y] with normal paths y^a*x^b, the right ideal of x has the tips y^n*x.
    @Test
    void anInfiniteBasisIsPartialAndVerdictIsStillDecided() {
        QuotientAlgebra plane = Examples.xyModulo("x*y = y*x");
        Submodule ideal = Submodule.ideal(Side.RIGHT, plane, "x");
        Computed<List<Row>> basis = ideal.basis(Limits.none().withMaxDegree(3));
        assertThat(basis.soFar()).hasToString("[x, y*x, y^2*x]");
        assertThat(basis.stop()).contains(Stop.DEGREE);
        assertThatThrownBy(basis::orThrow).isInstanceOf(StoppedException.class);
        assertThat(ideal.basis().isComplete()).isFalse();
        assertThat(ideal.coefficients(Row.parse(plane, "y^7*x^2"), Limits.none()))
                .contains(Row.parse(plane, "y^7*x"));
        assertThat(ideal.contains(Row.parse(plane, "y^7 + x"), Limits.none())).isEqualTo(Verdict.NO);
        assertThat(Submodule.ideal(Side.RIGHT, plane, "x - 1").contains(Row.parse(plane, "y")))
                .isEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void thePolynomialRingHasTheKoszulSyzygy() {
        QuotientAlgebra plane = Examples.xyModulo("x*y = y*x");
        for (Side side : Side.values()) {
            assertThat(Submodule.ideal(side, plane, "x", "y").syzygies().orThrow())
                    .hasToString("[[-y, x]]");
        }
    }

    @Test
    void limitsStopBothSolvers() {
        for (QuotientAlgebra algebra :
                List.of(Examples.xyModulo("x*y = y*x"), Examples.xyModulo("x*y = y*x", "x^9", "y^9"))) {
            Submodule ideal = Submodule.ideal(Side.RIGHT, algebra, "x");
            assertThat(ideal.basis(Limits.none().withMaxSteps(50)).stop()).contains(Stop.STEPS);
            assertThat(ideal.syzygies(Limits.none().withCancellation(() -> true))
                            .stop())
                    .contains(Stop.CANCELLED);
        }
        List<Progress> heard = new ArrayList<>();
        Submodule.ideal(Side.RIGHT, Examples.xyModulo("x*y = y*x"), "x")
                .basis(Limits.none().withMaxDegree(3).withProgress(heard::add));
        assertThat(heard).extracting(Progress::degree).containsExactly(1, 2, 3);
    }

    @Test
    void resultsOverAPartialBasisSaySo() {
        Completion partial =
                Groebner.complete(XY.withRelations("x^2 = x*y"), Limits.none().withMaxDegree(4));
        Submodule ideal = Submodule.ideal(Side.RIGHT, XY, "y").modulo(partial, Limits.none());
        assertThat(ideal.basis().isComplete()).isFalse();
        assertThat(ideal.syzygies().isComplete()).isFalse();
        assertThat(ideal.contains(Row.parse(XY, "y + x^2 - x*y"))).isEqualTo(Verdict.YES);
        assertThat(ideal.contains(Row.parse(XY, "x^3"))).isEqualTo(Verdict.NO);
        assertThat(ideal.contains(Row.parse(XY, "x^9"))).isEqualTo(Verdict.UNKNOWN);
        TruncatedAlgebra truncated = TruncatedAlgebra.of((PartialBasis) partial);
        Computed<List<Row>> syzygies =
                Submodule.ideal(Side.RIGHT, truncated, "x").syzygies();
        assertThat(syzygies.isComplete()).isFalse();
        assertThat(syzygies.soFar()).contains(Row.parse(truncated, "x - y")).allMatch(row -> row.degree() <= 4);
    }

    @Test
    void resultsOverAnUncertifiedBasisSaySo() {
        Presentation presentation = XY.withRelations("x^2", "y^2", "x*y");
        Completion lifted = TrustedBases.trusted(
                presentation,
                CompletionOutcome.complete(Groebner.complete(presentation).elements(), false));
        QuotientAlgebra algebra = QuotientAlgebra.of(lifted.orThrow());
        Submodule ideal = Submodule.ideal(Side.LEFT, algebra, "x");
        assertThat(List.of(
                        ideal.basis(),
                        ideal.basis(),
                        ideal.syzygies(),
                        ideal.intersect(ideal),
                        ideal.eliminate("x"),
                        Ideal.of(algebra, "x").basis(),
                        TwoSidedSyzygy.of(lifted)))
                .allMatch(result -> result.isComplete() && !result.isCertified());
        assertThat(ideal.isCertified()).isFalse();
    }

    @Test
    void aLinearSystemHasItsUnknownsOnTheRight() {
        LinearSystem system = LinearSystem.of(Row.parse(XY, "x", "x*y"), Row.parse(XY, "1", "y"));
        assertThat(system.solutions().orThrow()).containsExactly(Row.parse(XY, "y", "-1"));
        Row x = system.solve(Row.parse(XY, "x*y*x", "y*x")).orElseThrow();
        assertThat(x.get(0).plus(XY.parse("y").times(x.get(1)))).hasToString("y*x");
        assertThat(system.solve(Row.parse(XY, "y*x", "y"))).isEmpty();
    }

    // A right ideal of a free algebra is free, so generators that are independent make a basis of the same size.
    @Property(tries = 60, seed = "1")
    void overAFreeAlgebraTheRanksOfImageAndKernelAddUp(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Side side = draws.oneOf(List.of(Side.values()));
        PathAlgebra a = PathAlgebra.of(draws.field(), XY.quiver(), draws.order(XY.quiver()));
        List<Row> rows = Examples.rows(draws.elements(a, 5, 2));
        Submodule ideal = Submodule.of(side, a, 1, rows);
        List<Row> kernel = ideal.syzygies().orThrow();
        assertThat(kernel).allMatch(h -> Span.combine(side, rows, h, a, 1).isZero());
        assertThat(ideal.summands().size()
                        + Submodule.of(side, a, 5, kernel).summands().size())
                .isEqualTo(5);
    }

    @Test
    void badInputIsRefusedWithTheReason() {
        Submodule right = Submodule.ideal(Side.RIGHT, XY, "x");
        assertThatThrownBy(() -> Submodule.of(Side.LEFT, Row.parse(XY, "x", "y"), Row.parse(XY, "x")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Row 2 has length 1");
        assertThatThrownBy(() -> right.contains(Row.parse(Examples.xyModulo("x^2"), "x")))
                .hasMessageContaining("another algebra");
        assertThatThrownBy(() -> Row.of(XY.one(), Examples.free("z").one())).hasMessageContaining("another algebra");
        assertThatThrownBy(() -> right.intersect(Submodule.ideal(Side.LEFT, XY, "x")))
                .hasMessageContaining("do not combine");
        assertThatThrownBy(() -> right.eliminate("z")).hasMessageContaining("z: it is not an arrow");
        assertThatThrownBy(() -> Submodule.ideal(Side.RIGHT, XY, "x + y", "x").schreyer())
                .hasMessageContaining("no right Gröbner basis");
        assertThatThrownBy(() -> LinearSystem.of(Row.parse(XY, "x")).solve(Row.parse(XY, "x", "y")))
                .hasMessageContaining("right-hand side");
    }
}
