package dev.fletch.dsl.runtime;

import dev.fletch.dsl.runtime.internal.Basis;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import java.util.Arrays;

/**
 * Multiplies a left block by a right one with the action table. It goes down the tree of the right factor's paths,
 * applying one arrow to the left factor at each edge, and leaves a branch as soon as the product is zero. A subclass
 * holds the vectors, for one kind of coefficient. A walk is reused, by one thread at a time, and allocates nothing.
 */
abstract class Walk {
    private static final int CHECK_MASK = (1 << 10) - 1;

    final Plan plan;
    final int[] rowStarts;
    final int[] columns;
    final int[] scalarIndices;
    private final Basis basis;

    // Which vector serves each level. Invariant: vector v is zero outside low[v] to high[v].
    private final int[] vectorAt;
    private final int[] low;
    private final int[] high;

    // A path is a prefix of a path of the right factor if its mark is the current one.
    private final int[] marks;
    private int mark;

    Walk(Plan plan) {
        this.plan = plan;
        basis = plan.basis;
        rowStarts = plan.table.rowStarts();
        columns = plan.table.columns();
        scalarIndices = plan.table.scalarIndices();
        vectorAt = new int[plan.levels];
        for (int level = 0; level < vectorAt.length; level++) {
            vectorAt[level] = level;
        }
        low = new int[plan.levels];
        high = new int[plan.levels];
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
        int whole = vectorAt[0];
        empty(whole);
        high[whole] = basis.size(left);
        load(whole, basis.size(left));
        if (!trim(whole)) {
            return;
        }
        int source = basis.source(left);
        int root = basis.root(basis.target(left));
        int at = plan.place[root];
        int end = at + plan.subtreeSize[root];
        for (int visited = 1; at < end; visited++) {
            int path = plan.preorder[at];
            if (marks[path] != mark || (path != root && !descend(source, path))) {
                at += plan.subtreeSize[path];
                continue;
            }
            if (basis.blockOf(path) == right && occurs(path - first)) {
                int vector = vectorAt[plan.level[path]];
                collect(vector, low[vector], high[vector], path - first, basis.length(path));
            }
            at++;
            if ((visited & CHECK_MASK) == 0 && Thread.currentThread().isInterrupted()) {
                throw new StoppedException(Stop.CANCELLED);
            }
        }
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
        int from = plan.leastColumnFrom[firstRow + low[vector]];
        int to = plan.columnEndUpTo[firstRow + high[vector] - 1];
        if (from >= to) {
            return false;
        }
        empty(image);
        low[image] = from;
        high[image] = to;
        apply(vector, low[vector], high[vector], firstRow, image);
        settle(image, from, to);
        if (plan.level[path] == level) {
            vectorAt[level] = image;
            vectorAt[level + 1] = vector;
        }
        return trim(image);
    }

    private void empty(int vector) {
        clear(vector, low[vector], high[vector]);
        low[vector] = 0;
        high[vector] = 0;
    }

    private boolean trim(int vector) {
        while (low[vector] < high[vector] && isZero(vector, low[vector])) {
            low[vector]++;
        }
        while (low[vector] < high[vector] && isZero(vector, high[vector] - 1)) {
            high[vector]--;
        }
        return low[vector] < high[vector];
    }
}
