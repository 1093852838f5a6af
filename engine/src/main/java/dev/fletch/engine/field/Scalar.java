package dev.fletch.engine.field;

/**
 * An immutable element of a {@link Field}. Equal values are {@code equals}. Mixing two fields throws
 * {@link IllegalArgumentException}.
 *
 * <p>{@code toString} gives an optional minus sign, then text that can stand as the first factor of a product and
 * reads back: {@code -2/3}, or {@code (q + 1)/q}.
 */
public interface Scalar {
    /** Returns the field that this lies in. */
    Field field();

    /** Returns the sum. */
    Scalar plus(Scalar other);

    /** Returns the difference. */
    default Scalar minus(Scalar other) {
        return plus(other.unaryMinus());
    }

    /** Returns the product. */
    Scalar times(Scalar other);

    /** Returns the quotient; throws {@link ArithmeticException} if {@code other} is zero. */
    default Scalar div(Scalar other) {
        return times(other.inverse());
    }

    /** Returns the negative. */
    Scalar unaryMinus();

    /** Returns the inverse; throws {@link ArithmeticException} if this is zero. */
    Scalar inverse();

    /** Returns whether this is zero. */
    boolean isZero();

    /** Returns whether this is one. */
    boolean isOne();
}
