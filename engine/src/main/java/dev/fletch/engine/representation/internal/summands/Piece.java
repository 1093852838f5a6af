package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A summand of the part of a module that a {@link MatrixReduction} has dealt with, and its copies. Its basis vectors
 * are its <i>points</i>. The copies of a point lie side by side in the module's basis, and form a <i>strip</i>.
 */
final class Piece {
    /** A nonzero entry of the matrix of an arrow, between two points. */
    record Entry(int arrow, int row, int column, Scalar value) {}

    /** Where the strip of each point starts, ascending. */
    final int[] starts;

    final int copies;
    final List<Entry> entries = new ArrayList<>();

    /**
     * For each piece, a basis of the radical maps to it that respect the entries so far. A map has its entry from point
     * s to point t in the column {@code s * points + t}, and it is zero unless the strip of s comes before that of t.
     */
    final Map<Piece, List<SparseVector>> radical = new HashMap<>(4);

    /** Whether no automorphism has been given up, so that this is indecomposable and depends on no choice. */
    boolean canonical = true;

    Piece(int[] starts, int copies) {
        this.starts = starts;
        this.copies = copies;
    }

    int points() {
        return starts.length;
    }
}
