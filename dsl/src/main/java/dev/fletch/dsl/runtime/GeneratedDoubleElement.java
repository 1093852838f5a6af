package dev.fletch.dsl.runtime;

import dev.fletch.engine.quiver.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element of an algebra over Q, with {@code double} coefficients. Its arithmetic rounds. Immutable and safe to share
 * between threads. Only generated code extends this class.
 *
 * @param <E> the generated class
 */
public abstract class GeneratedDoubleElement<E extends GeneratedDoubleElement<E>> {
    /** Makes an element; the subclass holds the coefficients. */
    protected GeneratedDoubleElement() {}

    /** Returns the kernel of the algebra. */
    protected abstract Kernel kernel();

    /** Makes an element of an array, which it may keep. */
    protected abstract E wrap(double[] coordinates);

    /**
     * Returns a new array of the coordinates, in the order of the generated class's {@code basis()}.
     *
     * @throws UnsupportedOperationException if that has no such method
     */
    public abstract double[] coordinates();

    /** Returns one of the {@link #coordinates}; throws {@link IndexOutOfBoundsException} if there is no such one. */
    public abstract double get(int index);

    /** Returns this followed by {@code other}. */
    public abstract E times(E other);

    FloatingValue floating() {
        return new DenseFloats(
                kernel().floating(),
                coordinates(),
                (f, g) -> wrap(f).times(wrap(g)).coordinates());
    }

    E from(FloatingValue value) {
        return wrap(value.numbers);
    }

    /** Returns the sum. */
    public E plus(E other) {
        return from(floating().plus(other.floating(), 1));
    }

    /** Returns this plus a multiple of the identity. */
    public final E plus(double number) {
        return from(floating().plus(number));
    }

    /** Returns the difference. */
    public E minus(E other) {
        return from(floating().plus(other.floating(), -1));
    }

    /** Returns this minus a multiple of the identity. */
    public final E minus(double number) {
        return plus(-number);
    }

    /** Returns a multiple. */
    public E times(double factor) {
        return from(floating().times(factor));
    }

    /** Returns this with each coefficient divided by a number. */
    public final E div(double divisor) {
        return from(floating().div(divisor));
    }

    /** Returns the negative. */
    public final E unaryMinus() {
        return times(-1);
    }

    /** Returns a power, by repeated squaring; throws {@link IllegalArgumentException} for a negative exponent. */
    public final E pow(int exponent) {
        return from(floating().pow(exponent));
    }

    /**
     * Returns the inverse, by Gaussian elimination, in time cubic in the number of normal paths in the powers of this.
     *
     * @throws ArithmeticException if a pivot is exactly zero, though rounding can hide that an element is not a unit;
     *     or, in an algebra without coordinates, if those paths are more than 4,096
     */
    public final E inverse() {
        return from(FloatingInverse.of(floating()));
    }

    /**
     * Returns the exponential. No term is dropped for being small.
     *
     * @throws ArithmeticException if a coefficient is not finite; or, in an algebra without coordinates, if the powers
     *     of this keep reaching new normal paths
     */
    public final E exp() {
        return from(Exponential.of(floating()));
    }

    /** Returns {@code this*other - other*this}. */
    public final E commutator(E other) {
        return times(other).minus(other.times(from(floating())));
    }

    /** Returns {@code this*other + other*this}. */
    public final E anticommutator(E other) {
        return times(other).plus(other.times(from(floating())));
    }

    /** Returns the terms whose normal paths have this many arrows. */
    public final E partOfDegree(int degree) {
        return from(floating().partOfDegree(degree));
    }

    /** Returns this without the terms whose coefficients are at most {@code tolerance} in absolute value. */
    public final E chop(double tolerance) {
        return from(floating().chop(tolerance));
    }

    /** Returns whether no coefficient of the difference exceeds {@code tolerance} in absolute value, or is NaN. */
    public final boolean isCloseTo(E other, double tolerance) {
        return floating().isCloseTo(other.floating(), tolerance);
    }

    /**
     * Returns the coefficient of an exact element that is a multiple of one normal path. If {@code j*i} is the normal
     * path and {@code i*j = -j*i}, the coefficient of {@code i*j} is minus that coordinate. Keep the exact element: it
     * remembers its path, so that only the first call with it takes longer than a look-up.
     *
     * @throws IllegalArgumentException if its normal form does not have exactly one term
     */
    public final double coefficient(GeneratedElement<?> monomial) {
        RoundedTerm term = kernel().term(monomial);
        double number = term.coordinate() >= 0
                ? get(term.coordinate())
                : floating().coefficient(term.path()).re();
        return term.re() == 1 ? number : number / term.re();
    }

    /** Returns the nonzero terms, in the order that coordinates have. */
    public final Map<Path, Double> terms() {
        Map<Path, Double> terms = new LinkedHashMap<>();
        floating().toMap().forEach((path, number) -> terms.put(path, number.re()));
        return Collections.unmodifiableMap(terms);
    }

    /**
     * Returns the matrix that takes the coordinates of g, as a column, to those of {@code this*g}, by rows.
     *
     * @throws UnsupportedOperationException unless there are coordinates, and at most 8,192
     */
    public final double[][] leftMatrix() {
        return kernel().floating().matrix(floating(), true);
    }

    /**
     * Returns the matrix that takes the coordinates of g, as a column, to those of {@code g*this}, by rows.
     *
     * @throws UnsupportedOperationException unless there are coordinates, and at most 8,192
     */
    public final double[][] rightMatrix() {
        return kernel().floating().matrix(floating(), false);
    }

    /** Returns whether all coefficients are exactly equal. Zero equals minus zero, and NaN equals NaN. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof GeneratedDoubleElement<?> that
                && kernel().equals(that.kernel())
                && floating().sameAs(that.floating());
    }

    @Override
    public final int hashCode() {
        return floating().hash();
    }

    /** Returns the {@link #terms}, such as {@code 0.5 - 2.0*i}. */
    @Override
    public final String toString() {
        return floating().toString();
    }
}
