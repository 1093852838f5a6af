package dev.fletch.engine.pbw.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Changes the order by way of a central variable that makes everything homogeneous. There no division raises the
 * degree, and setting the variable to 1 turns a basis into a basis.
 */
final class Homogenization {
    private Homogenization() {}

    /** Returns the homogeneous problem for positive weights under which no term of a rule outweighs its tip. */
    static BasisProblem of(BasisProblem target, int[] weights) {
        CommutationStructure structure = target.structure();
        List<CommutationStructure.Rule> rules = new ArrayList<>();
        for (CommutationStructure.Rule rule : structure.rules()) {
            rules.add(
                    new CommutationStructure.Rule(rule.later(), rule.earlier(), homogeneous(rule.product(), weights)));
        }
        return new BasisProblem(
                new CommutationStructure(
                        structure.field(), weights.length + 1, structure.order().homogenized(weights), rules),
                target.generators().stream().map(f -> homogeneous(f, weights)).toList(),
                BasisProblem.Goal.LEFT,
                Set.of(),
                target);
    }

    private static Terms homogeneous(Terms f, int[] weights) {
        long top = 0;
        for (int i = 0; i < f.size(); i++) {
            top = Math.max(top, weight(f.monomial(i), weights));
        }
        long degree = top;
        return f.map(monomial -> {
            int[] longer = Arrays.copyOf(monomial, monomial.length + 1);
            longer[weights.length + 1] = monomial[weights.length];
            longer[weights.length] = Math.toIntExact(degree - weight(monomial, weights));
            return longer;
        });
    }

    private static long weight(int[] monomial, int[] weights) {
        long weight = 0;
        for (int v = 0; v < weights.length; v++) {
            weight += (long) weights[v] * monomial[v];
        }
        return weight;
    }

    /** Sets the last variable to 1 in a homogeneous basis, and keeps the elements with minimal tips. */
    static <V> LeftDivisors<V> undo(LeftDivisors<V> basis, Monomials from, MonomialProducts<V> target) {
        Monomials monomials = target.monomials;
        List<NumberedTerms<V>> elements = new ArrayList<>();
        for (int index : basis.active()) {
            NumberedTerms<V> g = basis.get(index);
            int[] ids = new int[g.size()];
            for (int i = 0; i < ids.length; i++) {
                int[] exponents = from.exponents(g.ids[i]);
                exponents[exponents.length - 2] = exponents[exponents.length - 1];
                ids[i] = monomials.of(exponents);
            }
            elements.add(new NumberedTerms<>(ids, g.values));
        }
        elements.sort(Comparator.comparing(g -> g.ids[0], monomials::compare));
        LeftDivisors<V> minimal = new LeftDivisors<>(target);
        for (NumberedTerms<V> g : elements) {
            if (minimal.find(g.ids[0]) < 0) {
                minimal.add(g);
            }
        }
        return minimal;
    }
}
