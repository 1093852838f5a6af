package dev.fletch.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private static void assertStops(Stop stop, Runnable work) {
        assertThatThrownBy(work::run)
                .isInstanceOfSatisfying(
                        StoppedException.class, e -> assertThat(e.stop()).isEqualTo(stop));
    }

    @Test
    void callsThatAreGivenTheRemainingLimitsShareOneCount() {
        Budget outer = Budget.start(Limits.none().withMaxSteps(100));
        Limits left = outer.remaining().withMaxDegree(3).withCancellation(() -> false);
        Budget.start(left).spend(60);
        assertThat(outer.steps()).isEqualTo(60);
        assertStops(Stop.STEPS, () -> Budget.start(left).spend(60));
    }

    @Test
    void workWithoutLimitsOfItsOwnIsChargedToTheCurrentBudget() {
        Budget outer = Budget.start(Limits.none());
        outer.call(() -> {
            Budget.current().spend(5);
            Budget.start(Limits.standard()).spend(7);
            return null;
        });
        Budget.current().spend(100);
        assertThat(outer.steps()).isEqualTo(12);
    }

    @Test
    void aChildStopsWithItsParent() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Budget child =
                Budget.start(Limits.none().withCancellation(cancelled::get)).child(Limits.none());
        child.check();
        cancelled.set(true);
        assertStops(Stop.CANCELLED, child::check);
        assertStops(Stop.CANCELLED, () -> child.spend(1 << 20));
    }

    @Test
    void anAttemptFailsAloneUnlessItsParentHasRunOutToo() {
        Budget outer = Budget.start(Limits.none().withMaxSteps(100));
        assertThat(outer.<Long>attempt(50, trial -> spend(trial, 20))).isEqualTo(20);
        assertThat(outer.<Long>attempt(50, trial -> spend(trial, 51))).isNull();
        assertStops(Stop.STEPS, () -> outer.attempt(50, trial -> spend(trial, 40)));
    }

    private static long spend(Budget budget, long steps) {
        budget.spend(steps);
        return budget.steps();
    }

    @Test
    void aSortCanBeCancelledAndCostsNoSteps() {
        Budget budget = Budget.start(Limits.none().withCancellation(() -> true));
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, 10_000).boxed().toList());
        assertStops(Stop.CANCELLED, () -> numbers.sort(budget.polling(Comparator.<Integer>reverseOrder())));
        assertThat(budget.steps()).isZero();
    }
}
