package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;

/**
 * Says whether the rounds of a completion over Q are to be proved. Without certification they are while that costs
 * little: work that only a proof needs is counted here, and when it runs out the proof is given up. Work in machine
 * words or a few limbs may take about as long as the completion itself. Longer numbers only grow, so they get a fixed
 * amount. Thread-safe.
 */
public final class ProofAllowance {
    // In a new JVM, these take about half a second.
    private static final long LIMB_STEPS = 40_000_000;
    // What inhomogeneous relations get. Their numbers can swell from one round to the next, unforeseen.
    private static final long SWELLING_STEPS = 4_000_000;
    private static final int WORD_STEPS_PER_STEP = 2; // they are quicker, and spare the sweeps modulo primes
    private static final int FEW_LIMBS = 32;
    private static final long FEW_STEPS = 1_000_000;

    // Longer numbers in one round are likely to outgrow machine words in the next.
    private static final int SHORT_BITS = 44;
    private static final int ROUNDS_FORESEEN = 6;
    private static final int GROWTH = 8; // of the work from one round to the next, with long numbers

    private final boolean required;
    private final boolean homogeneous;
    private final long limbSteps;
    private final Budget run;
    private final Budget words;
    private final Budget limbs;
    private volatile boolean whole;
    private volatile boolean suspended;
    private int bits; // guarded by this, like the next two
    private int earlierBits;
    private int earlierGain;

    ProofAllowance(Budget run, boolean homogeneous) {
        limbSteps = homogeneous ? LIMB_STEPS : SWELLING_STEPS;
        this.homogeneous = homogeneous;
        this.run = run;
        required = run.limits().certification();
        // Its steps are counted apart, so under a limit on steps no proof is made unasked.
        whole = required || run.limits().maxSteps().isEmpty();
        words = required ? run : run.uncounted();
        limbs = required ? run : run.uncounted().child(Limits.none().withMaxSteps(limbSteps));
    }

    /** Returns whether the work in hand is to be proved. */
    public boolean isWanted() {
        return required || (whole && !suspended);
    }

    /** Returns whether every round so far was proved. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns what to charge for work in machine words, which must ask {@link #affordsWords} as it goes. */
    public Budget words() {
        return words;
    }

    /** Returns what to charge for sums in limbs. Pass what it throws to {@link #giveUp(StoppedException)}. */
    public Budget limbs() {
        return limbs;
    }

    /** Returns what to charge for a sweep in so many limbs. A few cost no more than the primes that they replace. */
    public Budget limbs(long length) {
        return homogeneous && length <= FEW_LIMBS ? words : limbs;
    }

    /** Gives the proof up if its work in machine words has outgrown the rest, and returns {@link #isWanted}. */
    public boolean affordsWords() {
        if (words.steps() > LIMB_STEPS + WORD_STEPS_PER_STEP * run.steps()) {
            giveUp();
        }
        return isWanted();
    }

    /** Notes how long the numbers in the action tables of the round in hand are. */
    public synchronized void noteBits(int length) {
        bits = Math.max(bits, length);
    }

    /**
     * Moves on to a round. If its numbers or, near the degree limit, those of a later round look like outgrowing machine
     * words at a cost beyond the allowance, the proof is given up now.
     */
    public synchronized void startRound(int degree) {
        long left = 1L + run.maxDegree() - degree;
        long rounds = left <= ROUNDS_FORESEEN ? left : 1;
        double done = (double) (run.steps() + words.steps() + limbs.steps());
        int gain = bits - earlierBits;
        boolean outgrowing = bits > SHORT_BITS
                || (done > FEW_STEPS && bits + rounds * Math.min(gain, earlierGain) > SHORT_BITS + gain);
        if (outgrowing && done * Math.pow(GROWTH, (double) rounds) > LIMB_STEPS) {
            giveUp();
        }
        earlierBits = bits;
        earlierGain = gain;
    }

    /** Gives the proof up, unless certification requires it. */
    public void giveUp() {
        if (!required && !suspended) {
            whole = false;
        }
    }

    /** Gives the proof up if it was this allowance that ran out, and otherwise throws the stop again. */
    public void giveUp(StoppedException stop) {
        if (required || stop.stop() != Stop.STEPS || limbs.steps() <= limbSteps) {
            throw stop;
        }
        giveUp();
    }

    /** Marks the start or the end of work whose result is not used. */
    public void suspend(boolean unused) {
        suspended = unused;
    }
}
