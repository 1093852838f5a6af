package dev.fletch.dsl.runtime;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Inverts units in floating point. */
final class FloatingInverse {
    private static final int MOST_PATHS = 1 << 12;

    private FloatingInverse() {}

    static FloatingValue of(FloatingValue f) {
        FloatingAlgebra algebra = f.algebra;
        if (f instanceof DenseFloats) {
            return f.with(solve(algebra.matrix(f, true), algebra.one().numbers, algebra.stride));
        }
        // The inverse is a polynomial in f, so it needs only the paths that f leads to from the identity.
        List<Path> paths = new ArrayList<>(algebra.one().toMap().keySet());
        Set<Path> seen = new HashSet<>(paths);
        List<FloatingValue> images = new ArrayList<>();
        while (images.size() < paths.size()) {
            FloatingValue image = f.times(algebra.unit(paths.get(images.size())));
            images.add(image);
            for (int i = 0; i < image.size(); i++) {
                if (seen.add(image.path(i))) {
                    paths.add(image.path(i));
                }
            }
            if (paths.size() > MOST_PATHS && !algebra.hasCoordinates()) {
                throw new ArithmeticException("No inverse is sought, since the powers of this element have more than "
                        + MOST_PATHS + " normal paths");
            }
        }
        int stride = algebra.stride;
        double[][] matrix = new double[paths.size()][stride * paths.size()];
        double[] identity = new double[stride * paths.size()];
        for (int row = 0; row < matrix.length; row++) {
            identity[stride * row] = algebra.one().coefficient(paths.get(row)).re();
            for (int column = 0; column < matrix.length; column++) {
                Complex entry = images.get(column).coefficient(paths.get(row));
                matrix[row][stride * column + stride - 1] = entry.im();
                matrix[row][stride * column] = entry.re();
            }
        }
        return algebra.of(paths.toArray(new Path[0]), solve(matrix, identity, stride));
    }

    /** Solves a real system, or a complex one as a real one of twice the size. */
    private static double[] solve(double[][] matrix, double[] right, int stride) {
        double[][] rows = new double[right.length][];
        for (int row = 0; row < rows.length; row++) {
            double[] given = matrix[row / stride];
            rows[row] = Arrays.copyOf(given, right.length + 1);
            rows[row][right.length] = right[row];
            for (int at = 0; stride == 2 && at < given.length; at += 2) {
                rows[row][at] = row % 2 == 0 ? given[at] : given[at + 1];
                rows[row][at + 1] = row % 2 == 0 ? -given[at + 1] : given[at];
            }
        }
        return solve(rows);
    }

    /** Solves a square system, given as rows that end in the right side, by elimination with partial pivoting. */
    private static double[] solve(double[][] rows) {
        int size = rows.length;
        Budget budget = Budget.current();
        for (int column = 0; column < size; column++) {
            budget.spend((long) size * (size - column));
            int best = column;
            for (int row = column + 1; row < size; row++) {
                best = Math.abs(rows[row][column]) > Math.abs(rows[best][column]) ? row : best;
            }
            double[] pivot = rows[best];
            if (pivot[column] == 0) {
                throw new ArithmeticException("This element is not a unit");
            }
            rows[best] = rows[column];
            rows[column] = pivot;
            for (int row = column + 1; row < size; row++) {
                double factor = rows[row][column] / pivot[column];
                for (int i = column; factor != 0 && i <= size; i++) {
                    rows[row][i] -= factor * pivot[i];
                }
            }
        }
        double[] solution = new double[size];
        for (int row = size - 1; row >= 0; row--) {
            double rest = rows[row][size];
            for (int i = row + 1; i < size; i++) {
                rest -= rows[row][i] * solution[i];
            }
            solution[row] = rest / rows[row][row];
        }
        return solution;
    }
}
