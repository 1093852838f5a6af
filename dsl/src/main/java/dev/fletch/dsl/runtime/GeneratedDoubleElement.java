package dev.fletch.dsl.runtime;

import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An element of a finite-dimensional algebra over Q, with a {@code double} for each normal path. Its arithmetic
 * rounds. Immutable and safe to share between threads. Only generated code extends this class.
 *
 * @param <E> the generated class
 */
public abstract class GeneratedDoubleElement<E extends GeneratedDoubleElement<E>> {
    /** Makes an element; the subclass holds the coordinates. */
    protected GeneratedDoubleElement() {}

    /** Returns the kernel of the algebra. */
    protected abstract Kernel kernel();

    /** Makes an element of an array, which it may keep. */
    protected abstract E wrap(double[] coordinates);

    /** Returns a new array of the coordinates, in the order of the generated class's {@code basis()}. */
    public abstract double[] coordinates();

    /** Returns one coordinate; throws {@link IndexOutOfBoundsException} if there is no such one. */
    public abstract double get(int index);

    /** Returns this followed by {@code other}. */
    public abstract E times(E other);

    /** Returns the sum. */
    public E plus(E other) {
        return combine(other.coordinates(), 1);
    }

    /** Returns this plus a multiple of the identity. */
    public final E plus(double number) {
        return combine(identity(), number);
    }

    /** Returns the difference. */
    public E minus(E other) {
        return combine(other.coordinates(), -1);
    }

    /** Returns this minus a multiple of the identity. */
    public final E minus(double number) {
        return plus(-number);
    }

    /** Returns a multiple. */
    public E times(double factor) {
        double[] multiple = coordinates();
        for (int i = 0; i < multiple.length; i++) {
            multiple[i] *= factor;
        }
        return wrap(multiple);
    }

    /** Returns this with each coordinate divided by a number. */
    public final E div(double divisor) {
        double[] quotient = coordinates();
        for (int i = 0; i < quotient.length; i++) {
            quotient[i] /= divisor;
        }
        return wrap(quotient);
    }

    /** Returns the negative. */
    public final E unaryMinus() {
        return times(-1);
    }

    /** Returns a power, by repeated squaring; throws {@link IllegalArgumentException} for a negative exponent. */
    public final E pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("The exponent cannot be negative, but is " + exponent);
        }
        E power = wrap(identity());
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = power.times(power);
            if ((exponent & bit) != 0) {
                power = times(power);
            }
        }
        return power;
    }

    /**
     * Returns the inverse, by Gaussian elimination, in time cubic in the dimension.
     *
     * @throws ArithmeticException if a pivot is exactly zero; rounding can hide that an element is not a unit
     */
    public final E inverse() {
        double[] identity = identity();
        int size = identity.length;
        double[][] rows = new double[size][size + 1];
        for (int column = 0; column < size; column++) {
            double[] unit = new double[size];
            unit[column] = 1;
            E image = times(wrap(unit));
            for (int row = 0; row < size; row++) {
                rows[row][column] = image.get(row);
            }
            rows[column][size] = identity[column];
        }
        return wrap(Inverses.solve(rows));
    }

    /**
     * Returns the coefficient of an exact element that is a multiple of one normal path. If {@code j*i} is the normal
     * path and {@code i*j = -j*i}, the coefficient of {@code i*j} is minus that coordinate.
     *
     * @throws IllegalArgumentException if its normal form does not have exactly one term
     */
    public final double coefficient(GeneratedElement<?> monomial) {
        double[] exact = kernel().toDoubles(monomial);
        if (monomial.toEngine().size() != 1) {
            throw new IllegalArgumentException(
                    "Expected a multiple of one normal path, but found " + Ends.describe(monomial.value));
        }
        int index =
                kernel().tables().table().basis().indexOf(monomial.toEngine().tip());
        return get(index) / exact[index];
    }

    private E combine(double[] other, double factor) {
        double[] sum = coordinates();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += other[i] == 0 ? 0 : factor * other[i];
        }
        return wrap(sum);
    }

    private double[] identity() {
        PathNumbering basis = kernel().tables().table().basis();
        double[] identity = new double[basis.dimension()];
        for (int block = 0; block < basis.blocks(); block++) {
            if (basis.source(block) == basis.target(block)) {
                identity[basis.start(block)] = 1;
            }
        }
        return identity;
    }

    // Adding zero turns -0.0 into 0.0.
    private double[] canonical() {
        double[] coordinates = coordinates();
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] += 0.0;
        }
        return coordinates;
    }

    /** Returns whether all coordinates are exactly equal. Zero equals minus zero, and NaN equals NaN. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof GeneratedDoubleElement<?> that
                && kernel().equals(that.kernel())
                && Arrays.equals(canonical(), that.canonical());
    }

    @Override
    public final int hashCode() {
        return Arrays.hashCode(canonical());
    }

    /** Returns the nonzero terms in the order of the coordinates, such as {@code 0.5 - 2.0*i}. */
    @Override
    public final String toString() {
        double[] coordinates = coordinates();
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < coordinates.length; i++) {
            if (coordinates[i] != 0) {
                boolean negative = coordinates[i] < 0;
                out.append(out.length() > 0 ? negative ? " - " : " + " : negative ? "-" : "");
                out.append(Math.abs(coordinates[i]));
                Path path = kernel().tables().table().basis().path(i);
                if (path.length() > 0 || !path.quiver().isFree()) {
                    out.append('*').append(path);
                }
            }
        }
        return out.length() == 0 ? "0.0" : out.toString();
    }
}
