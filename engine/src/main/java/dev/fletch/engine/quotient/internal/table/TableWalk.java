package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.internal.Budget;
import java.util.Arrays;

/**
 * Multiplies a left block by a right one with the action table. It goes down the tree of the right factor's paths,
 * applying one arrow to the left factor at each edge, and leaves a branch as soon as the product is zero. A subclass
 * holds the vectors, for one kind of coefficient. A walk is reused, by one thread at a time, and allocates nothing.
 */
abstract class TableWalk {
    // A smaller product is not worth looking for the budget.
    private static final int STEPS_PER_CHARGE = 1 << 14;
    // A left factor is sparse if its block is not small, and has this many coordinates for each nonzero one.
    private static final int SMALL_BLOCK = 64;
    private static final int SPARSITY = 16;

    final WalkPlan plan;
    final int[] rowStarts;
    final int[] columns;
    final int[] scalarIndices;
    private final PathNumbering basis;

    private final int[] vectorAt; // which vector serves each level
    private final WalkSupport windows;
    private final WalkSupport positions;
    private WalkSupport support;

    // A path is a prefix of a path of the right factor if its mark is the current one.
    private final int[] marks;
    private int mark;
    private long uncharged;

    TableWalk(WalkPlan plan) {
        this.plan = plan;
        basis = plan.basis;
        rowStarts = plan.table.rowStarts;
        columns = plan.table.columns;
        scalarIndices = plan.table.scalarIndices;
        vectorAt = new int[plan.levels];
        for (int level = 0; level < vectorAt.length; level++) {
            vectorAt[level] = level;
        }
        windows = new RangeSupport(this, plan);
        positions = plan.largestBlock < SMALL_BLOCK ? windows : new ListedSupport(this, plan);
        support = windows;
        marks = new int[basis.dimension()];
    }

    /** Returns whether a coordinate of the right factor is nonzero. */
    abstract boolean occurs(int coordinate);

    /** Copies the left factor into a vector. */
    abstract void load(int vector, int size);

    abstract boolean isZero(int vector, int coordinate);

    abstract void clear(int vector, int from, int to);

    /** Adds to {@code image} the rows {@code firstRow + i}, times the coordinates i of {@code vector}. */
    abstract void apply(int vector, int from, int to, int firstRow, int image);

    /** Brings a part of a vector that {@link #apply} has filled to its usual form. */
    void settle(int vector, int from, int to) {}

    /** Adds a part of a vector, times a coordinate of the right factor, to the result. */
    abstract void collect(int vector, int from, int to, int coordinate, int length);

    final void run(int left, int right) {
        int first = basis.start(right);
        markPrefixes(first, basis.size(right));
        support.clear();
        uncharged = 0;
        load(vectorAt[0], basis.size(left));
        support = isSparse(vectorAt[0], basis.size(left)) ? positions : windows;
        if (!support.start(vectorAt[0], basis.size(left))) {
            return;
        }
        int source = basis.source(left);
        int root = basis.root(basis.target(left));
        int at = plan.place[root];
        int end = at + plan.subtreeSize[root];
        while (at < end) {
            int path = plan.preorder[at];
            if (marks[path] != mark || (path != root && !descend(source, path))) {
                at += plan.subtreeSize[path];
                continue;
            }
            if (basis.blockOf(path) == right && occurs(path - first)) {
                support.collect(vectorAt[plan.level[path]], path - first, basis.length(path));
            }
            at++;
        }
    }

    /** Counts work against the thread's budget. */
    final void charge(long steps) {
        uncharged += steps;
        if (uncharged >= STEPS_PER_CHARGE) {
            long due = uncharged;
            uncharged = 0;
            Budget.current().spend(due);
        }
    }

    private boolean isSparse(int vector, int size) {
        int spare = size < SMALL_BLOCK ? -1 : size / SPARSITY;
        for (int i = 0; i < size && spare >= 0; i++) {
            spare -= isZero(vector, i) ? 0 : 1;
        }
        return spare >= 0;
    }

    private void markPrefixes(int first, int count) {
        if (++mark == 0) {
            Arrays.fill(marks, 0);
            mark = 1;
        }
        for (int i = 0; i < count; i++) {
            if (occurs(i)) {
                for (int path = first + i; path >= 0 && marks[path] != mark; path = basis.parent(path)) {
                    marks[path] = mark;
                }
            }
        }
    }

    /** Makes the product with a path from that with its parent, and returns whether it is nonzero. */
    private boolean descend(int source, int path) {
        int parent = basis.parent(path);
        int level = plan.level[parent];
        int vector = vectorAt[level];
        int image = vectorAt[level + 1];
        int block = basis.block(source, basis.target(basis.blockOf(parent)));
        int firstRow = plan.table.row(basis.start(block), basis.lastArrow(path));
        if (plan.level[path] == level) {
            vectorAt[level] = image;
            vectorAt[level + 1] = vector;
        }
        return support.step(vector, firstRow, image);
    }
}
