package dev.fletch.engine.module;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.internal.ModuleInput;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.PrefixDivisors;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.module.internal.vectors.TrackedVector;
import java.util.List;

/**
 * Division from one side, in kQ or in a quotient: the dividend is the {@link #remainder} plus the sum of f_i*q_i (on
 * the left: q_i*f_i) over the divisors f_i and the {@link #quotients} q_i. No tip of a uniform part of a divisor is a
 * prefix (on the left: a suffix) of a term of the remainder. Immutable.
 */
public final class OneSidedDivision {
    private final Row quotients;
    private final Row remainder;

    private OneSidedDivision(Row quotients, Row remainder) {
        this.quotients = quotients;
        this.remainder = remainder;
    }

    /** Divides an element within the {@link Limits#standard} limits. The remainder is a row of one entry. */
    public static OneSidedDivision of(Side side, Element dividend, List<Element> divisors) {
        return of(side, Row.of(dividend), divisors.stream().map(f -> Row.of(f)).toList(), Limits.standard());
    }

    /**
     * Divides a row. The greatest term goes first, by the first divisor that divides it.
     *
     * @throws InputException if a divisor has another length or algebra
     * @throws StoppedException at a limit
     */
    public static OneSidedDivision of(Side side, Row dividend, List<Row> divisors, Limits limits) {
        if (dividend.size() == 0) {
            throw new InputException("The dividend needs at least one entry");
        }
        Budget budget = Budget.start(limits);
        RightAction action = RightAction.of(side, dividend.get(0).algebra());
        List<ModuleVector> vectors = action.vectors(ModuleInput.checked(action.algebra(), dividend.size(), divisors));
        TrackedVector rest = budget.call(() -> PrefixDivisors.of(action, action.tracked(vectors, budget))
                .reduce(new TrackedVector(action.vector(dividend), ModuleVector.ZERO), budget));
        return new OneSidedDivision(
                action.row(rest.track(), divisors.size()).unaryMinus(), action.row(rest.value(), dividend.size()));
    }

    /** Returns one quotient for each divisor. */
    public Row quotients() {
        return quotients;
    }

    /** Returns what is left. */
    public Row remainder() {
        return remainder;
    }

    @Override
    public String toString() {
        return "quotients " + quotients.entries() + ", remainder " + remainder;
    }
}
