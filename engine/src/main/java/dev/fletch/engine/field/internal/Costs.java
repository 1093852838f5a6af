package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;

/** Weighs operations on scalars by their size, so that a limit on steps also ends a swell of coefficients. */
public final class Costs {
    private static final long STEPS_PER_CHARACTER = 16;
    private static final long QUADRATIC_FROM = 256;

    private Costs() {}

    /**
     * Returns about how many steps one operation on this scalar takes beyond one on a small number. Measuring costs
     * time too, so this is 0 unless the budget limits steps.
     */
    public static long extraSteps(Scalar scalar, Budget budget) {
        if (scalar instanceof Residue || budget.limits().maxSteps().isEmpty()) {
            return 0;
        }
        if (scalar instanceof Rational fraction) {
            return extraSteps(fraction);
        }
        // The text grows with the degree, the number of terms and their digits alike.
        long length = scalar.toString().length();
        return STEPS_PER_CHARACTER * length * (1 + length / QUADRATIC_FROM);
    }

    /** Returns about how many steps one operation on a fraction takes beyond one on a small number. */
    public static long extraSteps(Rational fraction) {
        long words = (fraction.numerator().bitLength()
                        + (long) fraction.denominator().bitLength())
                / Long.SIZE;
        return words * (STEPS_PER_CHARACTER + words);
    }
}
