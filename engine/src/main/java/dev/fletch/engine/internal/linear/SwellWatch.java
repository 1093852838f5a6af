package dev.fletch.engine.internal.linear;

/** Notices when elimination over Q spends its time on long fractions, from a sample of its sums. */
final class SwellWatch {
    // So many samples are worth about as long as it takes to set up some primes.
    private static final int LEAST_LONG = 24;
    private static final int SHORT_PER_LONG = 16;

    private long longSums;
    private long shortSums;

    /** Ends the work that is watched. */
    static final class Alarm extends RuntimeException {
        private static final long serialVersionUID = 1;

        Alarm() {
            super(null, null, false, false);
        }
    }

    void sample(boolean isLong) {
        if (!isLong) {
            shortSums++;
        } else if (++longSums > LEAST_LONG && longSums * SHORT_PER_LONG > shortSums) {
            throw new Alarm();
        }
    }
}
