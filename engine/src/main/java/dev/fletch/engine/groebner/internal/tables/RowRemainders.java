package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.quiver.Path;

/** The normal forms of some rows modulo a prime. */
final class RowRemainders {
    /** The paths that occur. */
    final Path[] paths;

    /** For each row, pairs of a place in {@link #paths} and a coefficient, in no order. */
    final int[][] rows;

    RowRemainders(Path[] paths, int[][] rows) {
        this.paths = paths;
        this.rows = rows;
    }
}
