package dev.fletch.engine.algebra.internal;

import org.jspecify.annotations.Nullable;

/** The values of the indices of one member of a family, such as i = 2 and j = 4. Immutable. */
public final class Indices {
    /** No indices, as outside a family. */
    public static final Indices NONE = new Indices(null, "", 0);

    private final @Nullable Indices outer;
    private final String name;
    final int value;

    private Indices(@Nullable Indices outer, String name, int value) {
        this.outer = outer;
        this.name = name;
        this.value = value;
    }

    Indices with(String index, int given) {
        return new Indices(this, index, given);
    }

    /** Returns whether there are none. */
    public boolean isEmpty() {
        return outer == null;
    }

    /** Returns the index whose name is {@code [from, to)} of a text, if there is one. */
    @Nullable
    Indices find(String text, int from, int to) {
        for (Indices at = this; at.outer != null; at = at.outer) {
            if (at.name.length() == to - from && text.startsWith(at.name, from)) {
                return at;
            }
        }
        return null;
    }

    /** Returns text such as {@code i = 2, j = 4}. */
    @Override
    public String toString() {
        return outer == null ? "" : (outer.isEmpty() ? "" : outer + ", ") + name + " = " + value;
    }
}
