package dev.fletch.engine.module;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.module.internal.ModuleInput;
import java.util.List;

/**
 * A claim that an element of kQ is a sum of multiples of the relations, as they were written. {@link #check} tests it
 * with multiplication and addition alone, so it needs no trust in a Gröbner basis. Immutable.
 *
 * @param presentation the relations that the summands refer to
 * @param element what they are claimed to add up to
 * @param summands the multiples of relations
 */
public record Certificate(Presentation presentation, Element element, List<Summand> summands) {
    /**
     * The product {@code left * relations.get(relation) * right}.
     *
     * @param left the factor on the left
     * @param relation the index of the relation, counted from 0
     * @param right the factor on the right
     */
    public record Summand(Element left, int relation, Element right) {
        @Override
        public String toString() {
            return "[" + left + ", " + relation + ", " + right + "]";
        }
    }

    /**
     * Makes the claim, without checking that it holds.
     *
     * @throws InputException if a summand names no relation, or an element lies outside the path algebra
     */
    public Certificate {
        summands = List.copyOf(summands);
        ModuleInput.requireIn(presentation.algebra(), element, "The element");
        for (Summand summand : summands) {
            ModuleInput.requireIn(presentation.algebra(), summand.left(), "A left factor");
            ModuleInput.requireIn(presentation.algebra(), summand.right(), "A right factor");
            if (summand.relation() < 0
                    || summand.relation() >= presentation.relations().size()) {
                throw new InputException("There is no relation " + summand.relation() + ": there are "
                        + presentation.relations().size() + ", counted from 0");
            }
        }
    }

    /** Returns whether the summands add up to the element. */
    public boolean check() {
        return sum(0, summands.size()).equals(element);
    }

    // By halves, so that a long sum is not copied once for each summand.
    private Element sum(int from, int to) {
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            return sum(from, middle).plus(sum(middle, to));
        }
        if (to == from) {
            return presentation.algebra().zero();
        }
        Summand summand = summands.get(from);
        return summand.left()
                .times(presentation.relations().get(summand.relation()))
                .times(summand.right());
    }

    /** Returns the claim as an equation, with r0, r1, ... for the relations. */
    @Override
    public String toString() {
        return equation(element, summands);
    }

    static String equation(Element element, List<Summand> summands) {
        StringBuilder out = new StringBuilder(element + " = " + (summands.isEmpty() ? "0" : ""));
        for (int i = 0; i < summands.size(); i++) {
            Summand summand = summands.get(i);
            String left = factor(summand.left());
            boolean negative = left.startsWith("-");
            out.append(i == 0 ? negative ? "-" : "" : negative ? " - " : " + ");
            left = negative ? left.substring(1) : left;
            String right = factor(summand.right());
            out.append(left.equals("1") ? "" : left + "*").append('r').append(summand.relation());
            out.append(right.equals("1") ? "" : right.startsWith("-") ? "*(" + right + ")" : "*" + right);
        }
        return out.toString();
    }

    private static String factor(Element f) {
        return f.size() > 1 ? "(" + f + ")" : f.toString();
    }
}
