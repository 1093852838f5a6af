package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.internal.rules.ArrowAction;
import dev.fletch.engine.quotient.internal.rules.IntList;
import dev.fletch.engine.quotient.internal.rules.ProductTrie;
import dev.fletch.engine.quotient.internal.rules.RewritingRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The normal form of each normal path times each arrow, in compressed rows. Immutable.
 *
 * <p>Rows go by block, then arrow, then path, so that the matrix of one arrow on one block is contiguous. A column is
 * a path counted from the start of its block.
 */
public final class ActionTable {
    // The most rows, and the most entries.
    private static final int CAPACITY = 1 << 23;

    final int[] rowStarts;
    final int[] columns;
    final int[] scalarIndices;
    private final PathNumbering basis;
    private final RewritingRules rules;
    private final int[] firstRow;
    private final List<Scalar> scalars;

    /** Where a table's rows come from. */
    public interface Rows {
        /** Returns the normal form of a path times an arrow, where that is not normal, on the paths' numbers. */
        SparseVector product(int path, int arrow);
    }

    /**
     * Fills the table.
     *
     * @throws StoppedException with {@link Stop#MEMORY}, if it is too large
     */
    public ActionTable(PathNumbering basis, Rows rows) {
        this.basis = basis;
        rules = basis.rules;
        firstRow = firstRows(basis);
        rowStarts = new int[firstRow[basis.blocks()] + 1];
        Field field = rules.algebra.field();
        Quiver quiver = rules.algebra.quiver();
        Map<Scalar, Integer> indices = new LinkedHashMap<>();
        IntList allColumns = new IntList();
        IntList allIndices = new IntList();
        Scalar[] one = {field.one()};
        int row = 0;
        for (int block = 0; block < basis.blocks(); block++) {
            for (Arrow arrow : quiver.arrowsFrom(quiver.vertices().get(basis.target(block)))) {
                for (int path = basis.start(block); path < basis.start(block + 1); path++) {
                    int child = basis.child(path, arrow.index());
                    SparseVector product =
                            child >= 0 ? new ScalarVector(new int[] {child}, one) : rows.product(path, arrow.index());
                    for (int k = 0; k < product.size(); k++) {
                        Integer known = indices.putIfAbsent(product.scalar(k, field), indices.size());
                        allIndices.add(known == null ? indices.size() - 1 : known);
                        allColumns.add(product.column(k) - basis.start(basis.blockOf(product.column(k))));
                    }
                    rowStarts[++row] = requireRoom(allColumns.size());
                }
            }
        }
        columns = allColumns.toArray();
        scalarIndices = allIndices.toArray();
        scalars = List.copyOf(indices.keySet());
    }

    /**
     * Fills the table by rewriting.
     *
     * @throws StoppedException at a limit of the budget, or if the table is too large
     */
    public static ActionTable compute(PathNumbering basis, Budget budget) {
        ProductTrie trie = new ProductTrie(basis.rules, budget);
        int[] nodes = new int[basis.dimension()];
        int[] paths = new int[basis.dimension() + 1];
        for (int place = 0; place < nodes.length; place++) {
            int path = basis.breadthFirst(place);
            nodes[path] = basis.parent(path) < 0
                    ? trie.root(basis.source(basis.blockOf(path)))
                    : trie.child(nodes[basis.parent(path)], basis.lastArrow(path));
            paths[nodes[path]] = path;
        }
        Accumulator sum = Accumulator.of(basis.rules.algebra.field(), budget.uncounted());
        return new ActionTable(basis, (path, arrow) -> {
            SparseVector product = trie.product(nodes[path], arrow);
            for (int k = 0; k < product.size(); k++) {
                sum.add(paths[product.column(k)], product, k);
            }
            return sum.take();
        });
    }

    private static int[] firstRows(PathNumbering basis) {
        int[] firstRow = new int[basis.blocks() + 1];
        for (int block = 0; block < basis.blocks(); block++) {
            long rows = (long) basis.size(block) * basis.rules.outDegree(basis.target(block));
            firstRow[block + 1] = requireRoom(firstRow[block] + rows);
        }
        return firstRow;
    }

    private static int requireRoom(long count) {
        if (count > CAPACITY) {
            throw new StoppedException(Stop.MEMORY);
        }
        return (int) count;
    }

    /** Returns the row of a path and an arrow that starts where it ends. */
    int row(int path, int arrow) {
        int block = basis.blockOf(path);
        return firstRow[block] + rules.rank(arrow) * basis.size(block) + path - basis.start(block);
    }

    /** Returns the normal paths. */
    public PathNumbering basis() {
        return basis;
    }

    /** Returns the distinct coefficients. */
    public List<Scalar> scalars() {
        return scalars;
    }

    /** Returns the means to multiply few terms by looking them up, in time that does not grow with the dimension. */
    public ArrowAction lookup(Budget budget) {
        return new Lookup(budget);
    }

    private final class Lookup extends ArrowAction {
        Lookup(Budget budget) {
            super(basis.rules, budget);
        }

        @Override
        public int root(int vertex) {
            return basis.root(vertex);
        }

        @Override
        protected int target(int path) {
            return basis.target(basis.blockOf(path));
        }

        @Override
        protected Path spell(int path) {
            return basis.path(path);
        }

        @Override
        public int step(int path, int arrow) {
            int row = row(path, arrow);
            int first = rowStarts[row];
            boolean single = rowStarts[row + 1] == first + 1
                    && scalars.get(scalarIndices[first]).isOne();
            return single ? productStart(path, arrow) + columns[first] : -1;
        }

        @Override
        protected SparseVector combination(int path, int arrow) {
            int row = row(path, arrow);
            // The action's own sum, and its spare, may be in use.
            Accumulator terms = sum.spare().spare();
            int start = rowStarts[row] == rowStarts[row + 1] ? 0 : productStart(path, arrow);
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
                terms.add(start + columns[entry], scalars.get(scalarIndices[entry]));
            }
            return terms.take();
        }

        private int productStart(int path, int arrow) {
            int target = rules.algebra.quiver().arrows().get(arrow).target().index();
            return basis.start(basis.block(basis.source(basis.blockOf(path)), target));
        }
    }
}
