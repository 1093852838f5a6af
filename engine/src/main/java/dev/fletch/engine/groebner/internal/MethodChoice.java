package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import java.util.List;

/**
 * Chooses between action tables and F4, degree by degree.
 *
 * <p>Neither wins everywhere, and the sizes of the quotient and the basis do not tell which will. So the cost of the
 * next degrees is estimated from a trial: now and then the other method repeats the leader's round, and takes over if
 * it needs fewer steps. Costs mostly grow geometrically, and trials come ever more rarely, so they add little.
 */
final class MethodChoice {
    /** No cap on the steps. */
    static final long UNLIMITED = Long.MAX_VALUE / 2;

    private static final double FIRST_TRIAL = 3e6;
    private static final int LONG_RELATION = 8;
    private static final double SPACING = 5;
    private static final double CLEAR_LEAD = 3;

    // Some of what the tables compute in a round serves the later ones too.
    private static final double TABLES_CREDIT = 1.5;

    private final int maxDegree;
    private boolean tablesLead;
    private double nextTrial;
    private double last = 1;

    /** Long relations make the tables dense, so with those F4 starts with a clear lead. */
    MethodChoice(List<Element> relations, int maxDegree) {
        this.maxDegree = maxDegree;
        long terms = 0;
        for (Element relation : relations) {
            terms += relation.size();
        }
        tablesLead = terms < (long) LONG_RELATION * relations.size();
        nextTrial = tablesLead ? FIRST_TRIAL : FIRST_TRIAL * SPACING * CLEAR_LEAD * CLEAR_LEAD;
    }

    boolean tablesLead() {
        return tablesLead;
    }

    /** Records the leader's round. Returns how many steps the other method may take to win it, or 0 for no trial. */
    long trialSteps(int degree, long steps) {
        double ahead = Math.pow(Math.max(1, (double) steps / last), (double) maxDegree - degree);
        last = Math.max(1, (double) steps);
        if (last < nextTrial || ahead < 2 * SPACING) {
            return 0;
        }
        return (long) (tablesLead ? last / TABLES_CREDIT : last * TABLES_CREDIT);
    }

    /** Records a trial that was lost. */
    void trialLost() {
        nextTrial = last * SPACING * (tablesLead ? 1 : CLEAR_LEAD);
    }

    /** Hands the lead to the method that took these steps in its trial. */
    void trialWon(long steps) {
        boolean clear = CLEAR_LEAD * (double) steps < last;
        tablesLead = !tablesLead;
        last = Math.max(1, (double) steps);
        nextTrial = last * SPACING * (clear ? CLEAR_LEAD * CLEAR_LEAD : 1);
    }

    /** Records that the tables could not take a round at all. */
    void tablesFailed() {
        tablesLead = false;
        nextTrial = Math.max(nextTrial, last * SPACING * SPACING);
    }
}
