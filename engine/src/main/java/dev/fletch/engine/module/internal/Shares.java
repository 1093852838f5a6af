package dev.fletch.engine.module.internal;

import dev.fletch.engine.Limits;
import dev.fletch.engine.internal.Budget;

/** Divides what is left of a budget, so that one endless step does not starve those after it. */
public final class Shares {
    private Shares() {}

    /** Returns one of {@code parts} equal shares of the time and the steps left. */
    public static Limits of(Budget budget, int parts) {
        Limits left = budget.remaining();
        if (left.timeout().isPresent()) {
            left = left.withTimeout(left.timeout().get().dividedBy(parts));
        }
        return left.maxSteps().isPresent() ? left.withMaxSteps(left.maxSteps().getAsLong() / parts) : left;
    }
}
