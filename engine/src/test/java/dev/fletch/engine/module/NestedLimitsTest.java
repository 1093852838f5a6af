package dev.fletch.engine.module;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Work that a call starts counts against the limits of that call. */
class NestedLimitsTest {
    private static final PathAlgebra FREE = PathAlgebra.of(Fields.gf(32003), Quiver.free("x", "y", "z"));
    // Its basis is infinite, and since it is not homogeneous no degree decides that an element lies outside.
    private static final String ENDLESS = "x*y*x - y*x*y - z";
    private static final long STEPS = 50_000;

    /** Returns how many steps a call charges to its caller, under a limit that it cannot finish within. */
    private static long charged(Consumer<Limits> call) {
        Budget caller = Budget.start(Limits.standard().withThreads(1));
        call.accept(caller.remaining().withMaxSteps(STEPS));
        return caller.steps();
    }

    @Test
    void aCallChargesAllItsWorkAndStopsAtItsSteps() {
        Element outside = FREE.parse("y");
        Completion part =
                Groebner.complete(FREE.withRelations(ENDLESS), Limits.none().withMaxDegree(6));
        QuotientAlgebra plane = Examples.xyModulo("x*y - y*x");
        Submodule line = Submodule.ideal(Side.RIGHT, plane, "x - 1");
        Map<String, Consumer<Limits>> calls = Map.of(
                "membership",
                        limits ->
                                assertThat(endless().contains(outside, limits)).isEqualTo(Verdict.UNKNOWN),
                "equality", limits -> endless().isEqualTo(endless().plus(Ideal.of(FREE, "y")), limits),
                "proof",
                        limits -> assertThat(endless()
                                        .prove(List.of(outside), limits)
                                        .get(0)
                                        .stop())
                                .contains(Stop.STEPS),
                "product", limits -> Ideal.of(FREE, "x").times(Ideal.of(FREE, "x"), limits),
                "elimination",
                        limits -> Submodule.ideal(Side.LEFT, FREE, "x")
                                .modulo(part, limits)
                                .eliminate(List.of("y"), limits),
                "containment", limits -> line.contains(Submodule.ideal(Side.RIGHT, plane, "y", "y^2", "y^3"), limits));
        calls.forEach((name, call) -> assertThat(charged(call)).as(name).isBetween(STEPS / 3, STEPS + STEPS / 4));
    }

    private static Ideal endless() {
        return Ideal.of(FREE, ENDLESS);
    }

    @Test
    void stoppedTwoSidedSyzygiesAreThoseFinishedShortestFirst() {
        Completion basis = Groebner.complete(FREE.withRelations("x^40*y*x^40", "x^40*y^2*x^40"));
        // Each ordered pair of tips overlaps in x, ..., x^40, and the first tip with itself in nothing longer.
        assertThat(TwoSidedSyzygy.of(basis).orThrow()).hasSize(4 * 40);
        Computed<List<TwoSidedSyzygy>> part =
                TwoSidedSyzygy.of(basis, Limits.none().withMaxSteps(10_000));
        assertThat(part.stop()).contains(Stop.STEPS);
        assertThat(part.soFar())
                .hasSizeBetween(1, 159)
                .allMatch(syzygy -> syzygy.identity().check())
                .isSortedAccordingTo(Comparator.comparingInt(
                        syzygy -> syzygy.overlap().path().length()));
    }
}
