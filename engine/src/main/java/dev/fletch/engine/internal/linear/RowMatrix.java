package dev.fletch.engine.internal.linear;

import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A matrix that acts on row vectors. It may be sparse or dense: the {@link Accumulator} chooses the loop for each row.
 *
 * @param rows the images of the basis vectors
 * @param width the number of columns
 */
public record RowMatrix(List<SparseVector> rows, int width) {
    /** Copies the list. */
    public RowMatrix {
        rows = List.copyOf(rows);
    }

    /** Returns an identity matrix. */
    public static RowMatrix identity(int size, Accumulator sum) {
        List<SparseVector> rows = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            rows.add(sum.unit(i));
        }
        return new RowMatrix(rows, size);
    }

    /** Returns the rank of the matrix with these rows. */
    public static int rank(List<SparseVector> rows, Accumulator sum) {
        // Short rows first make less fill-in.
        List<SparseVector> sorted = new ArrayList<>(rows);
        sorted.sort(Comparator.comparingInt(SparseVector::size));
        return Echelon.byLastColumn().addAll(sorted, sum).rank();
    }

    /** Returns the rank. */
    public int rank(Accumulator sum) {
        return rank(rows, sum);
    }

    /**
     * Returns a basis of the combinations of these rows that vanish. It is the reduced echelon form by last columns:
     * each vector ends in a 1, at a row that depends on earlier ones.
     */
    public static List<SparseVector> kernel(List<SparseVector> rows, Accumulator sum) {
        Echelon echelon = Echelon.byLastColumn();
        List<SparseVector> kernel = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            SparseVector relation = echelon.addOrRelate(r, rows.get(r), sum);
            if (!relation.isZero()) {
                kernel.add(relation);
            }
        }
        return kernel;
    }

    /** Returns the matrix whose rows are the {@link #kernel(List, Accumulator) kernel} of this. */
    public RowMatrix kernel(Accumulator sum) {
        return new RowMatrix(kernel(rows, sum), height());
    }

    /** Returns the number of rows. */
    public int height() {
        return rows.size();
    }

    /** Returns whether every entry is zero. */
    public boolean isZero() {
        return rows.stream().allMatch(SparseVector::isZero);
    }

    /** Returns the product: first this, then {@code other}. */
    public RowMatrix times(RowMatrix other, Accumulator sum) {
        List<SparseVector> product = new ArrayList<>(height());
        for (SparseVector row : rows) {
            product.add(sum.apply(row, other.rows));
        }
        return new RowMatrix(product, other.width);
    }

    /** Returns this plus a multiple of a matrix of the same shape. */
    public RowMatrix plus(Scalar factor, RowMatrix other, Accumulator sum) {
        List<SparseVector> total = new ArrayList<>(height());
        for (int r = 0; r < height(); r++) {
            sum.add(rows.get(r), 0);
            sum.add(other.rows.get(r), 0, factor);
            total.add(sum.take());
        }
        return new RowMatrix(total, width);
    }

    /** Returns an X for which X times this is {@code target}, or null if there is none. */
    public @Nullable RowMatrix solve(RowMatrix target, Accumulator sum) {
        Echelon echelon = Echelon.byLastColumn();
        for (int r = 0; r < height(); r++) {
            echelon.addIfIndependent(r, rows.get(r), sum);
        }
        List<SparseVector> solutions = new ArrayList<>(target.height());
        for (SparseVector row : target.rows) {
            SparseVector solution = echelon.solve(row, sum);
            if (solution == null) {
                return null;
            }
            solutions.add(solution);
        }
        return new RowMatrix(solutions, height());
    }

    /** Returns the inverse, or null if there is none. */
    public @Nullable RowMatrix inverse(Accumulator sum) {
        return height() == width ? solve(identity(width, sum), sum) : null;
    }

    /** Returns the transpose. */
    public RowMatrix transpose(Accumulator sum) {
        int[] starts = new int[width + 2];
        for (SparseVector row : rows) {
            for (int column : row.columns) {
                starts[column + 2]++;
            }
        }
        for (int column = 2; column < starts.length; column++) {
            starts[column] = Accumulator.width((long) starts[column] + starts[column - 1]);
        }
        int[] sources = new int[starts[width + 1]];
        for (int r = 0; r < height(); r++) {
            for (int column : rows.get(r).columns) {
                sources[starts[column + 1]++] = r;
            }
        }
        int[] entries = new int[height()];
        List<SparseVector> columns = new ArrayList<>(width);
        for (int column = 0; column < width; column++) {
            for (int k = starts[column]; k < starts[column + 1]; k++) {
                sum.add(sources[k], rows.get(sources[k]), entries[sources[k]]++);
            }
            columns.add(sum.take());
        }
        return new RowMatrix(columns, height());
    }
}
