package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import java.util.Arrays;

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
    // A trial also pays for compiling the other method, which only a long last round makes up for.
    private static final double LEAST_LAST_ROUND = 1e8;
    private static final int LONG_RELATION = 8;
    private static final double MOST_LOST = 0.125;
    private static final double MOST_LOST_IN_ALL = 2.5;
    private static final double SPACING = 5;
    private static final double CLEAR_LEAD = 3;

    // Some of what the tables compute in a round serves the later ones too.
    private static final double TABLES_CREDIT = 1.5;

    private final int maxDegree;
    // Under a limit on steps only trials decide, so that a limit that was once enough stays so.
    private final boolean counted;
    private boolean tablesLead;
    private double nextTrial;
    private double last = 1;

    /** Long relations make the tables dense, and a large quotient makes them long. Then F4 starts with a clear lead. */
    MethodChoice(CompletionSetting setting) {
        maxDegree = setting.budget.maxDegree();
        long terms = 0;
        for (Element relation : setting.relations) {
            terms += relation.size();
        }
        counted = setting.budget.limits().maxSteps().isPresent();
        tablesLead = terms < (long) LONG_RELATION * setting.relations.size() && (counted || !isNearlyFree(setting));
        nextTrial = tablesLead ? FIRST_TRIAL : FIRST_TRIAL * SPACING * CLEAR_LEAD * CLEAR_LEAD;
    }

    /** Returns whether the relations seem to leave a good part of all paths normal, up to the degree limit. */
    private boolean isNearlyFree(CompletionSetting setting) {
        double lost = 0; // the share of the paths that each further arrow makes reducible
        boolean rearranging = true;
        for (Element relation : setting.relations) {
            rearranging = rearranging && onlyRearranges(relation);
            if (relation.degree() > 2 || relation.size() > 2) { // F4 applies the others without a matrix
                lost += Math.pow(setting.alphabet.maxOutDegree(), -relation.degree());
            }
        }
        // Such relations split a round into many small blocks, which share few entries of the tables.
        lost /= rearranging ? 2 : 1;
        return setting.alphabet.vertices() == 1 && lost < MOST_LOST && lost * maxDegree < MOST_LOST_IN_ALL;
    }

    /** Returns whether every term has the arrows of the tip, in some order. */
    private static boolean onlyRearranges(Element relation) {
        int[] tip = relation.tip().arrowIndices();
        Arrays.sort(tip);
        for (int k = 1; k < relation.size(); k++) {
            int[] term = relation.path(k).arrowIndices();
            Arrays.sort(term);
            if (!Arrays.equals(tip, term)) {
                return false;
            }
        }
        return true;
    }

    boolean tablesLead() {
        return tablesLead;
    }

    /** Records the leader's round. Returns how many steps the other method may take to win it, or 0 for no trial. */
    long trialSteps(int degree, long steps) {
        double growth = Math.max(1, (double) steps / last);
        double rounds = (double) maxDegree - degree;
        last = Math.max(1, (double) steps);
        boolean endsSoon = !counted && last * Math.pow(Math.min(growth, SPACING), rounds) < LEAST_LAST_ROUND;
        if (last < nextTrial || Math.pow(growth, rounds) < 2 * SPACING || endsSoon) {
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
