package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.internal.table.Rounding;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the floating-point values of one algebra, in the form in which its exact ones are stored. Thread-safe. */
final class FloatingAlgebra {
    private static final int LARGEST_MATRIX = 1 << 13;

    /** How many doubles a coefficient takes: 1, or 2 if it is complex. */
    final int stride;

    final Algebra exact;
    private final Kernel kernel;
    private final Storage storage;
    private final int dimension;
    private final PackedFloats.@Nullable Constants packing;
    private final PathFloats.Products pathProducts = new PathFloats.Products();
    private final FloatingValue one;

    FloatingAlgebra(Kernel kernel, Storage storage) {
        this.kernel = kernel;
        this.storage = storage;
        exact = storage.algebra();
        stride = Rounding.stride(exact.field());
        dimension =
                storage instanceof CoordinateStorage ? coordinates().basis.dimension() : Coordinates.dimension(exact);
        packing = storage instanceof PackedStorage packed
                ? new PackedFloats.Constants(packed.monomials, Rounding.of(packed.monomials.constants, stride))
                : null;
        one = of(exact.one());
    }

    FloatingValue one() {
        return one;
    }

    boolean hasCoordinates() {
        return dimension >= 0;
    }

    Coordinates coordinates() {
        return kernel.numbering();
    }

    /** Returns the name of the imaginary unit in the field. */
    String rootName() {
        return stride == 1 ? "" : exact.field().parameters().keySet().iterator().next();
    }

    /** Rounds a normal form. */
    FloatingValue of(Element f) {
        return of(paths(f), numbers(f));
    }

    static Path[] paths(Element f) {
        Path[] paths = new Path[f.size()];
        Arrays.setAll(paths, f::path);
        return paths;
    }

    double[] numbers(Element f) {
        Scalar[] scalars = new Scalar[f.size()];
        Arrays.setAll(scalars, f::coefficient);
        return Rounding.of(Arrays.asList(scalars), stride);
    }

    /** Takes over distinct normal paths and their numbers. */
    FloatingValue of(Path[] paths, double[] numbers) {
        if (packing != null) {
            return PackedFloats.of(this, packing, paths, numbers);
        }
        FloatingValue terms = PathFloats.of(this, pathProducts, paths, numbers);
        return storage instanceof CoordinateStorage ? ofCoordinates(terms.coordinates()) : terms;
    }

    FloatingValue unit(Path normal) {
        return of(new Path[] {normal}, Arrays.copyOf(new double[] {1}, stride));
    }

    /** Takes over the coordinates of the whole algebra. */
    FloatingValue ofCoordinates(double[] coordinates) {
        FloatingValue dense = new DenseFloats(this, coordinates, this::product);
        if (storage instanceof CoordinateStorage) {
            return dense;
        }
        Path[] paths = new Path[dense.terms()];
        double[] numbers = new double[stride * paths.length];
        for (int i = 0, count = 0; count < paths.length; i++) {
            if (!dense.isZero(i)) {
                System.arraycopy(coordinates, stride * i, numbers, stride * count, stride);
                paths[count++] = dense.path(i);
            }
        }
        return of(paths, numbers);
    }

    private double[] product(double[] f, double[] g) {
        double[] product = new double[f.length];
        Objects.requireNonNull(coordinates().products()).multiplyAdd(f, g, product);
        return product;
    }

    /** Returns a product by the table, or null if that costs more than taking the terms in pairs, at this cost each. */
    @Nullable
    FloatingValue denseProduct(FloatingValue f, FloatingValue g, int pairCost) {
        boolean pays = hasCoordinates()
                && (double) pairCost * f.size() * g.size() > (double) dimension * dimension
                && coordinates().products() != null;
        return pays ? ofCoordinates(product(f.coordinates(), g.coordinates())) : null;
    }

    /** Returns the matrix whose columns are the coordinates of {@code f} times each normal path, on one side. */
    double[][] matrix(FloatingValue f, boolean left) {
        int size = coordinates().basis.dimension();
        if (size > LARGEST_MATRIX) {
            throw new UnsupportedOperationException(
                    "A matrix may have " + LARGEST_MATRIX + " rows, but the dimension is " + size);
        }
        double[][] rows = new double[size][stride * size];
        for (int column = 0; column < size; column++) {
            Budget.current().spend(size);
            FloatingValue unit = f instanceof DenseFloats dense
                    ? dense.unit(column)
                    : unit(coordinates().basis.path(column));
            double[] image = (left ? f.times(unit) : unit.times(f)).coordinates();
            for (int at = 0; at < image.length; at++) {
                rows[at / stride][stride * column + at % stride] = image[at];
            }
        }
        return rows;
    }
}
