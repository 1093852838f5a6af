package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;

/**
 * Says whether the rounds of a completion over Q are to be proved. Without certification they are while that costs
 * little: work that only a proof needs is counted here, and when it runs out the proof is given up. Thread-safe.
 */
public final class ProofAllowance {
    // About a fiftieth of a second in a new JVM, which is less than a tenth of the shortest process.
    private static final long STEPS = 1_000_000;

    private final boolean required;
    private final Budget budget;
    private volatile boolean whole;
    private volatile boolean suspended;

    ProofAllowance(Budget run) {
        required = run.limits().certification();
        // Its steps are counted apart, so under a limit on steps no proof is made unasked.
        whole = required || run.limits().maxSteps().isEmpty();
        budget = required ? run : run.uncounted().child(Limits.none().withMaxSteps(STEPS));
    }

    /** Returns whether the work in hand is to be proved. */
    public boolean isWanted() {
        return required || (whole && !suspended);
    }

    /** Returns whether every round so far was proved. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns what to charge for a proof. Pass what it throws to {@link #giveUp(StoppedException)}. */
    public Budget budget() {
        return budget;
    }

    /** Gives the proof up if work that is expected to take so many steps is too much, and returns {@link #isWanted}. */
    public boolean affords(long steps) {
        if (steps > STEPS - budget.steps()) {
            giveUp();
        }
        return isWanted();
    }

    /** Gives the proof up, unless certification requires it. */
    public void giveUp() {
        if (!required && !suspended) {
            whole = false;
        }
    }

    /** Gives the proof up if it was this allowance that ran out, and otherwise throws the stop again. */
    public void giveUp(StoppedException stop) {
        if (required || stop.stop() != Stop.STEPS || budget.steps() <= STEPS) {
            throw stop;
        }
        giveUp();
    }

    /** Marks the start or the end of work whose result is not used. */
    public void suspend(boolean unused) {
        suspended = unused;
    }
}
