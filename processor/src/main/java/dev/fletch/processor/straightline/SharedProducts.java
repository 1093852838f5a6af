package dev.fletch.processor.straightline;

import dev.fletch.engine.internal.Budget;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.Polynomial.Summand;
import dev.fletch.processor.polynomial.PolynomialSum;
import dev.fletch.processor.polynomial.PowerProduct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names the products of two variables that several longer products contain. */
final class SharedProducts {
    private final Network network;
    private final Map<PowerProduct, Integer> counts = new HashMap<>();

    private SharedProducts(Network network) {
        this.network = network;
    }

    static void apply(Network network) {
        boolean changed = true;
        while (changed) {
            changed = new SharedProducts(network).round();
        }
    }

    private boolean round() {
        List<Integer> names = network.names();
        Set<PowerProduct> products = new HashSet<>();
        names.forEach(name -> network.value(name).terms().forEach(term -> products.add(term.product())));
        for (PowerProduct product : products) {
            pairs(product).forEach(pair -> counts.merge(pair, 1, Integer::sum));
        }
        boolean changed = false;
        for (int name : names) {
            if (network.value(name).degree() > 2) {
                PolynomialSum sum = new PolynomialSum();
                network.value(name).terms().forEach(term -> sum.add(shortened(term)));
                Polynomial value = sum.toPolynomial();
                changed |= !value.equals(network.value(name));
                network.set(name, value);
            }
        }
        return changed;
    }

    /** Lists the pairs of factors. A square is listed as often as it fits. */
    private static List<PowerProduct> pairs(PowerProduct product) {
        List<PowerProduct> pairs = new ArrayList<>();
        int[] variables = product.variables();
        for (int i = 0; i < variables.length; i++) {
            for (int left = product.exponent(variables[i]); left >= 2; left -= 2) {
                pairs.add(PowerProduct.of(variables[i], variables[i]));
            }
            for (int j = i + 1; j < variables.length; j++) {
                pairs.add(PowerProduct.of(variables[i], variables[j]));
            }
        }
        Budget.current().spend(pairs.size());
        return pairs;
    }

    private Polynomial shortened(Summand term) {
        PowerProduct best = PowerProduct.ONE;
        int most = 1;
        for (PowerProduct pair : term.product().degree() > 2 ? pairs(term.product()) : List.<PowerProduct>of()) {
            int count = counts.getOrDefault(pair, 0);
            if (count > most) {
                best = pair;
                most = count;
            }
        }
        return Polynomial.of(term.coefficient(), term.product().without(best))
                .times(network.name(Polynomial.of(network.field.one(), best)));
    }
}
