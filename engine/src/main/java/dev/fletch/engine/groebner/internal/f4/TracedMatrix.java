package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.lifting.Prime;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of an F4 matrix, without coefficients: those are the rules' own, so one shape serves every prime.
 *
 * <p>Columns are paths, greatest first. A column either has a reducer, a multiple of a rule, or is free. The terms of
 * the rows, and then those of the reducers' tails, take one slot each, which holds the term's column.
 */
final class TracedMatrix {
    /** Long loops run in stretches of this many columns, which the JIT compiles sooner and better. */
    static final int STRETCH = 256;

    final Reducers reducers;
    final RuleIndex index;
    final List<PendingRow> rows;
    final int[] rowStarts;

    int columns;
    int[] rules; // by column: the number of the rule, or -1 if it is free
    int[] starts; // by column: the reducer's first slot, or the number among the free columns

    int slotCount;
    int[] slots;

    int free;
    long[] keys = new long[64]; // of the free columns
    int[] probed = new int[64]; // the probe's value in each free column

    /** Starts an empty matrix in the arrays of {@code spent}, which is not used again. */
    TracedMatrix(Reducers reducers, List<PendingRow> rows, @Nullable TracedMatrix spent) {
        this.reducers = reducers;
        this.index = reducers.index;
        this.rows = rows;
        rowStarts = new int[rows.size()];
        rules = spent == null ? new int[256] : spent.rules;
        starts = spent == null ? new int[256] : spent.starts;
        slots = spent == null ? new int[256] : spent.slots;
        if (spent != null) {
            keys = spent.keys;
            probed = spent.probed;
        }
    }

    /** Returns the coefficients in the slots of a row, modulo a prime. The caller must not change them. */
    int[] residues(int number, Prime prime) {
        PendingRow row = rows.get(number);
        int[] first = row.first.residues(prime);
        if (row.second == null) {
            return first;
        }
        // The tips of an overlap cancel.
        int[] second = row.second.residues(prime);
        int[] both = Arrays.copyOfRange(first, 1, first.length + second.length - 1);
        int p = prime.value();
        for (int k = 1; k < second.length; k++) {
            both[first.length + k - 2] = (-second[k] >> 31 & p) - second[k];
        }
        return both;
    }

    /** Returns the column of each free column. */
    int[] freeColumns() {
        int[] found = new int[free];
        for (int column = 0; column < columns; column++) {
            if (rules[column] < 0) {
                found[starts[column]] = column;
            }
        }
        return found;
    }

    /** Returns the first of {@code count} new slots. */
    int addSlots(int count) {
        int first = slotCount;
        if (count > slots.length - first) {
            slots = Arrays.copyOf(slots, Capacity.grown((long) first + count));
        }
        slotCount += count;
        return first;
    }

    /** Adds a column whose reducer takes the next slots. */
    void addReduced(int rule) {
        add(rule, slotCount);
    }

    /** Adds a free column, and returns where in {@link #keys} its key belongs. */
    int addFree(int value, int width) {
        if (free == probed.length) {
            probed = Arrays.copyOf(probed, Capacity.grown(free));
        }
        if ((free + 1L) * width > keys.length) {
            keys = Arrays.copyOf(keys, Capacity.grown((free + 1L) * width));
        }
        probed[free] = value;
        add(-1, free);
        return free++ * width;
    }

    private void add(int rule, int start) {
        if (columns == rules.length) {
            rules = Arrays.copyOf(rules, Capacity.grown(columns));
            starts = Arrays.copyOf(starts, rules.length);
        }
        rules[columns] = rule;
        starts[columns++] = start;
    }
}
