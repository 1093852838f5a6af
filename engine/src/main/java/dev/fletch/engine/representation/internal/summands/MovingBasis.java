package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A changing basis of a module, through which one arrow at a time is seen. It keeps the dual basis too, so that every
 * change is an operation on rows, and an entry of the arrow's matrix is one dot product.
 */
final class MovingBasis {
    private final Representation module;
    private final Accumulator sum;
    private final SparseVector[] basis;
    private final SparseVector[] dual;
    // The images of the basis under the arrow; zero away from its source.
    private final SparseVector[] images;

    MovingBasis(Representation module, Accumulator sum) {
        this.module = module;
        this.sum = sum;
        basis = RowMatrix.identity(module.dimension(), sum).rows().toArray(new SparseVector[0]);
        dual = basis.clone();
        images = new SparseVector[basis.length];
    }

    SparseVector vector(int position) {
        return basis[position];
    }

    void watch(Arrow arrow) {
        Arrays.fill(images, SparseVector.zero());
        int start = module.start(arrow.source().index());
        for (int i = start; i < start + module.dimension(arrow.source().index()); i++) {
            images[i] = module.times(basis[i], arrow, sum);
        }
    }

    /** Returns a block of the watched arrow's matrix. */
    RowMatrix block(int firstRow, int height, int firstColumn, int width) {
        List<SparseVector> rows = new ArrayList<>(height);
        for (int r = 0; r < height; r++) {
            for (int c = 0; c < width; c++) {
                sum.addDot(c, images[firstRow + r], dual[firstColumn + c]);
            }
            rows.add(sum.take());
        }
        return new RowMatrix(rows, width);
    }

    /** Replaces the vectors of each strip of a piece by the same independent combinations of them. */
    void combine(Piece piece, List<SparseVector> combinations) {
        if (isIdentity(combinations)) {
            return;
        }
        RowMatrix change = new RowMatrix(combinations, piece.copies);
        List<SparseVector> onDual =
                Objects.requireNonNull(change.inverse(sum)).transpose(sum).rows();
        for (int start : piece.starts) {
            combine(basis, start, combinations);
            combine(images, start, combinations);
            combine(dual, start, onDual);
        }
    }

    private boolean isIdentity(List<SparseVector> rows) {
        for (int r = 0; r < rows.size(); r++) {
            if (!rows.get(r).equals(sum.unit(r))) {
                return false;
            }
        }
        return true;
    }

    private void combine(SparseVector[] vectors, int start, List<SparseVector> combinations) {
        List<SparseVector> old = Arrays.asList(Arrays.copyOfRange(vectors, start, start + combinations.size()));
        for (int r = 0; r < combinations.size(); r++) {
            vectors[start + r] = sum.apply(combinations.get(r), old);
        }
    }

    /**
     * Changes the basis by 1 + ψ, where ψ is a radical map between two pieces, with the matrix {@code amounts} on their
     * copies. As ψ is strictly triangular, going by ascending strips reads old vectors and new dual vectors, as it must.
     */
    void shear(Piece from, Piece to, SparseVector map, RowMatrix amounts) {
        int width = to.points();
        for (int k = 0; k < map.size(); k++) {
            sum.add(map.column(k) % width * from.points() + map.column(k) / width, map, k);
        }
        SparseVector turned = sum.times(sum.take(), sum.field().of(-1));
        shear(basis, from, to, map, amounts);
        shear(images, from, to, map, amounts);
        shear(dual, to, from, turned, amounts.transpose(sum));
    }

    private void shear(SparseVector[] vectors, Piece from, Piece to, SparseVector map, RowMatrix amounts) {
        List<SparseVector> all = Arrays.asList(vectors);
        int width = to.points();
        int first = 0;
        while (first < map.size()) {
            int point = map.column(first) / width;
            int end = map.entriesBefore((point + 1) * width);
            for (int r = 0; r < from.copies; r++) {
                SparseVector amount = amounts.rows().get(r);
                if (amount.isZero()) {
                    continue;
                }
                int position = from.starts[point] + r;
                sum.add(sum.unit(position), 0);
                for (int k = first; k < end; k++) {
                    sum.add(amount, to.starts[map.column(k) % width], map, k);
                }
                vectors[position] = sum.apply(sum.take(), all);
            }
            first = end;
        }
    }
}
