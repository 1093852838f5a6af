package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import java.util.Arrays;

/**
 * An action table, laid out for a {@link TableWalk}. Immutable.
 *
 * <p>The normal paths form a tree under each vertex. They are visited in preorder, the child with the largest subtree
 * last. That child takes over its parent's vector, so only logarithmically many vectors are alive at once.
 */
final class WalkPlan {
    final ActionTable table;
    final PathNumbering basis;
    final Field field;
    final int[] preorder;
    final int[] place; // of each path in the preorder
    final int[] subtreeSize;
    final int[] level; // which vector holds the product with a path
    final int levels;
    final int largestBlock;

    // Within the matrix of one arrow on one block: bounds on the columns of the rows from, and up to, each row.
    final int[] leastColumnFrom;
    final int[] columnEndUpTo;

    /** The distinct coefficients of the table. */
    final BlockVector scalars;

    WalkPlan(ActionTable table) {
        this.table = table;
        basis = table.basis();
        field = basis.rules.algebra.field();
        Quiver quiver = basis.rules.algebra.quiver();
        int dimension = basis.dimension();
        preorder = new int[dimension];
        place = new int[dimension];
        subtreeSize = new int[dimension];
        level = new int[dimension];
        levels = Integer.SIZE - Integer.numberOfLeadingZeros(dimension) + 2;
        order(heaviestChildren());
        leastColumnFrom = new int[table.rowStarts.length];
        columnEndUpTo = new int[table.rowStarts.length];

        for (int block = 0; block < basis.blocks(); block++) {

            for (Arrow arrow : quiver.arrowsFrom(quiver.vertices().get(basis.target(block)))) {
                boundColumns(table.row(basis.start(block), arrow.index()), basis.size(block));
            }
        }
        largestBlock = basis.largestBlock();
        scalars = BlockVector.of(field, -1, table.scalars().toArray(new Scalar[0]));
    }

    private int[] heaviestChildren() {
        int[] heaviest = new int[preorder.length];
        Arrays.fill(heaviest, -1);
        for (int i = preorder.length - 1; i >= 0; i--) {
            int path = basis.breadthFirst(i);
            int parent = basis.parent(path);
            subtreeSize[path]++;
            if (parent >= 0) {
                subtreeSize[parent] += subtreeSize[path];
                if (heaviest[parent] < 0 || subtreeSize[path] > subtreeSize[heaviest[parent]]) {
                    heaviest[parent] = path;
                }
            }
        }
        return heaviest;
    }

    private void order(int[] heaviest) {
        int[] nextFree = new int[preorder.length];
        for (int i = 0; i < preorder.length; i++) {
            int path = basis.breadthFirst(i);
            int parent = basis.parent(path);
            if (parent < 0) {
                place[path] = i;
            } else if (path == heaviest[parent]) {
                place[path] = place[parent] + subtreeSize[parent] - subtreeSize[path];
                level[path] = level[parent];
            } else {
                place[path] = nextFree[parent];
                nextFree[parent] += subtreeSize[path];
                level[path] = level[parent] + 1;
            }
            nextFree[path] = place[path] + 1;
            preorder[place[path]] = path;
        }
    }

    private void boundColumns(int firstRow, int rows) {
        int[] starts = table.rowStarts;
        int[] columns = table.columns;
        int end = 0;
        int least = Integer.MAX_VALUE;
        for (int up = firstRow, down = firstRow + rows - 1; down >= firstRow; up++, down--) {
            for (int entry = starts[up]; entry < starts[up + 1]; entry++) {
                end = Math.max(end, columns[entry] + 1);
            }
            columnEndUpTo[up] = end;
            for (int entry = starts[down]; entry < starts[down + 1]; entry++) {
                least = Math.min(least, columns[entry]);
            }
            leastColumnFrom[down] = least;
        }
    }
}
