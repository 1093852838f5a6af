package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.Limbs;
import java.math.BigInteger;

/** What the tip of a monic element over Q is rewritten to, as {@link Limbs} over one denominator. Never changed. */
public final class NegatedTail {
    /** By the number of the term, which is from 1. */
    public final int[][] numerators;

    public final BigInteger denominator;

    /** About the most limbs in a numerator. */
    public final int width;

    /** Takes an integral multiple of all the coefficients, which starts with a positive number. */
    NegatedTail(IntegerRow row) {
        denominator = row.first();
        width = row.bits() / Limbs.BITS + 1;
        int[][] limbs = row.limbs;
        int[] minusOne = Limbs.of(-1);
        numerators = new int[row.columns.length][];
        for (int k = 1; k < numerators.length; k++) {
            numerators[k] = limbs == null ? Limbs.of(-row.words[k]) : Limbs.product(limbs[k], minusOne);
        }
    }
}
