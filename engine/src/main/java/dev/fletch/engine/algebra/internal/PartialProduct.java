package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.BoundedArithmetic.Term;
import dev.fletch.engine.algebra.internal.SymbolTable.Symbol;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A product while its factors are read: a coefficient, times an element, times a word. Numbers go to the coefficient
 * and arrows to the word, so a monomial needs no arithmetic on elements, however many vertices there are.
 */
final class PartialProduct {
    // Where there are relations, a longer word is reduced before it grows on, and a higher power is found by squaring.
    private static final int UNREDUCED = 32;

    private final Algebra algebra;
    private final BoundedArithmetic work;
    private final Scalar one;
    private Scalar coefficient;
    private @Nullable Element element;
    private int elementDegree;
    private int[] word = new int[16];
    private int length;
    // Where the word ends, or -1 if it is the identity. A word of no arrows may be a vertex.
    private int end;
    private boolean zero;
    // The factors up to the last variable or call, which stand before the element.
    private @Nullable List<OpenExpression> open;

    /** The factors as they were written, if they are being noted and all have inverses. */
    @Nullable
    InvertibleWord invertible;

    PartialProduct(Algebra algebra, BoundedArithmetic work) {
        this.algebra = algebra;
        this.work = work;
        one = algebra.field().one();
        coefficient = one;
        end = -1;
    }

    /** Starts again from 1. */
    void reset(boolean noteFactors) {
        invertible = noteFactors ? new InvertibleWord(one) : null;
        open = null;
        coefficient = one;
        element = null;
        elementDegree = 0;
        length = 0;
        end = -1;
        zero = false;
    }

    void negate() {
        setCoefficient(coefficient.unaryMinus());
    }

    void times(Scalar factor, int place) {
        setCoefficient(work.times(coefficient, factor, place));
    }

    private void setCoefficient(Scalar value) {
        coefficient = value;
        if (invertible != null) {
            invertible.setCoefficient(value);
        }
    }

    /** Notes that the last factor was a power of this symbol. */
    void note(Symbol symbol, boolean hasInverse, int exponent) {
        if (invertible != null && hasInverse) {
            invertible.times(symbol, exponent);
        } else {
            invertible = null;
        }
    }

    /** Notes that the last factor was a power of this word, or of something that is no such word. */
    void note(@Nullable InvertibleWord inner, int exponent) {
        if (invertible != null && inner != null) {
            invertible.times(inner, exponent);
        } else {
            invertible = null;
        }
    }

    /** Multiplies by a positive power of an arrow or a vertex. */
    void times(Symbol symbol, int exponent, int place) {
        zero |= (end >= 0 && end != symbol.source) || (exponent > 1 && symbol.source != symbol.target);
        if (zero) {
            return;
        }
        if (symbol.arrow < 0) {
            end = symbol.target;
        } else if (exponent == 1 && length < word.length) {
            word[length++] = symbol.arrow;
            end = symbol.target;
        } else if (work.reduces && exponent > UNREDUCED) {
            times(work.power(algebra.element(algebra.quiver().path(symbol.arrow)), exponent, place), place);
        } else {
            append(symbol, exponent, place);
        }
    }

    /** Appends a symbol if it is an arrow that meets the word and fits its buffer, and says whether it was. */
    boolean extend(Symbol symbol) {
        if (symbol.arrow < 0 || length == word.length || (end >= 0 && end != symbol.source)) {
            return false;
        }
        word[length++] = symbol.arrow;
        end = symbol.target;
        return true;
    }

    private void append(Symbol arrow, int count, int place) {
        if (work.reduces && length >= Math.max(UNREDUCED, elementDegree)) {
            flush(place);
        }
        work.spendArrows(count, (long) length + count, place);
        if (length + count > word.length) {
            word = Arrays.copyOf(word, Math.max(length + count, Math.min(2 * word.length, InputLimits.EXPONENT)));
        }
        Arrays.fill(word, length, length + count, arrow.arrow);
        length += count;
        end = arrow.target;
    }

    void times(Element factor, int place) {
        if (!zero) {
            flush(place);
            join(factor, place);
        }
    }

    void times(OpenExpression factor, int place) {
        invertible = null;
        if (!zero) {
            open = open == null ? new ArrayList<>() : open;
            handOver(open, factor, place);
            open.add(factor);
        }
    }

    private void handOver(List<OpenExpression> factors, OpenExpression neighbour, int place) {
        flush(place);
        if (element != null) {
            factors.add(neighbour.beside(element));
            element = null;
            elementDegree = 0;
        }
    }

    /** Returns whether a variable or a call is among the factors of a product that is not plainly zero. */
    boolean isOpen() {
        return open != null && !zero;
    }

    /** Ends a product that {@link #isOpen}. */
    OpenExpression toOpen(int place) {
        List<OpenExpression> factors = Objects.requireNonNull(open);
        handOver(factors, factors.get(factors.size() - 1), place);
        return OpenExpression.product(coefficient, factors);
    }

    private void flush(int place) {
        if (end >= 0) {
            join(algebra.element(path()), place);
            length = 0;
            end = -1;
        }
    }

    private void join(Element factor, int place) {
        element = element == null ? factor : work.times(element, factor, place);
        elementDegree = element.degree();
    }

    private Path path() {
        Quiver quiver = algebra.quiver();
        return length == 0 ? quiver.path(quiver.vertices().get(end)) : quiver.path(Arrays.copyOf(word, length));
    }

    /** Returns the value if only numbers and parameters were multiplied, and otherwise null. */
    @Nullable
    Scalar asScalar() {
        return !zero && end < 0 && element == null && open == null ? coefficient : null;
    }

    /** Adds the terms of a product that is no scalar. */
    void addTo(List<Term> terms, int place) {
        if (zero || coefficient.isZero()) {
            return;
        }
        if (element == null) {
            terms.add(new Term(path(), coefficient));
            return;
        }
        flush(place);
        Element value = Objects.requireNonNull(element);
        // Brackets within brackets hand the same terms on again and again.
        work.spend(value.size() / 16, place);
        for (int i = 0; i < value.size(); i++) {
            terms.add(new Term(value.path(i), work.times(coefficient, value.coefficient(i), place)));
        }
    }
}
