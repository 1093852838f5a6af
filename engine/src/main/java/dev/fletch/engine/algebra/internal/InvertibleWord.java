package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.SymbolTable.Symbol;
import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A product of invertible arrows and scalars, as it was written. Its normal form may have other arrows or several
 * terms, and then no longer shows the inverse.
 */
final class InvertibleWord {
    private final List<Factor> factors = new ArrayList<>();
    private Scalar coefficient;

    /** A power of an arrow, or else of a word in brackets. */
    private record Factor(@Nullable Symbol arrow, @Nullable InvertibleWord word, int exponent) {}

    InvertibleWord(Scalar one) {
        coefficient = one;
    }

    void times(Symbol arrow, int exponent) {
        factors.add(new Factor(arrow, null, exponent));
    }

    void times(InvertibleWord word, int exponent) {
        factors.add(new Factor(null, word, exponent));
    }

    void setCoefficient(Scalar value) {
        coefficient = value;
    }

    /** Returns the value, or its inverse. */
    Element value(boolean inverted, Algebra algebra, SymbolTable symbols, BoundedArithmetic work, int place) {
        PartialProduct product = new PartialProduct(algebra, work);
        product.times(inverted ? work.inverse(coefficient, place) : coefficient, place);
        for (int i = 0; i < factors.size(); i++) {
            Factor factor = factors.get(inverted ? factors.size() - 1 - i : i);
            boolean back = inverted != (factor.exponent < 0);
            int exponent = Math.abs(factor.exponent);
            if (factor.word != null) {
                Element base = factor.word.value(back, algebra, symbols, work, place);
                product.times(work.power(base, exponent, place), place);
            } else {
                Symbol arrow = Objects.requireNonNull(factor.arrow);
                product.times(back ? Objects.requireNonNull(symbols.inverse(arrow)) : arrow, exponent, place);
            }
        }
        PartialSum sum = new PartialSum(algebra, work);
        sum.add(product, place);
        return sum.toElement(place);
    }
}
