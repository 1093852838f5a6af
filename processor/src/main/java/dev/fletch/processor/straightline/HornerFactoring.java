package dev.fletch.processor.straightline;

import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.Polynomial.Summand;
import dev.fletch.processor.polynomial.PolynomialSum;
import dev.fletch.processor.polynomial.PowerProduct;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Horner's rule in many variables: takes the most frequent variable out of a sum, and names the cofactor. Equal
 * cofactors get one name, which is taken out in its turn, so ac + ad + bc + bd ends as (a + b)(c + d).
 */
final class HornerFactoring {
    private HornerFactoring() {}

    /** Factors every sum, by the allowed variables only. */
    static void apply(Network network, IntPredicate allowed) {
        Deque<Integer> pending = new ArrayDeque<>(network.names());
        while (!pending.isEmpty()) {
            int name = pending.remove();
            int firstNew = network.size();
            Polynomial value = network.value(name);
            for (int best = best(value, allowed); best >= 0; best = best(value, allowed)) {
                value = takeOut(network, value, best);
            }
            network.set(name, value);
            for (int added = firstNew; added < network.size(); added++) {
                pending.add(added);
            }
        }
    }

    /** Returns the variable that multiplies the most terms, or -1 if none multiplies two. */
    private static int best(Polynomial value, IntPredicate allowed) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (Summand term : value.terms()) {
            for (int variable : term.product().variables()) {
                if (isProduct(term) && allowed.test(variable)) {
                    counts.merge(variable, 1, Integer::sum);
                }
            }
        }
        counts.values().removeIf(count -> count < 2);
        return counts.isEmpty()
                ? -1
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    private static boolean isProduct(Summand term) {
        return term.product().degree() > 1 || !Polynomial.isSign(term.coefficient());
    }

    private static Polynomial takeOut(Network network, Polynomial value, int variable) {
        PolynomialSum multiples = new PolynomialSum();
        PolynomialSum rest = new PolynomialSum();
        for (Summand term : value.terms()) {
            boolean taken = isProduct(term) && term.product().exponent(variable) > 0;
            (taken ? multiples : rest).add(term.coefficient(), term.product());
        }
        Polynomial taken = multiples.toPolynomial();
        PowerProduct common = taken.commonFactor();
        return rest.addProduct(Polynomial.of(network.field.one(), common), network.name(taken.without(common)))
                .toPolynomial();
    }
}
