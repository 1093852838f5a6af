package dev.fletch.dsl.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The exponential in floating point, by scaling, summing the series and squaring.
 *
 * <p>Structure constants may have any size, so the size of an element bounds none of its powers. The series therefore
 * goes on until it changes no coefficient, and starts again on a smaller scale if its terms grow.
 */
final class Exponential {
    private static final double SMALL = 0.5;
    // Without coordinates, a series that still finds new paths after so many powers or terms is given up.
    private static final int MOST_POWERS = 64;
    private static final int MOST_TERMS = 1 << 18;
    private static final int MOST_HALVINGS = 1000;

    private Exponential() {}

    static FloatingValue of(FloatingValue f) {
        double norm = f.norm();
        int halvings = norm <= SMALL ? 0 : Math.getExponent(norm) + 2;
        for (; halvings <= MOST_HALVINGS; halvings += 1 + halvings / 2) {
            FloatingValue rest = lessOne(f.times(Math.scalb(1.0, -halvings)));
            if (rest != null) {
                return squared(rest, halvings);
            }
        }
        throw new ArithmeticException("The exponential needs finite coefficients whose powers do not overflow");
    }

    /** Returns exp(g) - 1, or null if the terms of the series are large enough to cancel digits. */
    private static @Nullable FloatingValue lessOne(FloatingValue g) {
        FloatingValue sum = g;
        FloatingValue term = g;
        for (int power = 2; ; power++) {
            term = g.times(term).div(power);
            if (!(term.norm() <= SMALL)) {
                return null;
            }
            FloatingValue next = sum.plus(term, 1);
            if (next.isCloseTo(sum, 0)) {
                return sum;
            }
            if (!g.algebra.hasCoordinates()
                    && next.size() > sum.size()
                    && (power > MOST_POWERS || next.size() > MOST_TERMS)) {
                throw new ArithmeticException("The exponential is not a short sum: the first " + power + " powers have "
                        + next.size() + " normal paths, and each brings more");
            }
            sum = next;
        }
    }

    // While the result is near 1, adding that 1 would round its digits away.
    private static FloatingValue squared(FloatingValue lessOne, int times) {
        FloatingValue value = lessOne;
        int left = times;
        for (; left > 0 && value.norm() < SMALL; left--) {
            value = value.times(value).plus(value, 2);
        }
        value = value.plus(1);
        for (; left > 0; left--) {
            value = value.times(value);
        }
        return value;
    }
}
