package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * What defines a G-algebra.
 *
 * @param field the coefficients
 * @param variables how many there are
 * @param order the order on monomials
 * @param rules one for each pair that does not commute
 */
public record CommutationStructure(Field field, int variables, Ordering order, List<Rule> rules) {
    /**
     * The product of two variables that stand in the wrong order.
     *
     * @param later the index of the left factor
     * @param earlier the lesser index of the right factor
     * @param product their product, tip first
     */
    public record Rule(int later, int earlier, Terms product) {}

    /** Returns the opposite algebra on the variables listed backwards, where {@link Terms#mirror} takes elements. */
    public CommutationStructure opposite() {
        List<Rule> turned = new ArrayList<>();
        for (Rule rule : rules) {
            turned.add(new Rule(variables - 1 - rule.earlier, variables - 1 - rule.later, rule.product.mirror()));
        }
        return new CommutationStructure(field, variables, order.mirror(), turned);
    }

    /** Returns this algebra under a graded order: this one, or degrevlex, or one with weights that suit the rules. */
    public CommutationStructure graded(Budget budget) {
        if (order.isGraded()) {
            return this;
        }
        Ordering degrevlex = order.degrevlex(variables);
        for (Rule rule : rules) {
            for (int term = 1; term < rule.product.size(); term++) {
                if (degrevlex.compare(rule.product.monomial(term), rule.product.monomial(0)) > 0) {
                    return EliminationOrders.graded(this, budget);
                }
            }
        }
        return new CommutationStructure(field, variables, degrevlex, rules);
    }

    /** Returns this algebra with the order that eliminates the positions before {@code position}. */
    public CommutationStructure splitAt(int position) {
        return new CommutationStructure(field, variables, order.splitAt(position), rules);
    }
}
