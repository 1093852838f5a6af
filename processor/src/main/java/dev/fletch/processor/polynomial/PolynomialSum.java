package dev.fletch.processor.polynomial;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.processor.polynomial.Polynomial.Summand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A polynomial that is being added up. A term costs a step, or more if its degree or its coefficient is large. */
public final class PolynomialSum {
    private final Map<PowerProduct, Scalar> terms = new HashMap<>();
    private final Budget budget = Budget.current();

    public PolynomialSum add(Scalar coefficient, PowerProduct product) {
        long words = coefficient instanceof Rational number
                ? (number.numerator().bitLength() + number.denominator().bitLength()) / 128
                : 0;
        budget.spend(1 + product.degree() / 8 + words * words);
        if (!coefficient.isZero()) {
            terms.merge(product, coefficient, PolynomialSum::sumOrNull);
        }
        return this;
    }

    public PolynomialSum add(Polynomial summand) {
        for (Summand term : summand.terms()) {
            add(term.coefficient(), term.product());
        }
        return this;
    }

    public PolynomialSum addProduct(Polynomial left, Polynomial right) {
        for (Summand first : left.terms()) {
            for (Summand second : right.terms()) {
                add(
                        first.coefficient().times(second.coefficient()),
                        first.product().times(second.product()));
            }
        }
        return this;
    }

    static @Nullable Scalar sumOrNull(Scalar left, Scalar right) {
        Scalar sum = left.plus(right);
        return sum.isZero() ? null : sum;
    }

    public Polynomial toPolynomial() {
        List<Summand> sorted = new ArrayList<>(terms.size());
        terms.forEach((product, coefficient) -> sorted.add(new Summand(coefficient, product)));
        sorted.sort(Comparator.comparing(Summand::product));
        return new Polynomial(sorted);
    }
}
