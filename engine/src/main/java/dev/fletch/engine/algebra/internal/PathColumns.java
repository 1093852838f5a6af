package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.quiver.Path;
import org.jspecify.annotations.Nullable;

/**
 * The paths that the columns of some rows stand for. Short ones are kept as letters in a long, and become objects only
 * when they are asked for. Thread-safe.
 */
public final class PathColumns {
    /** By column, the letters from the top bit down; or none, if the paths were given as objects. */
    public final long[] letters;

    final Alphabet alphabet;
    private final int source;
    private final @Nullable Path[] paths; // a path is immutable, so a race only repeats the work

    /** Wraps paths. */
    public PathColumns(Alphabet alphabet, Path[] paths) {
        this.alphabet = alphabet;
        this.paths = paths;
        letters = new long[0];
        source = -1;
    }

    /** Wraps the letters of paths from one vertex. */
    public PathColumns(Alphabet alphabet, int source, long[] letters) {
        this.alphabet = alphabet;
        this.source = source;
        this.letters = letters;
        paths = new Path[letters.length];
    }

    /** Returns the path of a column. */
    public Path path(int column) {
        Path path = paths[column];
        if (path == null) {
            path = alphabet.path(source, letters[column]);
            paths[column] = path;
        }
        return path;
    }

    /** Returns the length of the path of a column. */
    public int length(int column) {
        return letters.length == 0 ? path(column).length() : alphabet.length(letters[column]);
    }
}
