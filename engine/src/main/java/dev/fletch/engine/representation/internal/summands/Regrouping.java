package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A new {@link Piece} in the making. Each of its <i>slots</i> is filled by a run of copies of an old piece. */
final class Regrouping {
    final Piece piece;
    private final Piece[] slots;
    // The new number of each point of each slot.
    private final int[][] points;
    private final Accumulator sum;

    /** Joins, for each slot, so many copies of an old piece from an offset on. */
    Regrouping(Piece[] slots, int[] offsets, int copies, Accumulator sum) {
        this.slots = slots;
        this.sum = sum;
        int count = 0;
        for (Piece slot : slots) {
            count += slot.points();
        }
        int[] starts = new int[count];
        for (int s = 0; s < slots.length; s++) {
            for (int start : slots[s].starts) {
                starts[--count] = start + offsets[s];
            }
        }
        Arrays.sort(starts);
        piece = new Piece(starts, copies);
        points = new int[slots.length][];
        for (int s = 0; s < slots.length; s++) {
            int[] renamed = new int[slots[s].points()];
            for (int p = 0; p < renamed.length; p++) {
                renamed[p] = Arrays.binarySearch(starts, slots[s].starts[p] + offsets[s]);
            }
            points[s] = renamed;
            piece.canonical &= slots[s].canonical;
            sum.budget().spend(renamed.length + slots[s].entries.size());
            for (Piece.Entry old : slots[s].entries) {
                piece.entries.add(new Piece.Entry(old.arrow(), renamed[old.row()], renamed[old.column()], old.value()));
            }
        }
    }

    /** Records an entry of an arrow, from a point of one slot to a point of another. */
    void connect(int arrow, int rowSlot, int row, int columnSlot, int column, Scalar value) {
        piece.entries.add(new Piece.Entry(arrow, points[rowSlot][row], points[columnSlot][column], value));
    }

    /** Takes over the radical maps of the old pieces to those of another new piece, or of this one. */
    void inherit(Regrouping to) {
        for (int s = 0; s < slots.length; s++) {
            for (int t = 0; t < to.slots.length; t++) {
                carry(slots[s].radical.get(to.slots[t]), to.slots[t], piece, points[s], to.piece, to.points[t]);
            }
        }
    }

    /** Takes over the radical maps to and from a piece that stays. */
    void inherit(Piece other) {
        for (int s = 0; s < slots.length; s++) {
            carry(slots[s].radical.get(other), other, piece, points[s], other, null);
            carry(other.radical.get(slots[s]), slots[s], other, null, piece, points[s]);
        }
    }

    private void carry(
            @Nullable List<SparseVector> maps,
            Piece oldTarget,
            Piece source,
            int @Nullable [] rows,
            Piece target,
            int @Nullable [] columns) {
        if (maps == null || maps.isEmpty()) {
            return;
        }
        List<SparseVector> carried = radical(source, target);
        int width = oldTarget.points();
        for (SparseVector map : maps) {
            for (int k = 0; k < map.size(); k++) {
                int row = map.column(k) / width;
                int column = map.column(k) % width;
                row = rows == null ? row : rows[row];
                sum.add(row * target.points() + (columns == null ? column : columns[column]), map, k);
            }
            carried.add(sum.take());
        }
    }

    /** Adds the radical map that has this matrix on the slots, and is the identity on the points within each. */
    void addMap(Regrouping to, List<SparseVector> onSlots) {
        for (int s = 0; s < onSlots.size(); s++) {
            SparseVector row = onSlots.get(s);
            for (int k = 0; k < row.size(); k++) {
                for (int p = 0; p < points[s].length; p++) {
                    sum.add(points[s][p] * to.piece.points() + to.points[row.column(k)][p], row, k);
                }
            }
        }
        radical(piece, to.piece).add(sum.take());
    }

    private static List<SparseVector> radical(Piece source, Piece target) {
        int unused = Accumulator.width((long) source.points() * target.points());
        List<SparseVector> maps = source.radical.get(target);
        if (maps == null) {
            maps = new ArrayList<>(2);
            source.radical.put(target, maps);
        }
        return maps;
    }
}
