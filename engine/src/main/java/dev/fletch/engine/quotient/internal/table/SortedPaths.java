package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.quiver.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;

/** All normal paths spelt out, in the order of an element's terms. Immutable. */
final class SortedPaths {
    final Path[] descending;
    final int[] places; // of each path's number
    private final int[] slots; // a hash table of 1 + number

    SortedPaths(PathNumbering basis, Comparator<Path> order) {
        descending = new Path[basis.dimension()];
        places = new int[descending.length];
        slots = new int[4 * Integer.highestOneBit(descending.length + 1)];
        for (int path = 0; path < descending.length; path++) {
            descending[path] = basis.path(path);
        }
        Arrays.sort(descending, Collections.reverseOrder(order));
        for (int place = 0; place < descending.length; place++) {
            int path = basis.indexOf(descending[place]);
            places[path] = place;
            int slot = descending[place].hashCode();
            while (slots[slot & (slots.length - 1)] != 0) {
                slot++;
            }
            slots[slot & (slots.length - 1)] = path + 1;
        }
    }

    /** Returns the number of a path, or -1 if it is not normal. */
    @SuppressWarnings("ReferenceEquality") // the terms of a product are these very objects
    int indexOf(Path path) {
        for (int slot = path.hashCode(); ; slot++) {
            int number = slots[slot & (slots.length - 1)] - 1;
            if (number < 0 || descending[places[number]] == path || descending[places[number]].equals(path)) {
                return number;
            }
        }
    }
}
