package dev.fletch.engine.module.internal.onesided;

import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * A subspace of a free module in echelon form, block by block. A row's pivot is its least column: multiplying by an
 * arrow tends to raise that, so the rows of a submodule fall into a band and meet few pivots. Columns past the width
 * of a block hold a track, and never a pivot.
 */
final class SubmoduleSpan {
    private final RightAction action;
    private final ActionTable table;
    private final int rank;
    private final Accumulator sum;
    private final @Nullable Sparse[][] pivots;
    private int dimension;

    /** A row whose products with the arrows are still to be added. */
    private record Fresh(Vertex block, Sparse row) {}

    SubmoduleSpan(RightAction action, ActionTable table, int rank, Accumulator sum) {
        this.action = action;
        this.table = table;
        this.rank = rank;
        this.sum = sum;
        pivots = new Sparse[action.quiver().vertices().size()][];
        for (Vertex vertex : action.quiver().vertices()) {
            pivots[vertex.index()] = new Sparse[table.width(vertex, rank)];
        }
    }

    int dimension() {
        return dimension;
    }

    List<Sparse> rows(Vertex block) {
        return Arrays.stream(pivots[block.index()]).filter(Objects::nonNull).toList();
    }

    /** Reduces the accumulator, and returns the first column that has no pivot; or -1 if only a track is left. */
    int reduce(Vertex block) {
        @Nullable Sparse[] rows = pivots[block.index()];
        for (int column = sum.next(0); column >= 0 && column < rows.length; column = sum.next(column + 1)) {
            Sparse pivot = rows[column];
            if (pivot == null) {
                return column;
            }
            sum.add(sum.get(column).unaryMinus(), pivot, 1, 0);
        }
        return -1;
    }

    /** Moves the accumulator into a new row and returns that; or returns null, and leaves only its track there. */
    @Nullable
    Sparse insert(Vertex block) {
        int column = reduce(block);
        if (column < 0) {
            return null;
        }
        Sparse row = sum.drain(sum.get(column).inverse(), 0);
        pivots[block.index()][column] = row;
        dimension++;
        return row;
    }

    /**
     * Adds uniform vectors and all their multiples, stopping once the dimension is {@code bound}. Returns whether
     * there was anything new.
     */
    boolean generate(List<ModuleVector> vectors, long bound) {
        Queue<Fresh> open = new ArrayDeque<>();
        for (ModuleVector vector : vectors) {
            sum.add(action.one(), table.sparse(vector, rank, sum), 1, 0);
            Sparse row = insert(vector.target());
            if (row != null) {
                open.add(new Fresh(vector.target(), row));
            }
        }
        boolean grew = !open.isEmpty();
        close(open, bound);
        return grew;
    }

    /** Adds the products of uniform vectors with all paths of positive length. */
    void generateByArrows(List<ModuleVector> vectors, long bound) {
        for (ModuleVector vector : vectors) {
            close(new ArrayDeque<>(List.of(new Fresh(vector.target(), table.sparse(vector, rank, sum)))), bound);
        }
    }

    private void close(Queue<Fresh> open, long bound) {
        while (!open.isEmpty() && dimension < bound) {
            Fresh fresh = open.remove();
            for (Arrow arrow : action.quiver().arrowsFrom(fresh.block())) {
                table.addProduct(fresh.row(), arrow, rank, sum);
                Sparse row = insert(arrow.target());
                if (row != null) {
                    open.add(new Fresh(arrow.target(), row));
                }
            }
        }
    }
}
