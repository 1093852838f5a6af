package dev.fletch.engine.homology.internal;

import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The normal paths of one source and one degree, ascending, and their products with arrows. */
final class Layer {
    static final Layer EMPTY = new Layer(-1);

    private final int degree;
    private final List<Entry> entries = new ArrayList<>();

    /** A normal path. Its products are filled in as the layers that hold them are built. */
    static final class Entry {
        final Path path;
        final int index;
        final int degree;
        final int target;
        final int state;
        final @Nullable Entry parent;
        // By the arrow's place among those that leave the target.
        final Vec[] products;

        private Entry(Path path, int index, int degree, int state, @Nullable Entry parent) {
            this.path = path;
            this.index = index;
            this.degree = degree;
            this.target = path.target().index();
            this.state = state;
            this.parent = parent;
            this.products = new Vec[path.quiver().arrowsFrom(path.target()).size()];
        }

        int lastArrow() {
            return path.arrowIndex(path.length() - 1);
        }
    }

    Layer(int degree) {
        this.degree = degree;
    }

    int size() {
        return entries.size();
    }

    Entry get(int index) {
        return entries.get(index);
    }

    Entry add(Path path, int state, @Nullable Entry parent) {
        Entry entry = new Entry(path, entries.size(), degree, state, parent);
        entries.add(entry);
        return entry;
    }
}
