package dev.fletch.engine.groebner.internal.words;

import dev.fletch.engine.internal.Budget;

/** Counts look-ups in tables of words, and charges them to a budget in batches. For one thread. */
final class WorkMeter {
    // A look-up is far cheaper than a step with coefficients, and a limit that sufficed for those must suffice here.
    private static final int PER_STEP = 4;
    private static final int BATCH = 1024;

    private final Budget budget;
    private long total;
    private long charged;

    WorkMeter(Budget budget) {
        this.budget = budget;
    }

    long total() {
        return total;
    }

    /** Counts work, and may stop the run. */
    void add(long work) {
        total += work;
        if (total - charged >= BATCH) {
            charge();
        }
    }

    /** Charges what has been counted. */
    void charge() {
        long steps = (total - charged + PER_STEP - 1) / PER_STEP;
        charged += steps * PER_STEP;
        budget.spend(steps);
    }
}
