package dev.fletch.engine.pbw.internal;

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
final class MethodRace<T> {
    private static final long FIRST_TURN = 200_000;

    private final Budget budget;
    private final Function<Budget, T> second;
    private final Budget own;
    private long turn = FIRST_TURN;
    private volatile @Nullable T answer;

    private MethodRace(Budget budget, Function<Budget, T> second) {
        this.budget = budget;
        this.second = second;
        own = budget.child(budget.remaining().withCancellation(this::isLost));
    }

    static <T> T run(Budget budget, Function<Budget, T> first, Function<Budget, T> second) {
        MethodRace<T> race = new MethodRace<>(budget, second);
        try {
            return first.apply(race.own);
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

    private synchronized boolean isLost() {
        if (answer == null && own.steps() >= turn) {
            turn = 4 * own.steps();
            answer = budget.attempt(own.steps(), second);
        }
        return answer != null;
    }
}
