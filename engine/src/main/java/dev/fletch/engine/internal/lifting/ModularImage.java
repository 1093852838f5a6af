package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.SparseVector;
import java.nio.IntBuffer;
import java.util.List;

/**
 * The answer to a {@link ModularProblem} modulo one prime.
 *
 * @param shape all of the answer but its coefficients. Only images of equal shapes and as many rows are combined
 * @param rows the coefficients. Rows may be zero, and their columns need not be the same for every prime
 */
public record ModularImage<S>(S shape, List<ResidueVector> rows) {
    /** Returns the image of a reduced echelon form, whose shape is the first column of each row. */
    public static ModularImage<IntBuffer> ofEchelon(List<ResidueVector> rows) {
        int[] pivots = new int[rows.size()];
        for (int i = 0; i < pivots.length; i++) {
            pivots[i] = rows.get(i).columns[0];
        }
        return new ModularImage<>(IntBuffer.wrap(pivots), rows);
    }

    /** Returns an image from vectors that an accumulator modulo the prime gave. */
    public static <S> ModularImage<S> of(S shape, List<SparseVector> rows) {
        return new ModularImage<>(
                shape, rows.stream().map(ResidueVector.class::cast).toList());
    }

    boolean fits(ModularImage<S> other) {
        return rows.size() == other.rows.size() && shape.equals(other.shape);
    }
}
