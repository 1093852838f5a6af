package dev.fletch.dsl.runtime;

import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * The contents of a generated element in floating point, which generated code only passes on. Immutable.
 *
 * <p>It is a list of entries, each a monomial with a real or complex number. A subclass holds the monomials.
 */
public abstract class FloatingValue {
    final FloatingAlgebra algebra;
    // A complex number takes two places, the real part first.
    final double[] numbers;

    FloatingValue(FloatingAlgebra algebra, double[] numbers) {
        this.algebra = algebra;
        this.numbers = numbers;
    }

    /** Returns the normal path of an entry. */
    abstract Path path(int entry);

    /** Returns the entry of a normal path, or -1. */
    abstract int indexOf(Path normal);

    /** Returns the same monomials with other numbers, and takes the array over. */
    abstract FloatingValue with(double[] others);

    /** Returns this plus a multiple of another. */
    abstract FloatingValue plus(FloatingValue other, double factor);

    abstract FloatingValue times(FloatingValue other);

    /** Returns -1 if the monomial of a normal path is minus that path, and otherwise 1. */
    double sign(Path normal) {
        return 1;
    }

    final int size() {
        return numbers.length / algebra.stride;
    }

    final double re(int entry) {
        return numbers[algebra.stride * entry];
    }

    final double im(int entry) {
        return algebra.stride == 1 ? 0 : numbers[2 * entry + 1];
    }

    final boolean isZero(int entry) {
        return re(entry) == 0 && im(entry) == 0;
    }

    private double abs(int entry) {
        return algebra.stride == 1 ? Math.abs(numbers[entry]) : Math.hypot(re(entry), im(entry));
    }

    /** Returns the sum of the coefficients' absolute values. */
    final double norm() {
        double norm = 0;
        for (int i = 0; i < size(); i++) {
            norm += abs(i);
        }
        return norm;
    }

    /** Returns the number of nonzero entries. */
    final int terms() {
        int count = 0;
        for (int i = 0; i < size(); i++) {
            count += isZero(i) ? 0 : 1;
        }
        return count;
    }

    final FloatingValue plus(double number) {
        return plus(algebra.one(), number);
    }

    final FloatingValue times(double factor) {
        double[] multiples = new double[numbers.length];
        for (int i = 0; i < multiples.length; i++) {
            multiples[i] = numbers[i] * factor;
        }
        return with(multiples);
    }

    final FloatingValue times(Complex factor) {
        double[] multiples = new double[numbers.length];
        for (int i = 0; i < size(); i++) {
            multiples[2 * i] = re(i) * factor.re() - im(i) * factor.im();
            multiples[2 * i + 1] = re(i) * factor.im() + im(i) * factor.re();
        }
        return with(multiples);
    }

    final FloatingValue div(double divisor) {
        double[] quotients = new double[numbers.length];
        for (int i = 0; i < quotients.length; i++) {
            quotients[i] = numbers[i] / divisor;
        }
        return with(quotients);
    }

    final FloatingValue pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("The exponent cannot be negative, but is " + exponent);
        }
        FloatingValue power = exponent == 0 ? algebra.one() : this;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            power = power.times(power);
            if ((exponent & bit) != 0) {
                power = times(power);
            }
        }
        return power;
    }

    final FloatingValue partOfDegree(int degree) {
        return where(entry -> !isZero(entry) && path(entry).length() == degree);
    }

    final FloatingValue chop(double tolerance) {
        requireTolerance(tolerance);
        return where(entry -> !(abs(entry) <= tolerance));
    }

    private FloatingValue where(IntPredicate kept) {
        double[] some = new double[numbers.length];
        for (int i = 0; i < size(); i++) {
            if (kept.test(i)) {
                System.arraycopy(numbers, algebra.stride * i, some, algebra.stride * i, algebra.stride);
            }
        }
        return with(some);
    }

    final boolean isCloseTo(FloatingValue other, double tolerance) {
        return plus(other, -1).chop(tolerance).terms() == 0;
    }

    private static void requireTolerance(double tolerance) {
        if (!(tolerance >= 0)) {
            throw new IllegalArgumentException("The tolerance must be zero or positive, but is " + tolerance);
        }
    }

    final Complex coefficient(Path normal) {
        int entry = indexOf(normal);
        return entry < 0 ? new Complex(0, 0) : coefficient(entry, normal);
    }

    private Complex coefficient(int entry, Path path) {
        double sign = sign(path);
        return new Complex(sign * re(entry), sign * im(entry));
    }

    /** Returns the nonzero terms, in the order that coordinates have. */
    final Map<Path, Complex> toMap() {
        Map<Path, Complex> sorted = new TreeMap<>(FloatingValue::compare);
        for (int i = 0; i < size(); i++) {
            if (!isZero(i)) {
                Path path = path(i);
                sorted.put(path, coefficient(i, path));
            }
        }
        return new LinkedHashMap<>(sorted);
    }

    private static int compare(Path p, Path q) {
        int sign = Integer.compare(p.source().index(), q.source().index());
        sign = sign != 0 ? sign : Integer.compare(p.target().index(), q.target().index());
        sign = sign != 0 ? sign : Integer.compare(p.length(), q.length());
        for (int i = 0; sign == 0 && i < p.length(); i++) {
            sign = Integer.compare(p.arrowIndex(i), q.arrowIndex(i));
        }
        return sign;
    }

    boolean sameAs(FloatingValue other) {
        return toMap().equals(other.toMap());
    }

    int hash() {
        return toMap().hashCode();
    }

    /** Returns the coordinates in the whole algebra, in a new array. */
    double[] coordinates() {
        PathNumbering basis = algebra.coordinates().basis;
        double[] coordinates = new double[algebra.stride * basis.dimension()];
        for (int i = 0; i < size(); i++) {
            Path path = path(i);
            int at = algebra.stride * basis.indexOf(path);
            for (int k = 0; k < algebra.stride; k++) {
                coordinates[at + k] = sign(path) * numbers[algebra.stride * i + k] + 0.0;
            }
        }
        return coordinates;
    }

    /** Returns the nonzero terms, such as {@code 0.5 - 2.0*x + (1.0 + 1.0*i)*y}. */
    @Override
    public final String toString() {
        StringBuilder out = new StringBuilder();
        toMap().forEach((path, number) -> {
            String text = number.text(algebra.rootName());
            if (number.re() != 0 && number.im() != 0) {
                text = "(" + text + ")";
            }
            if (out.length() > 0) {
                text = text.startsWith("-") ? " - " + text.substring(1) : " + " + text;
            }
            out.append(text).append(path.length() > 0 || !path.quiver().isFree() ? "*" + path : "");
        });
        return out.length() == 0 ? "0.0" : out.toString();
    }
}
