package dev.fletch.engine.homology.internal.representation;

import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The normal paths of one source and one degree, ascending, and their products with arrows. */
public final class PathLayer {
    static final PathLayer EMPTY = new PathLayer(-1);

    private final int degree;
    private final List<Entry> entries = new ArrayList<>();

    /** A normal path. Its products are filled in as the layers that hold them are built. */
    public static final class Entry {
        public final Path path;
        public final int index;
        public final int degree;
        public final int target;
        final int state;
        public final @Nullable Entry parent;
        // By the arrow's place among those that leave the target.
        final SparseVector[] products;

        private Entry(Path path, int index, int degree, int state, @Nullable Entry parent) {
            this.path = path;
            this.index = index;
            this.degree = degree;
            this.target = path.target().index();
            this.state = state;
            this.parent = parent;
            this.products =
                    new SparseVector[path.quiver().arrowsFrom(path.target()).size()];
        }

        public int lastArrow() {
            return path.arrowIndex(path.length() - 1);
        }
    }

    public PathLayer(int degree) {
        this.degree = degree;
    }

    public int size() {
        return entries.size();
    }

    public Entry get(int index) {
        return entries.get(index);
    }

    public Entry add(Path path, int state, @Nullable Entry parent) {
        Entry entry = new Entry(path, entries.size(), degree, state, parent);
        entries.add(entry);
        return entry;
    }
}
