package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Modulus;
import dev.fletch.engine.internal.linear.Recurrence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** Interpolates in one variable modulo a prime, from the values at start, start + 1, and so on. For one thread. */
final class Progression {
    // Interpolation is quadratic, where exact arithmetic on polynomials of such degrees is nearly linear.
    private static final int MOST_POINTS = 4096;
    private static final int CONFIRMATIONS = 2;

    private final int start;
    private final Modulus modulus;
    private final Budget budget;
    // The powers of the points, by point and by exponent.
    private final List<int[]> powers = new ArrayList<>();
    private final List<int[]> columns = new ArrayList<>();
    private int[] inverseFactorials = {1};

    /** The monic denominator of a rational function in lowest terms, and the number of coefficients above it. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Denominator(int[] coefficients, int numeratorLength) {}

    Progression(SplittableRandom random, Modulus modulus, Budget budget) {
        start = random.nextInt((int) modulus.p - MOST_POINTS);
        this.modulus = modulus;
        this.budget = budget;
    }

    int point(int i) {
        return start + i;
    }

    /** Returns the value of a polynomial at a point. */
    int valueAt(int[] f, int length, int i) {
        while (powers.size() <= i) {
            powers.add(new int[0]);
        }
        if (powers.get(i).length < length) {
            powers.set(i, ResiduePolynomials.powers(point(i), length + length / 2, modulus));
        }
        return ResiduePolynomials.dot(f, powers.get(i), length, modulus);
    }

    /** Returns the polynomial with these values, which are used up, by Newton's forward differences. */
    int[] polynomial(int[] values) {
        int length = values.length;
        budget.spend((long) length * length / 2);
        for (int order = 1; order < length; order++) {
            difference(values, order, (int) modulus.p);
        }
        growFactorials(length);
        int[] f = new int[length];
        for (int i = length - 1; i >= 0; i--) {
            ResiduePolynomials.timesLinear(f, length - 1 - i, point(i), modulus);
            f[0] = modulus.reduce(f[0] + (long) values[i] * inverseFactorials[i]);
        }
        return f;
    }

    private static void difference(int[] values, int from, int p) {
        int earlier = values[from - 1];
        for (int i = from; i < values.length; i++) {
            int difference = values[i] - earlier;
            earlier = values[i];
            values[i] = difference + (difference >> 31 & p);
        }
    }

    private void growFactorials(int count) {
        int known = inverseFactorials.length;
        if (known < count) {
            inverseFactorials = Arrays.copyOf(inverseFactorials, count);
            for (int i = known; i < count; i++) {
                inverseFactorials[i] =
                        modulus.reduce((long) inverseFactorials[i - 1] * ResiduePolynomials.inverse(i, modulus));
            }
        }
    }

    /**
     * Finds the denominator of the rational function with these values, asking for only as many as it needs.
     *
     * <p>The pairs (N, D) with N = value * D at the points so far are a module with two generators. The one of lower
     * degree is the function itself once further points leave it unchanged.
     */
    Denominator denominator(IntUnaryOperator values) {
        Pair low = new Pair(1, 0);
        Pair high = new Pair(0, 1);
        int confirmed = 0;
        for (int i = 0; confirmed < CONFIRMATIONS; i++) {
            if (i == MOST_POINTS) {
                throw new InterpolationException();
            }
            budget.spend(4L * i + 1);
            if (low.length > high.length) {
                Pair lower = high;
                high = low;
                low = lower;
            }
            int value = values.applyAsInt(i);
            int lowError = low.error(i, value);
            int highError = high.error(i, value);
            confirmed = lowError == 0 && low.length < high.length ? confirmed + 1 : 0;
            if (lowError == 0) {
                high.vanishAt(i);
            } else {
                high.cancel(highError, low, lowError);
                low.vanishAt(i);
            }
        }
        int[] bottom = Arrays.copyOf(low.bottom, Math.max(1, lengthOf(low.bottom)));
        int scale = ResiduePolynomials.inverse(bottom[bottom.length - 1], modulus);
        return new Denominator(ResiduePolynomials.scaled(bottom, scale, modulus), lengthOf(low.top));
    }

    /**
     * Returns the monic denominator, of a known degree, of the function with these values: as many as that degree and
     * the numerator's coefficients together. Divided differences of x^k times the function see only its poles, so
     * the denominator is their recurrence.
     */
    int[] denominator(int[] values, int degree) {
        budget.spend(3L * degree * values.length);
        growFactorials(values.length);
        int[] terms = new int[values.length];
        for (int i = 0; i < terms.length; i++) {
            long weight = modulus.reduce((long) inverseFactorials[i] * inverseFactorials[terms.length - 1 - i]);
            terms[i] = modulus.reduce((i % 2 == 0 ? weight : modulus.p - weight) * values[i]);
        }
        Recurrence recurrence = new Recurrence((int) modulus.p);
        for (int k = 0; k < 2 * degree; k++) {
            recurrence.add(ResiduePolynomials.dot(terms, powersOfPoints(k, terms.length), terms.length, modulus));
        }
        if (recurrence.order() != degree) {
            throw new UnluckyPrimeException();
        }
        int[] reversed = recurrence.coefficients();
        int[] denominator = new int[degree + 1];
        Arrays.setAll(denominator, e -> reversed[degree - e]);
        return denominator;
    }

    /** Returns at least so many points, to one power. Ask for the powers in ascending order. */
    private int[] powersOfPoints(int exponent, int count) {
        if (exponent == columns.size()) {
            columns.add(new int[0]);
        }
        int known = columns.get(exponent).length;
        if (known < count) {
            int[] column = Arrays.copyOf(columns.get(exponent), count);
            for (int i = known; i < count; i++) {
                column[i] = exponent == 0 ? 1 : modulus.reduce((long) columns.get(exponent - 1)[i] * point(i));
            }
            columns.set(exponent, column);
        }
        return columns.get(exponent);
    }

    private static int lengthOf(int[] f) {
        int length = f.length;
        while (length > 0 && f[length - 1] == 0) {
            length--;
        }
        return length;
    }

    /** A numerator and a denominator, each with at most {@code length} coefficients. */
    private final class Pair {
        int[] top = new int[16];
        int[] bottom = new int[16];
        int length = 1;

        Pair(int numerator, int denominator) {
            top[0] = numerator;
            bottom[0] = denominator;
        }

        int error(int i, int value) {
            return modulus.reduce(valueAt(top, length, i) + (modulus.p - value) * valueAt(bottom, length, i));
        }

        void vanishAt(int i) {
            if (length == top.length) {
                top = Arrays.copyOf(top, 2 * length);
                bottom = Arrays.copyOf(bottom, 2 * length);
            }
            ResiduePolynomials.timesLinear(top, length, point(i), modulus);
            ResiduePolynomials.timesLinear(bottom, length++, point(i), modulus);
        }

        /** Subtracts the multiple of a pair, of no greater length, that has the same error. */
        void cancel(int error, Pair other, int otherError) {
            long factor = modulus.reduce((modulus.p - error) * ResiduePolynomials.inverse(otherError, modulus));
            ResiduePolynomials.addMultiple(top, 0, other.top, other.length, factor, modulus);
            ResiduePolynomials.addMultiple(bottom, 0, other.bottom, other.length, factor, modulus);
        }
    }
}
