package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.internal.Capacity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The normal paths of one length that have been met, and the normal forms of that length.
 *
 * <p>A form is named by a code: {@code ~i} is path i itself, and a positive code is the place in {@link #pool} of a
 * number of terms, followed by the terms as the {@link TermStack} lays them out.
 */
final class TableLayer {
    static final int UNKNOWN = 0;
    static final int ZERO = 1;

    private final int stride;

    int size;
    int[] parents = new int[16];
    int[] letters = new int[16];
    int[] states = new int[16];

    /** At {@code path * stride + letter - 1}: the code, in the next layer, of the path times the letter. */
    int[] actions = new int[0];

    int[] pool = new int[64];
    /** Over Q, the forms that machine words cannot hold. */
    final List<LongForm> longForms = new ArrayList<>();

    /** Over Q, whether every form so far has only small integers. */
    boolean onlySmallForms = true;

    private int used = ZERO + 1;

    TableLayer(int stride) {
        this.stride = stride;
    }

    /** Adds a path and returns its number. Paths in the top layer are not acted on. */
    int add(int parent, int letter, int state, boolean top) {
        if (size == parents.length) {
            parents = Arrays.copyOf(parents, Capacity.grown(size));
            letters = Arrays.copyOf(letters, parents.length);
            states = Arrays.copyOf(states, parents.length);
        }
        if (!top && (size + 1L) * stride > actions.length) {
            actions = Arrays.copyOf(actions, Capacity.grown((size + 1L) * stride));
        }
        parents[size] = parent;
        letters[size] = letter;
        states[size] = state;
        return size++;
    }

    /** Returns the code of a new form that takes so many places in the pool. */
    int reserve(long places) {
        if (places > pool.length - used) {
            pool = Arrays.copyOf(pool, Capacity.grown(used + places));
        }
        used += (int) places;
        return used - (int) places;
    }

    void clear() {
        size = 0;
        longForms.clear();
        used = ZERO + 1;
    }
}
