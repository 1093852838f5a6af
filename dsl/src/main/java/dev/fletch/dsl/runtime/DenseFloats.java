package dev.fletch.dsl.runtime;

import dev.fletch.engine.quiver.Path;
import java.util.Arrays;
import java.util.function.BinaryOperator;

/** A floating-point value with an entry for each normal path of the algebra, in the order of coordinates. */
final class DenseFloats extends FloatingValue {
    private final BinaryOperator<double[]> product;

    /** Takes over the coordinates. The product gives a new array, and is handed on to each result. */
    DenseFloats(FloatingAlgebra algebra, double[] coordinates, BinaryOperator<double[]> product) {
        super(algebra, coordinates);
        this.product = product;
    }

    FloatingValue unit(int coordinate) {
        double[] unit = new double[numbers.length];
        unit[algebra.stride * coordinate] = 1;
        return with(unit);
    }

    @Override
    Path path(int entry) {
        return algebra.coordinates().basis.path(entry);
    }

    @Override
    int indexOf(Path normal) {
        return algebra.coordinates().basis.indexOf(normal);
    }

    @Override
    FloatingValue with(double[] others) {
        return new DenseFloats(algebra, others, product);
    }

    @Override
    FloatingValue plus(FloatingValue other, double factor) {
        double[] sum = numbers.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += other.numbers[i] == 0 ? 0 : factor * other.numbers[i];
        }
        return with(sum);
    }

    @Override
    FloatingValue times(FloatingValue other) {
        return with(product.apply(numbers, other.numbers));
    }

    @Override
    double[] coordinates() {
        return numbers.clone();
    }

    @Override
    boolean sameAs(FloatingValue other) {
        return Arrays.equals(canonical(numbers), canonical(other.numbers));
    }

    @Override
    int hash() {
        return Arrays.hashCode(canonical(numbers));
    }

    // Adding zero turns -0.0 into 0.0.
    private static double[] canonical(double[] numbers) {
        double[] canonical = new double[numbers.length];
        for (int i = 0; i < canonical.length; i++) {
            canonical[i] = numbers[i] + 0.0;
        }
        return canonical;
    }
}
