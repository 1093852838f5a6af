package dev.fletch.engine.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Columns that are split into consecutive blocks, some of them perhaps empty. Immutable. */
public final class ColumnBlocks {
    private final int[] starts;

    /** The part of a vector in one block, on the block's own columns. */
    public record Part(int block, SparseVector value) {}

    public ColumnBlocks(int count, IntUnaryOperator size) {
        starts = new int[count + 1];
        for (int block = 0; block < count; block++) {
            starts[block + 1] = Accumulator.width((long) starts[block] + size.applyAsInt(block));
        }
    }

    public int count() {
        return starts.length - 1;
    }

    public int width() {
        return starts[count()];
    }

    public int start(int block) {
        return starts[block];
    }

    public int size(int block) {
        return starts[block + 1] - starts[block];
    }

    public int blockOf(int column) {
        int low = 0;
        int high = count() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (starts[middle] <= column) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Returns the nonzero parts, by ascending blocks. */
    public List<Part> split(SparseVector v) {
        List<Part> parts = new ArrayList<>();
        int from = 0;
        while (from < v.size()) {
            int block = blockOf(v.column(from));
            int to = from + 1;
            while (to < v.size() && v.column(to) < starts[block + 1]) {
                to++;
            }
            parts.add(new Part(block, v.slice(from, to, -starts[block])));
            from = to;
        }
        return parts;
    }
}
