package dev.fletch.dsl.runtime.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * The normal form of each normal path times each arrow, in compressed rows. Immutable, though it lends its arrays to
 * the inner loops.
 *
 * <p>Rows go by block, then arrow, then path, so that the matrix of one arrow on one block is contiguous. A column is
 * a path counted from the start of its block.
 */
public final class ActionTable {
    /** The most rows, and the most entries, that a table may have. */
    public static final int CAPACITY = 1 << 23;

    private final Basis basis;
    private final Quiver quiver;
    private final int[] firstRow;
    private final int[] rowStart;
    private final int[] columns;
    private final int[] scalarIndices;
    private final List<Scalar> scalars;

    /** Takes the products that are neither zero nor normal, by their rows; the basis tells the rest. */
    ActionTable(Basis basis, Map<Integer, Terms> rewritten) {
        this.basis = basis;
        quiver = basis.rules.algebra.quiver();
        firstRow = firstRows(basis);
        rowStart = new int[firstRow[basis.blocks()] + 1];
        int[] child = new int[rowStart.length];
        Arrays.fill(child, -1);
        for (int path = 0; path < basis.dimension(); path++) {
            if (basis.parent(path) >= 0) {
                child[row(basis.parent(path), basis.lastArrow(path))] = path;
            }
        }
        Scalar one = basis.rules.algebra.field().one();
        Map<Scalar, Integer> indices = new HashMap<>();
        List<Scalar> distinct = new ArrayList<>();
        Ints allColumns = new Ints();
        Ints allIndices = new Ints();
        for (int row = 0; row + 1 < rowStart.length; row++) {
            Terms terms = child[row] >= 0 ? Terms.of(child[row], one) : rewritten.getOrDefault(row, Terms.ZERO);
            for (int i = 0; i < terms.paths.length; i++) {
                if (indices.putIfAbsent(terms.coefficients[i], distinct.size()) == null) {
                    distinct.add(terms.coefficients[i]);
                }
                allColumns.add(terms.paths[i] - basis.start(basis.blockOf(terms.paths[i])));
                allIndices.add(indices.getOrDefault(terms.coefficients[i], 0));
            }
            rowStart[row + 1] = allColumns.size();
        }
        columns = allColumns.toArray();
        scalarIndices = allIndices.toArray();
        scalars = List.copyOf(distinct);
    }

    /**
     * Fills the table by rewriting.
     *
     * @throws StoppedException at a limit of the budget, or beyond the {@link #CAPACITY}
     */
    public static ActionTable compute(Basis basis, Budget budget) {
        Rules rules = basis.rules;
        Quiver quiver = rules.algebra.quiver();
        int[] firstRow = firstRows(basis);
        Rewriting rewriting = new Rewriting(rules, budget);
        Scalar one = rules.algebra.field().one();
        int[] node = new int[basis.dimension()];
        Map<Integer, Integer> pathOf = new HashMap<>();
        for (int place = 0; place < node.length; place++) {
            int path = basis.breadthFirst(place);
            node[path] = basis.parent(path) < 0
                    ? rewriting.root(basis.source(basis.blockOf(path)))
                    : rewriting.times(Terms.of(node[basis.parent(path)], one), basis.lastArrow(path)).paths[0];
            pathOf.put(node[path], path);
        }
        Map<Integer, Terms> rewritten = new HashMap<>();
        long entries = 0;
        for (int place = 0; place < node.length; place++) {
            int path = basis.breadthFirst(place);
            for (Arrow arrow : quiver.arrowsFrom(quiver.vertices().get(basis.target(basis.blockOf(path))))) {
                Terms product = rewriting.times(Terms.of(node[path], one), arrow.index());
                entries += product.paths.length;
                if (entries > CAPACITY) {
                    throw new StoppedException(Stop.MEMORY);
                }
                if (product.paths.length > 0 && !basis.staysNormal(path, arrow.index())) {
                    int[] paths = new int[product.paths.length];
                    for (int i = 0; i < paths.length; i++) {
                        paths[i] = pathOf.getOrDefault(product.paths[i], -1);
                    }
                    rewritten.put(row(basis, firstRow, path, arrow.index()), new Terms(paths, product.coefficients));
                }
            }
        }
        return new ActionTable(basis, rewritten);
    }

