package dev.fletch.engine.quotient.internal;

import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The normal paths of one source and one degree, ascending. They are the columns of a vector on the layer. */
public final class PathLayer {
    static final PathLayer EMPTY = new PathLayer(List.of());

    private final List<Entry> entries;

    /** A normal path. */
    public static final class Entry {
        public final Path path;
        public final int degree;
        public final int target;

        /** The path without its last arrow, or null for a vertex. */
        public final @Nullable Entry parent;

        final int node;
        // By the arrow's rank. Each is filled in as the layer that holds it is built.
        final SparseVector[] products;
        int index;

        Entry(Path path, int degree, int node, @Nullable Entry parent) {
            this.path = path;
            this.degree = degree;
            this.node = node;
            this.parent = parent;
            target = path.target().index();
            products = new SparseVector[path.quiver().arrowsFrom(path.target()).size()];
        }

        /** Returns the place of this in its layer. */
        public int index() {
            return index;
        }

        /** Returns the last arrow of a path that is not a vertex. */
        public int lastArrow() {
            return path.arrowIndex(path.length() - 1);
        }
    }

    PathLayer(List<Entry> entries) {
        this.entries = entries;
    }

    /** Returns the number of paths. */
    public int size() {
        return entries.size();
    }

    /** Returns the path in a column. */
    public Entry get(int index) {
        return entries.get(index);
    }
}
