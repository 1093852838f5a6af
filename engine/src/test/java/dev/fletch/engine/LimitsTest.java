package dev.fletch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.Division;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Quiver;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final PathAlgebra FREE = PathAlgebra.of(Fields.Q, Quiver.free("x", "y", "z"));

    /** Divides x^n by x - y - z, which leaves all 2^n words in y and z. */
    private static Element expand(int n, Limits limits) {
        return Division.of(FREE.parse("x").pow(n), List.of(FREE.parse("x - y - z")), limits)
                .remainder();
    }

    private static void assertStops(Stop stop, ThrowingCallable work) {
        assertThatThrownBy(work)
                .isInstanceOfSatisfying(
                        StoppedException.class, e -> assertThat(e.stop()).isEqualTo(stop));
    }

    @Test
    void eachSettingSurvivesTheOthersAndLeavesTheOriginalAlone() {
        Limits limits = Limits.none()
                .withProgress(progress -> {})
                .withCancellation(() -> false)
                .withCertification(true)
                .withThreads(3)
                .withMaxMemory(4)
                .withMaxSteps(5)
                .withTimeout(Duration.ofSeconds(6))
                .withMaxDegree(7);
        Limits copy = limits.withMaxDegree(0);
        assertThat(copy.progress()).isPresent();
        assertThat(copy.cancellation()).isPresent();
        assertThat(copy.certification()).isTrue();
        assertThat(copy.threads()).isEqualTo(3);
        assertThat(copy.maxMemory()).hasValue(4);
        assertThat(copy.maxSteps()).hasValue(5);
        assertThat(copy.timeout()).contains(Duration.ofSeconds(6));
        assertThat(copy.maxDegree()).hasValue(0);
        assertThat(limits.maxDegree()).hasValue(7);
        assertThat(Limits.none().maxDegree()).isEmpty();
        assertThat(Limits.none().timeout()).isEmpty();
    }

    @Test
    void senselessLimitsAreRefused() {
        Limits none = Limits.none();
        assertThatThrownBy(() -> none.withMaxDegree(-1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> none.withMaxSteps(-1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> none.withMaxMemory(-1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> none.withThreads(0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> none.withTimeout(Duration.ofSeconds(-1))).isInstanceOf(InputException.class);
    }

    @Test
    void eachLimitEndsADivisionThatCannotFinish() {
        assertStops(Stop.STEPS, () -> expand(60, Limits.none().withMaxSteps(10_000)));
        assertStops(Stop.TIME, () -> expand(60, Limits.none().withTimeout(Duration.ZERO)));
        assertStops(Stop.CANCELLED, () -> expand(60, Limits.none().withCancellation(() -> true)));
        // Garbage from other tests would raise the level from which growth is measured.
        System.gc();
        assertStops(Stop.MEMORY, () -> expand(60, Limits.none().withMaxMemory(1 << 20)));
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread.currentThread().interrupt();
        try {
            assertStops(Stop.CANCELLED, () -> expand(60, Limits.none()));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void hugeLimitsDoNotOverflow() {
        Limits huge = Limits.none()
                .withTimeout(ChronoUnit.FOREVER.getDuration())
                .withMaxMemory(Long.MAX_VALUE)
                .withMaxSteps(Long.MAX_VALUE);
        assertThat(expand(10, huge).size()).isEqualTo(1024);
    }

    @Test
    void aNestedCallGetsOnlyTheStepsThatAreLeft() {
        Budget budget = Budget.start(Limits.none().withMaxSteps(100));
        budget.spend(70);
        assertThat(budget.remaining().maxSteps()).hasValue(30);
        budget.spend(30);
        assertStops(Stop.STEPS, () -> budget.spend(1));
    }

    @Test
    void theListenerHearsWhatIsReported() {
        List<Progress> heard = new ArrayList<>();
        Budget.start(Limits.none().withProgress(heard::add)).report(3, 4, 5);
        assertThat(heard)
                .singleElement()
                .extracting(Progress::degree, Progress::size, Progress::pending)
                .containsExactly(3, 4, 5L);
    }
}
