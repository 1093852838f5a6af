package dev.fletch.engine.groebner;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.internal.Rewriter;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Two-sided division: the dividend is the sum of the {@link #steps} and the {@link #remainder}. No step has a greater
 * tip than the dividend, and no tip of a uniform part of a divisor occurs in the remainder.
 */
public final class Division {
    private final List<Step> steps;
    private final Element remainder;

    /**
     * The summand {@code coefficient * left * divisors.get(divisor) * right}.
     *
     * @param coefficient a nonzero scalar
     * @param left the path on the left
     * @param divisor the index of the divisor
     * @param right the path on the right
     */
    public record Step(Scalar coefficient, Path left, int divisor, Path right) {}

    private Division(List<Step> steps, Element remainder) {
        this.steps = List.copyOf(steps);
        this.remainder = remainder;
    }

    /** Divides within the {@link Limits#standard} limits. */
    public static Division of(Element dividend, List<Element> divisors) {
        return of(dividend, divisors, Limits.standard());
    }

    /**
     * Divides by any elements of the dividend's path algebra. The greatest term goes first, at the tip that ends
     * first in it.
     *
     * @throws dev.fletch.engine.StoppedException at a limit
     */
    public static Division of(Element dividend, List<Element> divisors, Limits limits) {
        Operands.requireIn(dividend.algebra(), dividend);
        for (Element divisor : divisors) {
            Operands.requireIn(dividend.algebra(), divisor);
        }
        List<Step> steps = new ArrayList<>();
        Element remainder = new Rewriter((PathAlgebra) dividend.algebra(), divisors)
                .reduce(dividend, Budget.start(limits), (c, left, i, right) -> steps.add(new Step(c, left, i, right)));
        return new Division(steps, remainder);
    }

    /** Returns the representation, by descending tips. */
    public List<Step> steps() {
        return steps;
    }

    /** Returns what is left. */
    public Element remainder() {
        return remainder;
    }
}
