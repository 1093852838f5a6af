package dev.fletch.engine.module.internal.vectors;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Monomial;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A changing list of monic uniform vectors, to divide by at prefixes. Where several divide, the first is used. */
public final class PrefixDivisors {
    private final RightAction action;
    private final List<@Nullable TrackedVector> divisors = new ArrayList<>();
    private final PrefixTree tips = new PrefixTree();

    public PrefixDivisors(RightAction action) {
        this.action = action;
    }

    /** Returns the nonzero ones of {@code parts} as divisors. */
    public static PrefixDivisors of(RightAction action, List<TrackedVector> parts) {
        PrefixDivisors divisors = new PrefixDivisors(action);
        for (TrackedVector part : parts) {
            if (!part.value().isZero()) {
                divisors.add(part.monic());
            }
        }
        return divisors;
    }

    /** Adds a divisor, and returns its index. */
    public int add(TrackedVector divisor) {
        Monomial tip = divisor.value().tip();
        tips.putIfAbsent(tip.position(), tip.path(), divisors.size());
        divisors.add(divisor);
        return divisors.size() - 1;
    }

    /** Returns how many were ever added. */
    public int size() {
        return divisors.size();
    }

    /** Returns the divisor at an index, or null if it was removed. */
    public @Nullable TrackedVector find(int index) {
        return divisors.get(index);
    }

    public TrackedVector get(int index) {
        return Objects.requireNonNull(divisors.get(index));
    }

    /** Returns the index of the first divisor whose tip is a prefix of the monomial, or -1. */
    public int dividing(Monomial monomial) {
        return tips.leastAtPrefix(monomial.position(), monomial.path(), 0);
    }

    /** Returns the index of the first divisor with each tip that has the monomial as a prefix. */
    public List<Integer> multiples(Monomial monomial) {
        return tips.extensions(monomial.position(), monomial.path(), 0);
    }

    /** Removes and returns the divisors whose tips have the monomial as a prefix. */
    public List<TrackedVector> removeMultiples(Monomial monomial) {
        List<TrackedVector> removed = new ArrayList<>();
        for (int index : tips.removeExtensions(monomial.position(), monomial.path())) {
            removed.add(get(index));
            divisors.set(index, null);
        }
        return removed;
    }

    /** Returns the remainder of a vector, with its track less those of the multiples that were taken away. */
    public TrackedVector reduce(TrackedVector dividend, Budget budget) {
        ModuleVector value = dividend.value();
        int term = 0;
        while (term < value.size()
                && dividing(value.monomial(term)) < 0
                && action.isNormal(value.monomial(term).path())) {
            budget.spend(1L + value.monomial(term++).path().length());
        }
        if (term == value.size() && dividend.track().isZero()) {
            return dividend;
        }
        return reduce(
                new MonomialSum(action).add(dividend.value()), new MonomialSum(action).add(dividend.track()), budget);
    }

    /** Reduces a uniform vector times a path. */
    public TrackedVector reduce(TrackedVector dividend, Path right, Budget budget) {
        return reduce(
                new MonomialSum(action).add(action.one(), dividend.value(), 0, right),
                new MonomialSum(action).add(action.one(), dividend.track(), 0, right),
                budget);
    }

    private TrackedVector reduce(MonomialSum value, MonomialSum track, Budget budget) {
        ModuleVector remainder = value.remainder(budget, (monomial, c) -> subtract(monomial, c, value, track, budget));
        return new TrackedVector(remainder, track.normalForm(budget));
    }

    /** Returns whether no tip divides any term of a vector after its first. */
    public boolean isTailReduced(ModuleVector vector) {
        for (int i = 1; i < vector.size(); i++) {
            if (dividing(vector.monomial(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Reduces all terms of a divisor but its tip. Its track is dropped. */
    public void reduceTail(int index, Budget budget) {
        ModuleVector vector = get(index).value();
        MonomialSum value = new MonomialSum(action).add(vector);
        MonomialSum unused = new MonomialSum(action);
        ModuleVector reduced = value.remainder(
                budget,
                (monomial, c) -> action.order().compare(monomial, vector.tip()) < 0
                        && subtract(monomial, c, value, unused, budget));
        divisors.set(index, new TrackedVector(reduced, ModuleVector.ZERO));
    }

    private boolean subtract(
            Monomial monomial, Scalar coefficient, MonomialSum value, MonomialSum track, Budget budget) {
        int index = dividing(monomial);
        if (index < 0) {
            return false;
        }
        TrackedVector divisor = get(index);
        Path path = monomial.path();
        Path right = path.subpath(divisor.value().tip().path().length(), path.length());
        budget.spend((long) divisor.value().size() + divisor.track().size());
        value.add(coefficient.unaryMinus(), divisor.value(), 1, right);
        track.add(coefficient.unaryMinus(), divisor.track(), 0, right);
        return true;
    }
}
