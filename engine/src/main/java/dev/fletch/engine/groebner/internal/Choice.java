package dev.fletch.engine.groebner.internal;

/**
 * Chooses between action tables and F4, degree by degree, from the steps that they take.
 *
 * <p>Neither wins everywhere, and the sizes of the quotient and the basis do not tell which will. So the leading
 * method's cost is extrapolated from its last rounds, and each time that has grown enough, the other one gets a round,
 * with a cap. Costs mostly grow geometrically, so these trials are a small share of the whole.
 */
final class Choice {
    /** No cap. */
    static final long UNLIMITED = Long.MAX_VALUE / 2;

    private static final double FIRST_TRIAL = 6e6;
    private static final double CAP = 1.5;
    private static final double CLOSE_SPACING = 4;
    private static final double FAR_SPACING = 24;
    private static final double MOST_GROWTH = 3;

    private final int maxDegree;
    private boolean tablesLead = true;
    private double nextTrial = FIRST_TRIAL;
    private double stepsPerRow;
    private double growth = 1;

    Choice(int maxDegree) {
        this.maxDegree = maxDegree;
    }

    boolean tablesLead() {
        return tablesLead;
    }

    /** Returns the steps that the other method may spend on this round, or 0 if it has no trial. */
    long trialSteps(int degree, int rows) {
        // So near the end, a failed trial would cost more than a successful one could save.
        boolean due = estimate(rows) >= nextTrial && degree < maxDegree - 1;
        return due ? (long) (CAP * estimate(rows)) : 0;
    }

    /** Records a trial that was given up. */
    void trialFailed(int rows) {
        nextTrial = FAR_SPACING * estimate(rows);
    }

    /** Records a trial that finished the round. */
    void trialTook(long steps, int rows) {
        double expected = estimate(rows);
        double least = Math.min((double) steps, expected);
        nextTrial = least * (MOST_GROWTH * (double) steps < expected ? FAR_SPACING : CLOSE_SPACING);
        tablesLead ^= (double) steps < expected;
        stepsPerRow = least / rows;
    }

    /** Records a round by the leading method. */
    void leaderTook(long steps, int rows) {
        double now = (double) steps / Math.max(1, rows);
        growth = stepsPerRow == 0 ? 1 : Math.max(1, Math.min(MOST_GROWTH, now / stepsPerRow));
        stepsPerRow = now;
    }

    /** Records that the tables could not take a round at all. */
    void tablesFailed(int rows) {
        tablesLead = false;
        nextTrial = Math.max(nextTrial, FAR_SPACING * estimate(rows));
    }

    private double estimate(int rows) {
        return stepsPerRow * growth * rows;
    }
}
