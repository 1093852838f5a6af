package dev.fletch.processor.straightline;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.Polynomial.Summand;
import dev.fletch.processor.polynomial.PolynomialSum;
import dev.fletch.processor.polynomial.PowerProduct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Names the sums of two terms that occur, up to a factor, in several sums. The most frequent go first. */
final class SharedSums {
    private final Network network;
    private final List<OpenSum> sums = new ArrayList<>();

    /** The sum of {@code first} and a multiple of {@code second}. */
    private record Binomial(PowerProduct first, Scalar ratio, PowerProduct second) {}

    /** A sum: the terms that no binomial has taken yet, and what stands for the others. */
    private record OpenSum(int name, Map<PowerProduct, Scalar> free, PolynomialSum replaced) {
        boolean has(Binomial binomial) {
            return free.containsKey(binomial.first) && free.containsKey(binomial.second);
        }
    }

    private SharedSums(Network network) {
        this.network = network;
        for (int name : network.names()) {
            Map<PowerProduct, Scalar> terms = new HashMap<>();
            network.value(name).terms().forEach(term -> terms.put(term.product(), term.coefficient()));
            sums.add(new OpenSum(name, terms, new PolynomialSum()));
        }
    }

    static void apply(Network network) {
        boolean changed = true;
        while (changed) {
            network.flatten();
            changed = new SharedSums(network).round();
        }
    }

    private boolean round() {
        List<Map.Entry<Binomial, List<OpenSum>>> candidates =
                new ArrayList<>(occurrences().entrySet());
        candidates.removeIf(candidate -> candidate.getValue().size() < 2);
        candidates.sort((a, b) -> b.getValue().size() - a.getValue().size());
        boolean changed = false;
        for (Map.Entry<Binomial, List<OpenSum>> candidate : candidates) {
            Binomial binomial = candidate.getKey();
            List<OpenSum> holders = candidate.getValue().stream()
                    .filter(sum -> sum.has(binomial))
                    .toList();
            if (holders.size() >= 2) {
                share(binomial, holders);
                changed = true;
            }
        }
        for (OpenSum sum : sums) {
            sum.free.forEach((product, coefficient) -> sum.replaced.add(coefficient, product));
            network.set(sum.name, sum.replaced.toPolynomial());
        }
        return changed;
    }

    private Map<Binomial, List<OpenSum>> occurrences() {
        Map<PowerProduct, Integer> counts = new HashMap<>();
        sums.forEach(sum -> sum.free.keySet().forEach(product -> counts.merge(product, 1, Integer::sum)));
        Map<Binomial, List<OpenSum>> occurrences = new LinkedHashMap<>();
        for (OpenSum sum : sums) {
            List<Summand> repeated = network.value(sum.name).terms().stream()
                    .filter(term -> counts.getOrDefault(term.product(), 0) > 1)
                    .toList();
            Budget.current().spend((long) repeated.size() * repeated.size());
            for (int i = 0; i < repeated.size(); i++) {
                Summand first = repeated.get(i);
                for (Summand second : repeated.subList(i + 1, repeated.size())) {
                    Scalar ratio = second.coefficient().div(first.coefficient());
                    occurrences
                            .computeIfAbsent(
                                    new Binomial(first.product(), ratio, second.product()), key -> new ArrayList<>())
                            .add(sum);
                }
            }
        }
        return occurrences;
    }

    private void share(Binomial binomial, List<OpenSum> holders) {
        // Named as it first stands, a binomial brings no fraction into sums that had none.
        Scalar scale = Objects.requireNonNull(holders.get(0).free.get(binomial.first));
        Polynomial atom = network.name(
                Polynomial.of(scale, binomial.first).plus(Polynomial.of(scale.times(binomial.ratio), binomial.second)));
        for (OpenSum sum : holders) {
            sum.replaced.add(atom.times(
                    Objects.requireNonNull(sum.free.remove(binomial.first)).div(scale)));
            sum.free.remove(binomial.second);
        }
    }
}
