package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.field.Scalar;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * An element of a free module as it passes between computations: distinct monomials with nonzero coefficients. A
 * monomial is an exponent for each variable, then its position. The arrays never change.
 */
public final class Terms {
    private final int[][] monomials;
    private final Scalar[] coefficients;

    /** Wraps the arrays. */
    public Terms(int[][] monomials, Scalar[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    /** Returns the number of terms. */
    public int size() {
        return monomials.length;
    }

    /** Returns the monomial of a term. In a result, term 0 is the tip. */
    public int[] monomial(int term) {
        return monomials[term];
    }

    /** Returns the coefficient of a term. */
    public Scalar coefficient(int term) {
        return coefficients[term];
    }

    /** Returns the position of a term. */
    public int position(int term) {
        return monomials[term][monomials[term].length - 1];
    }

    /** Returns this with every position raised by {@code offset}. */
    public Terms shifted(int offset) {
        return map(monomial -> {
            int[] moved = monomial.clone();
            moved[moved.length - 1] += offset;
            return moved;
        });
    }

    /** Returns this with the variables listed backwards. */
    public Terms mirror() {
        return map(monomial -> {
            int[] turned = monomial.clone();
            for (int v = 0; v < monomial.length - 1; v++) {
                turned[v] = monomial[monomial.length - 2 - v];
            }
            return turned;
        });
    }

    /** Returns the terms of this followed by those of {@code other}, which has no monomial in common with it. */
    public Terms concat(Terms other) {
        int[][] allMonomials = Arrays.copyOf(monomials, size() + other.size());
        Scalar[] all = Arrays.copyOf(coefficients, allMonomials.length);
        System.arraycopy(other.monomials, 0, allMonomials, size(), other.size());
        System.arraycopy(other.coefficients, 0, all, size(), other.size());
        return new Terms(allMonomials, all);
    }

    /** Returns these monomials with other nonzero coefficients. */
    Terms withCoefficients(Scalar[] others) {
        return new Terms(monomials, others);
    }

    /** Returns this with each monomial changed, one to one. */
    Terms map(UnaryOperator<int[]> change) {
        int[][] changed = new int[size()][];
        Arrays.setAll(changed, i -> change.apply(monomials[i]));
        return new Terms(changed, coefficients);
    }
}
