package dev.fletch.engine.field;

import java.math.BigInteger;
import java.util.Map;

/** An exact field of coefficients, from {@link Fields}. {@code toString} gives its name in a {@code .quiver} file. */
public interface Field {
    /** Returns 0 or a prime. */
    int characteristic();

    /** Returns the image of an integer. */
    Scalar of(BigInteger value);

    /** Returns the image of an integer. */
    default Scalar of(long value) {
        return of(BigInteger.valueOf(value));
    }

    /** Returns the image of a fraction; throws {@link ArithmeticException} if the denominator is zero here. */
    default Scalar of(long numerator, long denominator) {
        return of(numerator).div(of(denominator));
    }

    /** Returns zero. */
    default Scalar zero() {
        return of(0);
    }

    /** Returns one. */
    default Scalar one() {
        return of(1);
    }

    /** Returns the named generators over the prime field, such as q in Q(q), in order. Q and GF(p) have none. */
    default Map<String, Scalar> parameters() {
        return Map.of();
    }
}
