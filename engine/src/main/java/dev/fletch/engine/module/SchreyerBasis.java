package dev.fletch.engine.module;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.PrefixDivisors;
import dev.fletch.engine.module.internal.vectors.PrefixTree;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.module.internal.vectors.TrackedVector;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A Gröbner basis of the syzygies of a Gröbner basis g_1, ..., g_s, under the order that it induces (Schreyer's
 * theorem; Attan and Mialebama 2.20 and 3.17). It takes one division for each row, and no completion. Immutable.
 */
public final class SchreyerBasis {
    private final RightAction action;
    private final List<TrackedVector> parts;
    private final List<Row> rows;
    private final List<Monomial> tips;

    SchreyerBasis(RightAction action, int rank, List<Row> basis, Budget budget) {
        Stop partial = action.stop();
        if (partial != null) {
            throw new StoppedException(partial, "Schreyer's theorem needs the whole basis of the relations");
        }
        this.action = action;
        parts = action.tracked(action.vectors(basis), budget);
        PrefixDivisors divisors = PrefixDivisors.of(action, parts);
        NavigableMap<Monomial, Row> found = new TreeMap<>(budget.polling(this::compare));
        int index = 0;
        for (TrackedVector part : parts) {
            Monomial unit = part.track().tip();
            List<Path> factors;
            if (part.value().isZero()) {
                factors = action.isNormal(unit.path()) ? List.of(unit.path()) : List.of();
            } else {
                factors = factors(divisors, index++);
            }
            for (Path factor : factors) {
                TrackedVector rest = divisors.reduce(part, factor, budget);
                if (!rest.value().isZero()) {
                    throw new InputException("The generators are no " + action.side() + " Gröbner basis: generator "
                            + (unit.position() + 1) + " multiplied by " + action.outward(factor)
                            + " leaves the remainder "
                            + action.row(rest.value(), rank) + ". Take the submodule of their basis() first");
                }
                found.put(
                        new Monomial(unit.position(), action.outward(factor)), action.row(rest.track(), basis.size()));
            }
        }
        rows = List.copyOf(found.values());
        tips = List.copyOf(found.keySet());
    }

    /** Returns each shortest w such that tip*w is not normal, or is a multiple of an earlier tip. */
    private List<Path> factors(PrefixDivisors divisors, int index) {
        Monomial tip = divisors.get(index).value().tip();
        int length = tip.path().length();
        if (divisors.dividing(tip) < index) {
            return List.of(tip.path().subpath(length, length));
        }
        List<Path> candidates = new ArrayList<>(action.overlaps(tip.path()));
        for (int other : divisors.multiples(tip)) {
            if (other < index) {
                Path longer = divisors.get(other).value().tip().path();
                candidates.add(longer.subpath(length, longer.length()));
            }
        }
        candidates.sort(Comparator.comparingInt(Path::length));
        PrefixTree seen = new PrefixTree();
        List<Path> shortest = new ArrayList<>();
        for (Path candidate : candidates) {
            if (seen.leastAtPrefix(0, candidate, 0) < 0) {
                seen.putIfAbsent(0, candidate, 0);
                shortest.add(candidate);
            }
        }
        return shortest;
    }

    /** Returns the syzygies, monic and by ascending tips under the induced {@link #order}. */
    public List<Row> rows() {
        return rows;
    }

    /** Returns the tip of each row under the induced {@link #order}. None divides another. */
    public List<Monomial> tips() {
        return tips;
    }

    /**
     * Returns the induced order. The path p at position i counts as the tip of the product of g_i and p in kQ, and a
     * tie goes to the later position. The monomials whose product is zero lie below all others.
     */
    public Comparator<Monomial> order() {
        return this::compare;
    }

    /** Returns false if the algebra's basis was checked only modulo random primes. */
    public boolean isCertified() {
        return action.isCertified();
    }

    private int compare(Monomial a, Monomial b) {
        Monomial first = image(a);
        Monomial second = image(b);
        int sign;
        if (first != null && second != null) {
            sign = action.order().compare(first, second);
        } else if (first == null && second == null) {
            sign = action.pathOrder().compare(action.inward(a.path()), action.inward(b.path()));
        } else {
            sign = first == null ? -1 : 1;
        }
        return sign != 0 ? sign : Integer.compare(a.position(), b.position());
    }

    private @Nullable Monomial image(Monomial monomial) {
        Path path = action.inward(monomial.path());
        ModuleVector part = parts.get(
                        monomial.position() * action.quiver().vertices().size()
                                + path.source().index())
                .value();
        return part.isZero()
                ? null
                : new Monomial(part.tip().position(), part.tip().path().times(path));
    }

    @Override
    public String toString() {
        return rows.toString();
    }
}
