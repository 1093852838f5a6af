package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.internal.linear.BatchEchelon;
import java.util.Arrays;

/**
 * The columns that lead to a free column where the probe is not zero. What all others contribute almost surely
 * cancels, so a sweep whose result will be checked can pass them over.
 */
final class LiveColumns {
    private static final int RARE = 4; // unless so few free columns are live, nearly all reducers are

    private final TracedMatrix matrix;
    private final byte[] live;
    private final int[] found; // filled from the end
    private int first;

    private LiveColumns(TracedMatrix matrix) {
        this.matrix = matrix;
        live = new byte[matrix.columns];
        found = new int[matrix.columns];
        first = found.length;
    }

    /** Returns them in ascending order, or all the columns if looking would not pay. */
    static int[] of(TracedMatrix matrix) {
        int nonzero = 0;
        for (int i = 0; i < matrix.free; i++) {
            nonzero += matrix.probed[i] == 0 ? 0 : 1;
        }
        if (nonzero > matrix.free / RARE) {
            return BatchEchelon.all(matrix.columns);
        }
        LiveColumns search = new LiveColumns(matrix);
        for (int to = matrix.columns; to > 0; to -= TracedMatrix.STRETCH) {
            search.mark(Math.max(0, to - TracedMatrix.STRETCH), to);
        }
        return Arrays.copyOfRange(search.found, search.first, matrix.columns);
    }

    private void mark(int from, int to) {
        for (int column = to - 1; column >= from; column--) {
            int start = matrix.starts[column];
            int rule = matrix.rules[column];
            int any = rule < 0 && matrix.probed[start] != 0 ? 1 : 0;
            int end = rule < 0 ? start : start + matrix.index.rule(rule).size() - 1;
            for (int slot = start; slot < end; slot++) {
                any |= live[matrix.slots[slot]];
            }
            live[column] = (byte) any;
            found[first - 1] = column;
            first -= any;
        }
    }
}
