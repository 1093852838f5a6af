package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.groebner.internal.rules.KeyLayout;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.Budget;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * F4's symbolic preprocessing: finds the columns and reducers that some rows need, greatest path first.
 *
 * <p>Successive paths share long prefixes, so the automaton reads only where they differ. Paths where the {@link Probe}
 * cancels get no reducer, which often saves nearly all of the matrix.
 */
abstract class Tracer {
    private static final int STEPS_PER_SLOT = 10;
    private static final int SLOTS_PER_CHECK = 4096;

    final KeyLayout layout;
    final int header;
    final int bits;
    final int capacity;

    // After i letters of the last path read: the state's row, the last transition's slot, and the best score so far.
    final int[] rows;
    final int[] taken;
    final long[] best;
    private long lastLetters;

    // By the rule's number, what this round has needed of it modulo the probe's prime, which is quicker to reach here.
    int[][] ruleResidues = {};
    private @Nullable Reducers round;
    private int modulus;

    Tracer(KeyLayout layout) {
        this.layout = layout;
        header = layout.header();
        bits = layout.alphabet().bits();
        capacity = layout.capacity();
        rows = new int[capacity + 1];
        taken = new int[capacity + 1];
        best = new long[capacity + 1];
    }

    /** Prepares for a matrix, whose rules or prime may be others than the last one's. */
    abstract void reset(TracedMatrix matrix, boolean newRules);

    /** Takes the word of a row in hand. */
    abstract void hold(int[] word);

    /** Queues a multiple of the terms of a rule from number {@code from} on, with its tip ending after {@code end} letters. */
    abstract void expand(TracedMatrix matrix, Rule rule, int from, int end, int value, Probe probe);

    /** Adds the greatest waiting paths, until about so many more slots are taken. Returns whether any may be left. */
    abstract boolean addColumns(TracedMatrix matrix, Reducers reducers, Probe probe, int slots);

    /** Completes the matrix, once nothing waits. */
    void finish(TracedMatrix matrix) {}

    /** Fills an empty matrix. After an exception, this tracer must not be used again. */
    final void trace(TracedMatrix matrix, Reducers reducers, Probe probe, SplittableRandom random, Budget budget) {
        boolean newRules = !reducers.equals(round) || probe.modulus() != modulus;
        if (newRules) {
            round = reducers;
            modulus = probe.modulus();
            ruleResidues = new int[reducers.index.size()][];
        }
        reset(matrix, newRules);
        lastLetters = 0;
        rows[0] = reducers.index.row(matrix.rows.get(0).first.source());
        best[0] = Reducers.NONE;
        for (int r = 0; r < matrix.rows.size(); r++) {
            matrix.rowStarts[r] = matrix.slotCount;
            addRow(matrix, matrix.rows.get(r), probe.random(random), probe);
            budget.spend((long) STEPS_PER_SLOT * (matrix.slotCount - matrix.rowStarts[r]));
        }
        for (boolean waiting = true; waiting; ) {
            int before = matrix.slotCount;
            waiting = addColumns(matrix, reducers, probe, SLOTS_PER_CHECK);
            budget.spend((long) STEPS_PER_SLOT * layout.width() * (matrix.slotCount - before));
            reducers.checkAllowance(budget);
        }
        finish(matrix);
    }

    private void addRow(TracedMatrix matrix, PendingRow row, int value, Probe probe) {
        hold(row.word);
        Rule second = row.second;
        expand(matrix, row.first, second == null ? 0 : 1, row.first.tip.length, value, probe);
        if (second != null) {
            expand(matrix, second, 1, row.word.length, probe.negate(value), probe);
        }
    }

    /** Runs the automaton over the letters in a long, from the top bit down, and returns how many they are. */
    final int readLetters(long word, Reducers reducers) {
        Alphabet alphabet = layout.alphabet();
        int length = alphabet.length(word);
        int i = Math.min(length, alphabet.wholeLetters(Long.numberOfLeadingZeros(word ^ lastLetters)));
        lastLetters = word;
        int row = rows[i];
        long score = best[i];
        for (long letters = word << (i * bits); i < length; letters <<= bits) {
            int slot = row + (int) (letters >>> (64 - bits));
            long transition = reducers.transitions[slot];
            row = (int) transition;
            taken[++i] = slot;
            rows[i] = row;
            long gain = Reducers.score(transition, i) - score;
            score += gain & gain >> 63; // the lesser, without a branch
            best[i] = score;
        }
        return length;
    }

    /** Returns after how many letters of the last path read the best reducer's tip ends, or 0 if it is normal. */
    final int bestEnd(int length) {
        return best[length] >> 32 == Reducers.NONE >> 32 ? 0 : ~(int) best[length];
    }
}
