package dev.fletch.engine.module;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A changing list of monic uniform vectors, to divide by at prefixes. Where several divide, the first is used. */
final class Divisors {
    private final Ring ring;
    private final List<@Nullable Tracked> divisors = new ArrayList<>();
    private final PrefixTree tips = new PrefixTree();

    Divisors(Ring ring) {
        this.ring = ring;
    }

    /** Returns the nonzero ones of {@code parts} as divisors. */
    static Divisors of(Ring ring, List<Tracked> parts) {
        Divisors divisors = new Divisors(ring);
        for (Tracked part : parts) {
            if (!part.value().isZero()) {
                divisors.add(part.monic());
            }
        }
        return divisors;
    }

    /** Adds a divisor, and returns its index. */
    int add(Tracked divisor) {
        Monomial tip = divisor.value().tip();
        tips.putIfAbsent(tip.position(), tip.path(), divisors.size());
        divisors.add(divisor);
        return divisors.size() - 1;
    }

    /** Returns how many were ever added. */
    int size() {
        return divisors.size();
    }

    /** Returns the divisor at an index, or null if it was removed. */
    @Nullable
    Tracked find(int index) {
        return divisors.get(index);
    }

    Tracked get(int index) {
        return Objects.requireNonNull(divisors.get(index));
    }

    /** Returns the index of the first divisor whose tip is a prefix of the monomial, or -1. */
    int dividing(Monomial monomial) {
        return tips.leastAtPrefix(monomial.position(), monomial.path(), 0);
    }

    /** Returns the index of the first divisor with each tip that has the monomial as a prefix. */
    List<Integer> multiples(Monomial monomial) {
        return tips.extensions(monomial.position(), monomial.path(), 0);
    }

    /** Removes and returns the divisors whose tips have the monomial as a prefix. */
    List<Tracked> removeMultiples(Monomial monomial) {
        List<Tracked> removed = new ArrayList<>();
        for (int index : tips.removeExtensions(monomial.position(), monomial.path())) {
            removed.add(get(index));
            divisors.set(index, null);
        }
        return removed;
    }

    /** Returns the remainder of a vector, with its track less those of the multiples that were taken away. */
    Tracked reduce(Tracked dividend, Budget budget) {
        return reduce(new Sum(ring).add(dividend.value()), new Sum(ring).add(dividend.track()), budget);
    }

    /** Reduces a uniform vector times a path. */
    Tracked reduce(Tracked dividend, Path right, Budget budget) {
        return reduce(
                new Sum(ring).add(ring.one(), dividend.value(), 0, right),
                new Sum(ring).add(ring.one(), dividend.track(), 0, right),
                budget);
    }

    private Tracked reduce(Sum value, Sum track, Budget budget) {
        Vec remainder = value.remainder(budget, (monomial, c) -> subtract(monomial, c, value, track, budget));
        return new Tracked(remainder, track.normalForm(budget));
    }

    /** Returns whether no tip divides any term of a vector after its first. */
    boolean isTailReduced(Vec vector) {
        for (int i = 1; i < vector.size(); i++) {
            if (dividing(vector.monomial(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Reduces all terms of a divisor but its tip. Its track is dropped. */
    void reduceTail(int index, Budget budget) {
        Vec vector = get(index).value();
        Sum value = new Sum(ring).add(vector);
        Sum unused = new Sum(ring);
        Vec reduced = value.remainder(
                budget,
                (monomial, c) -> ring.order().compare(monomial, vector.tip()) < 0
                        && subtract(monomial, c, value, unused, budget));
        divisors.set(index, new Tracked(reduced, Vec.ZERO));
    }

    private boolean subtract(Monomial monomial, Scalar coefficient, Sum value, Sum track, Budget budget) {
        int index = dividing(monomial);
        if (index < 0) {
            return false;
        }
        Tracked divisor = get(index);
        Path path = monomial.path();
        Path right = path.subpath(divisor.value().tip().path().length(), path.length());
        budget.spend((long) divisor.value().size() + divisor.track().size());
        value.add(coefficient.unaryMinus(), divisor.value(), 1, right);
        track.add(coefficient.unaryMinus(), divisor.track(), 0, right);
        return true;
    }
}