    static int[] firstRows(Basis basis) {
        int[] firstRow = new int[basis.blocks() + 1];
        for (int block = 0; block < basis.blocks(); block++) {
            long next = firstRow[block] + (long) basis.size(block) * basis.rules.outDegree[basis.target(block)];
            if (next > CAPACITY) {
                throw new StoppedException(Stop.MEMORY);
            }
            firstRow[block + 1] = (int) next;
        }
        return firstRow;
    }

    static int row(Basis basis, int[] firstRow, int path, int arrow) {
        int block = basis.blockOf(path);
        return firstRow[block] + basis.rules.rank[arrow] * basis.size(block) + path - basis.start(block);
    }

    /** Returns the row of a path and an arrow that starts where it ends. */
    public int row(int path, int arrow) {
        return row(basis, firstRow, path, arrow);
    }

    /** Returns the normal paths. */
    public Basis basis() {
        return basis;
    }

    /** Returns where each row starts among the entries, and where the last one ends. Do not change it. */
    public int[] rowStarts() {
        return rowStart;
    }

    /** Returns the column of each entry. Do not change it. */
    public int[] columns() {
        return columns;
    }

    /** Returns the place of each entry's coefficient among the {@link #scalars}. Do not change it. */
    public int[] scalarIndices() {
        return scalarIndices;
    }

    /** Returns the distinct coefficients. */
    public List<Scalar> scalars() {
        return scalars;
    }

    /** Hands each term of the product of two normal paths that meet to {@code sink}. */
    public void multiply(int left, int right, BiConsumer<Integer, Scalar> sink) {
        Terms product = times(left, basis.path(right));
        for (int i = 0; i < product.paths.length; i++) {
            sink.accept(product.paths[i], product.coefficients[i]);
        }
    }

    /** Returns the normal form of an element of the path algebra, in time that does not grow with the dimension. */
    public Element reduce(Element f) {
        Terms.Sum sum = new Terms.Sum();
        Budget budget = Budget.unlimited();
        for (int i = 0; i < f.size(); i++) {
            int root = basis.root(f.path(i).source().index());
            if (root >= 0) {
                budget.spend(1L + f.path(i).length());
                sum.add(times(root, f.path(i)), f.coefficient(i));
            }
        }
        Terms terms = sum.toTerms();
        TermSum result = new TermSum();
        for (int i = 0; i < terms.paths.length; i++) {
            result.add(basis.path(terms.paths[i]), terms.coefficients[i]);
        }
        return result.toElement(basis.rules.algebra);
    }

    /** Returns the number of a normal path. */
    public int indexOf(Path normal) {
        int path = basis.root(normal.source().index());
        for (int i = 0; i < normal.length(); i++) {
            int arrow = normal.arrowIndex(i);
            path = productStart(path, arrow) + columns[rowStart[row(path, arrow)]];
        }
        return path;
    }

    /** Returns the normal form of a normal path times an arrow. */
    Terms times(int path, int arrow) {
        int from = rowStart[row(path, arrow)];
        int count = rowStart[row(path, arrow) + 1] - from;
        if (count == 0) {
            return Terms.ZERO;
        }
        int start = productStart(path, arrow);
        Terms terms = new Terms(new int[count], new Scalar[count]);
        for (int i = 0; i < count; i++) {
            terms.paths[i] = start + columns[from + i];
            terms.coefficients[i] = scalars.get(scalarIndices[from + i]);
        }
        return terms;
    }

    private Terms times(int left, Path right) {
        Terms value = Terms.of(left, basis.rules.algebra.field().one());
        for (int at = 0; at < right.length() && value.paths.length > 0; at++) {
            if (value.paths.length == 1) {
                value = times(value.paths[0], right.arrowIndex(at)).times(value.coefficients[0]);
            } else {
                Terms.Sum sum = new Terms.Sum();
                for (int i = 0; i < value.paths.length; i++) {
                    sum.add(times(value.paths[i], right.arrowIndex(at)), value.coefficients[i]);
                }
                value = sum.toTerms();
            }
        }
        return value;
    }

    private int productStart(int path, int arrow) {
        int target = quiver.arrows().get(arrow).target().index();
        return basis.start(basis.block(basis.source(basis.blockOf(path)), target));
    }
}
