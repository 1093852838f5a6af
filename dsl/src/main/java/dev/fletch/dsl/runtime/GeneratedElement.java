package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An exact element of a generated algebra. Immutable and safe to share between threads. {@code equals} means equal in
 * the algebra. Only generated code extends this class.
 *
 * @param <E> the type of the elements with the same ends
 */
public abstract class GeneratedElement<E extends GeneratedElement<E>> {
    final Value value;

    // A cache, whose fields are final; a race only repeats the work.
    @Nullable
    RoundedTerm term;

    /** Wraps a value. */
    protected GeneratedElement(Value value) {
        this.value = value;
    }

    /** Wraps another value with the same ends. */
    protected abstract E wrap(Value other);

    /** Returns the sum. */
    public final E plus(E other) {
        return wrap(EndChecks.sum(value, other.value));
    }

    /** Returns the difference. */
    public final E minus(E other) {
        return wrap(EndChecks.difference(value, other.value));
    }

    /** Returns the negative. */
    public final E unaryMinus() {
        return times(-1);
    }

    /** Returns an integer multiple. */
    public final E times(long factor) {
        return times(field().of(factor));
    }

    /** Returns a scalar multiple; throws {@link IllegalArgumentException} for a scalar of another field. */
    public final E times(Scalar factor) {
        EndChecks.requireIn(field(), factor);
        return wrap(value.times(factor));
    }

    /** Returns this divided by an integer; throws {@link ArithmeticException} if that is zero in the field. */
    public final E div(long divisor) {
        return times(field().of(divisor).inverse());
    }

    /**
     * Returns a power, by repeated squaring. The power 0 is the vertex where this starts and ends, or the identity if
     * this has mixed ends.
     *
     * @throws IllegalArgumentException if the exponent is negative
     * @throws ArithmeticException if this goes from one vertex to another, and the exponent is not 1
     */
    public final E pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("The exponent cannot be negative, but is " + exponent);
        }
        if (exponent == 0 || (exponent > 1 && value.source != value.target)) {
            return wrap(EndChecks.identity(value, "power " + exponent));
        }
        Value power = value;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            power = EndChecks.product(power, power);
            if ((exponent & bit) != 0) {
                power = EndChecks.product(power, value);
            }
        }
        return wrap(power);
    }

    /** Returns {@code this*other - other*this}; throws {@link IllegalArgumentException} if the ends differ. */
    public final E commutator(E other) {
        return wrap(EndChecks.difference(EndChecks.product(value, other.value), EndChecks.product(other.value, value)));
    }

    /** Returns {@code this*other + other*this}; throws {@link IllegalArgumentException} if the ends differ. */
    public final E anticommutator(E other) {
        return wrap(EndChecks.sum(EndChecks.product(value, other.value), EndChecks.product(other.value, value)));
    }

    /** Returns the terms of the normal form whose paths have this many arrows. */
    public final E partOfDegree(int degree) {
        Element part = EndChecks.where(toEngine(), path -> path.length() == degree);
        return wrap(value.storage().of(part, value.source, value.target));
    }

    /** Returns the terms of the normal form, greatest first. */
    public final Map<Path, Scalar> terms() {
        return toEngine().terms();
    }

    /** Returns whether this is zero in the algebra. */
    public final boolean isZero() {
        return value.isZero();
    }

    /** Returns this as an element of the generated class's {@code algebra()}. */
    public final Element toEngine() {
        return value.toEngine();
    }

    private Field field() {
        return value.storage().algebra().field();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof GeneratedElement<?> that
                && EndChecks.inOneAlgebra(value, that.value)
                && value.sameAs(that.value);
    }

    @Override
    public final int hashCode() {
        return value.hash();
    }

    /** Returns the normal form in canonical text, which the generated class's {@code parse} reads back. */
    @Override
    public final String toString() {
        return toEngine().toString();
    }
}
