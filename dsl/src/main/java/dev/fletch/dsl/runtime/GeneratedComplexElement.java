package dev.fletch.dsl.runtime;

import dev.fletch.engine.quiver.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element of an algebra over {@code Q[i]/(i^2 + 1)}, with {@link Complex} coefficients. Its arithmetic rounds.
 * Immutable and safe to share between threads. Only generated code extends this class.
 *
 * @param <E> the generated class
 */
public abstract class GeneratedComplexElement<E extends GeneratedComplexElement<E>> {
    final FloatingValue value;

    /** Wraps a value. */
    protected GeneratedComplexElement(FloatingValue value) {
        this.value = value;
    }

    /** Returns the kernel of the algebra. */
    protected abstract Kernel kernel();

    /** Wraps another value. */
    protected abstract E wrap(FloatingValue other);

    /** Returns this followed by {@code other}. */
    public final E times(E other) {
        return wrap(value.times(other.value));
    }

    /** Returns a multiple. */
    public final E times(Complex factor) {
        return wrap(value.times(factor));
    }

    /** Returns the sum. */
    public final E plus(E other) {
        return wrap(value.plus(other.value, 1));
    }

    /** Returns this plus a multiple of the identity. */
    public final E plus(double number) {
        return wrap(value.plus(number));
    }

    /** Returns this plus a multiple of the identity. */
    public final E plus(Complex number) {
        return wrap(value.plus(value.algebra.one().times(number), 1));
    }

    /** Returns the difference. */
    public final E minus(E other) {
        return wrap(value.plus(other.value, -1));
    }

    /** Returns this minus a multiple of the identity. */
    public final E minus(double number) {
        return plus(-number);
    }

    /** Returns a multiple. */
    public final E times(double factor) {
        return wrap(value.times(factor));
    }

    /** Returns this with each coefficient divided by a number. */
    public final E div(double divisor) {
        return wrap(value.div(divisor));
    }

    /** Returns the negative. */
    public final E unaryMinus() {
        return times(-1);
    }

    /** Returns a power, by repeated squaring; throws {@link IllegalArgumentException} for a negative exponent. */
    public final E pow(int exponent) {
        return wrap(value.pow(exponent));
    }

    /**
     * Returns the inverse, by Gaussian elimination, in time cubic in the number of normal paths in the powers of this.
     *
     * @throws ArithmeticException if a pivot is exactly zero, though rounding can hide that an element is not a unit;
     *     or, in an algebra without coordinates, if those paths are more than 4,096
     */
    public final E inverse() {
        return wrap(FloatingInverse.of(value));
    }

    /**
     * Returns the exponential. No term is dropped for being small.
     *
     * @throws ArithmeticException if a coefficient is not finite; or, in an algebra without coordinates, if the powers
     *     of this keep reaching new normal paths
     */
    public final E exp() {
        return wrap(Exponential.of(value));
    }

    /** Returns {@code this*other - other*this}. */
    public final E commutator(E other) {
        return times(other).minus(other.times(wrap(value)));
    }

    /** Returns {@code this*other + other*this}. */
    public final E anticommutator(E other) {
        return times(other).plus(other.times(wrap(value)));
    }

    /** Returns the terms whose normal paths have this many arrows. */
    public final E partOfDegree(int degree) {
        return wrap(value.partOfDegree(degree));
    }

    /** Returns this without the terms whose coefficients are at most {@code tolerance} in absolute value. */
    public final E chop(double tolerance) {
        return wrap(value.chop(tolerance));
    }

    /** Returns whether no coefficient of the difference exceeds {@code tolerance} in absolute value, or is NaN. */
    public final boolean isCloseTo(E other, double tolerance) {
        return value.isCloseTo(other.value, tolerance);
    }

    /**
     * Returns the coefficient of an exact element that is a multiple of one normal path. If {@code y*x} is the normal
     * path and {@code x*y = -y*x}, the coefficient of {@code x*y} is minus that coordinate. Keep the exact element: it
     * remembers its path, so that only the first call with it takes longer than a look-up.
     *
     * @throws IllegalArgumentException if its normal form does not have exactly one term
     */
    public final Complex coefficient(GeneratedElement<?> monomial) {
        RoundedTerm term = kernel().term(monomial);
        int entry = term.coordinate();
        Complex number = entry >= 0 ? new Complex(value.re(entry), value.im(entry)) : value.coefficient(term.path());
        if (term.im() == 0) {
            return new Complex(number.re() / term.re(), number.im() / term.re());
        }
        double size = Math.hypot(term.re(), term.im());
        double cos = term.re() / size;
        double sin = term.im() / size;
        return new Complex(
                (number.re() * cos + number.im() * sin) / size, (number.im() * cos - number.re() * sin) / size);
    }

    /** Returns the nonzero terms, in the order that coordinates have. */
    public final Map<Path, Complex> terms() {
        return Collections.unmodifiableMap(value.toMap());
    }

    /**
     * Returns the coordinates, in the order of the generated class's {@code basis()}.
     *
     * @throws UnsupportedOperationException if that has no such method
     */
    public final Complex[] coordinates() {
        return pairs(value.coordinates());
    }

    /**
     * Returns the matrix that takes the coordinates of g, as a column, to those of {@code this*g}, by rows.
     *
     * @throws UnsupportedOperationException unless there are coordinates, and at most 8,192
     */
    public final Complex[][] leftMatrix() {
        return matrix(true);
    }

    /**
     * Returns the matrix that takes the coordinates of g, as a column, to those of {@code g*this}, by rows.
     *
     * @throws UnsupportedOperationException unless there are coordinates, and at most 8,192
     */
    public final Complex[][] rightMatrix() {
        return matrix(false);
    }

    private Complex[][] matrix(boolean left) {
        return Arrays.stream(value.algebra.matrix(value, left))
                .map(GeneratedComplexElement::pairs)
                .toArray(Complex[][]::new);
    }

    private static Complex[] pairs(double[] numbers) {
        Complex[] pairs = new Complex[numbers.length / 2];
        Arrays.setAll(pairs, i -> new Complex(numbers[2 * i], numbers[2 * i + 1]));
        return pairs;
    }

    /** Returns whether all coefficients are exactly equal. Zero equals minus zero, and NaN equals NaN. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof GeneratedComplexElement<?> that
                && kernel().equals(that.kernel())
                && value.sameAs(that.value);
    }

    @Override
    public final int hashCode() {
        return value.hash();
    }

    /** Returns the {@link #terms}, such as {@code 0.5 - 2.0*i*x + (1.0 + 1.0*i)*y}. */
    @Override
    public final String toString() {
        return value.toString();
    }
}
