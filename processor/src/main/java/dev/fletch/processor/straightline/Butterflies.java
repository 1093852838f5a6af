package dev.fletch.processor.straightline;

import dev.fletch.engine.field.Scalar;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.Polynomial.Summand;
import dev.fletch.processor.polynomial.PolynomialSum;
import dev.fletch.processor.polynomial.PowerProduct;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Halves a large product by a symmetry, as a step of the fast Fourier transform does. If a basis element has the square
 * 1, the components of a product pair off as p and q, such that p + q and p - q depend only on sums and differences of
 * pairs of variables. Repeating this multiplies in Cl(4,1) as in its 4 by 4 complex matrices.
 */
final class Butterflies {
    private static final int FEWEST_TERMS = 4;

    private final Network network;

    /** A quadratic form in fewer variables, each of which stands for a linear form in the old ones. */
    private record Folded(Polynomial form, Map<Integer, Polynomial> meanings) {}

    /** The place of a partner among the forms, with the sum and the difference. */
    private record Pairing(int partner, Folded sum, Folded difference) {}

    private Butterflies(Network network) {
        this.network = network;
    }

    /** Returns whether anything was rewritten. */
    static boolean apply(Network network) {
        List<Integer> names = network.names();
        List<Polynomial> values = names.stream().map(network::value).toList();
        List<Polynomial> halved = network.field.characteristic() == 2 ? values : new Butterflies(network).halve(values);
        for (int i = 0; i < names.size(); i++) {
            network.set(names.get(i), halved.get(i));
        }
        network.flatten();
        return !halved.equals(values);
    }

    /** Returns the same values, in fewer operations where they pair off. */
    private List<Polynomial> halve(List<Polynomial> forms) {
        List<Integer> paired = new ArrayList<>();
        List<Polynomial> halves = new ArrayList<>();
        for (Deque<Integer> alike : bySetOfVariables(forms)) {
            while (!alike.isEmpty()) {
                int first = alike.remove();
                Pairing pairing = bestPairing(forms, first, alike);
                if (pairing != null) {
                    alike.remove(pairing.partner);
                    paired.addAll(List.of(first, pairing.partner));
                    halves.addAll(List.of(named(pairing.sum), named(pairing.difference)));
                }
            }
        }
        List<Polynomial> result = new ArrayList<>(forms);
        List<Polynomial> inner = halves.isEmpty() ? halves : halve(halves);
        Scalar half = network.field.of(1, 2);
        for (int i = 0; i < paired.size(); i += 2) {
            Polynomial sum = network.name(inner.get(i)).times(half);
            Polynomial difference = network.name(inner.get(i + 1)).times(half);
            result.set(paired.get(i), sum.plus(difference));
            result.set(paired.get(i + 1), sum.minus(difference));
        }
        return result;
    }

    private static List<Deque<Integer>> bySetOfVariables(List<Polynomial> forms) {
        Map<Set<Integer>, Deque<Integer>> classes = new LinkedHashMap<>();
        for (int i = 0; i < forms.size(); i++) {
            Polynomial form = forms.get(i);
            if (form.size() >= FEWEST_TERMS
                    && form.terms().stream().allMatch(term -> term.product().degree() == 2)) {
                classes.computeIfAbsent(form.variables(), key -> new ArrayDeque<>())
                        .add(i);
            }
        }
        return List.copyOf(classes.values());
    }

    /** Finds the partner that needs the fewest new sums of variables. */
    private @Nullable Pairing bestPairing(List<Polynomial> forms, int first, Deque<Integer> candidates) {
        Polynomial p = forms.get(first);
        Pairing best = null;
        long fewest = Long.MAX_VALUE;
        for (int partner : candidates) {
            Polynomial q = forms.get(partner);
            Pairing pairing = new Pairing(partner, fold(p.plus(q)), fold(p.minus(q)));
            if (2 * (pairing.sum.form.size() + pairing.difference.form.size()) > p.size() + q.size()) {
                continue;
            }
            long unnamed = unnamed(pairing.sum) + unnamed(pairing.difference);
            if (unnamed < fewest) {
                best = pairing;
                fewest = unnamed;
            }
            if (fewest == 0) {
                break;
            }
        }
        return best;
    }

    private long unnamed(Folded folded) {
        return folded.meanings.values().stream()
                .filter(meaning -> !network.hasName(meaning))
                .count();
    }

    private Polynomial named(Folded folded) {
        Map<Integer, Polynomial> atoms = new HashMap<>();
        folded.meanings.forEach((variable, meaning) -> atoms.put(variable, network.name(meaning)));
        return folded.form.substitute(atoms::get);
    }

    // If the derivative by y is r times that by x, then the form depends on those two only through x + ry.
    private static Folded fold(Polynomial form) {
        Map<Integer, PolynomialSum> derivatives = new TreeMap<>();
        for (Summand term : form.terms()) {
            for (int i = 0; i < 2; i++) {
                derivatives
                        .computeIfAbsent(term.product().factor(i), key -> new PolynomialSum())
                        .add(term.coefficient(), PowerProduct.of(term.product().factor(1 - i)));
            }
        }
        Map<Polynomial, Summand> firstWithDerivative = new HashMap<>();
        Map<Integer, Polynomial> meanings = new TreeMap<>();
        derivatives.forEach((variable, sum) -> {
            Polynomial derivative = sum.toPolynomial();
            Summand own = new Summand(derivative.lead().coefficient(), PowerProduct.of(variable));
            Summand first = firstWithDerivative.computeIfAbsent(derivative.monic(), key -> own);
            meanings.merge(
                    first.product().factor(0),
                    Polynomial.of(own.coefficient().div(first.coefficient()), own.product()),
                    Polynomial::plus);
        });
        return new Folded(form.substitute(v -> meanings.containsKey(v) ? null : Polynomial.ZERO), meanings);
    }
}
