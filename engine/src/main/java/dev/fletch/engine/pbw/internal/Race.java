package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs two methods for one answer, when neither is known to be quick. The first runs once. Whenever its steps have
 * grown fourfold it waits, while the second starts afresh with as many. The total is thus within a small factor of
 * the better method, and does not depend on the clock.
 */
final class Race<T> {
    private static final long FIRST_TURN = 200_000;

    private final Budget budget;
    private final Function<Budget, T> second;
    private final Budget own;
    private long charged;
    private long turn = FIRST_TURN;
    private volatile @Nullable T answer;

    private Race(Budget budget, Function<Budget, T> second) {
        this.budget = budget;
        this.second = second;
        own = Budget.start(share(budget).withCancellation(this::isLost));
    }

    static <T> T run(Budget budget, Function<Budget, T> first, Function<Budget, T> second) {
        Race<T> race = new Race<>(budget, second);
        try {
            T result = first.apply(race.own);
            race.charge();
            return result;
        } catch (StoppedException e) {
            T result = race.answer;
            if (result != null) {
                return result;
            }
            if (e.stop() != Stop.MEMORY) {
                throw e;
            }
        }
        return second.apply(budget);
    }

    /** Runs a method for at most so many steps of the budget; null if they were too few. */
    static <T> @Nullable T within(long steps, Budget budget, Function<Budget, T> method) {
        Budget trial = Budget.start(share(budget)
                .withMaxSteps(Math.min(steps, budget.remaining().maxSteps().orElse(steps)))
                .withCancellation(() -> {
                    budget.check();
                    return false;
                }));
        T result = null;
        try {
            result = method.apply(trial);
        } catch (StoppedException e) {
            if (e.stop() != Stop.STEPS) {
                throw e;
            }
        }
        budget.spend(trial.steps());
        return result;
    }

    /** Progress goes through the outer budget, which passes on one report at a time. */
    private static Limits share(Budget budget) {
        return budget.remaining().withProgress(now -> budget.report(now.degree(), now.size(), now.pending()));
    }

    private synchronized void charge() {
        long fresh = own.steps() - charged;
        charged += fresh;
        budget.spend(fresh);
    }

    private synchronized boolean isLost() {
        charge();
        budget.check();
        if (answer == null && charged >= turn) {
            turn = 4 * charged;
            answer = within(charged, budget, second);
        }
        return answer != null;
    }
}
