package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.PathNumbers;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.BatchEchelon;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.SweepVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds independent rows of a homogeneous round from their first terms alone, under an order without weights.
 *
 * <p>A row's window is the paths that differ from its word only in the last few letters. Reduction never leads back
 * into a window, so the terms outside can be dropped, and rows that are independent within their windows are
 * independent. With sparse relations a new tip nearly always lies in a short window, where a row costs next to nothing.
 */
final class RowScout {
    private static final int WIDEST = 1 << 20;
    private static final int STEPS_PER_COLUMN = 10;
    private static final int COLUMNS_PER_STEP = 8; // of setting an echelon form up

    private final RuleIndex index;
    private final Alphabet alphabet;
    private final PathNumbers numbers;
    private final Prime prime;
    private final Budget budget;
    private final int base;

    // A window's paths are numbered from the greatest, with their last letters as digits.
    private int depth;
    private int[] powers = {1};
    private SweepVector sum = new SweepVector(1);
    private long steps;

    RowScout(CompletionSetting setting, PathNumbers numbers, RuleIndex index) {
        this.numbers = numbers;
        this.index = index;
        alphabet = setting.alphabet;
        prime = setting.modulus != null ? setting.modulus : setting.primes.probing(0);
        budget = setting.budget;
        base = alphabet.maxOutDegree();
    }

    /** Returns the length of the windows that were tried last. */
    int depth() {
        return depth;
    }

    /**
     * Returns so many independent rows, in their blocks, or null if they are not found until the budget has counted
     * {@code allowed} steps. Each block has its lesser words first.
     */
    @Nullable
    List<List<PendingRow>> find(List<List<PendingRow>> blocks, int wanted, int firstDepth, long allowed) {
        int length = blocks.get(0).get(0).word.length;
        for (int next = Math.min(firstDepth, length - 1); next < length && widen(next); next++) {
            List<List<PendingRow>> found = new ArrayList<>();
            int count = 0;
            for (List<PendingRow> block : blocks) {
                List<PendingRow> independent = new ArrayList<>();
                for (int from = 0; from < block.size() && count + independent.size() < wanted; ) {
                    if (budget.steps() > allowed) {
                        return null;
                    }
                    from = scoutWindow(block, from, independent, allowed);
                }
                count += independent.size();
                if (!independent.isEmpty()) {
                    found.add(independent);
                }
            }
            if (count >= wanted) {
                return found;
            }
        }
        return null;
    }

    private boolean widen(int letters) {
        if (numbers.count(letters) > WIDEST) {
            return false;
        }
        depth = letters;
        powers = new int[depth + 1];
        for (int i = 0; i <= depth; i++) {
            powers[i] = (int) numbers.count(i);
        }
        sum = new SweepVector(powers[depth]).modulo(prime.value());
        return true;
    }

    /** Adds the independent ones of the rows that share the window of one row, and returns where the others start. */
    private int scoutWindow(List<PendingRow> block, int from, List<PendingRow> independent, long allowed) {
        int[] word = block.get(from).word;
        int fixed = word.length - depth;
        int to = from + 1;
        while (to < block.size() && Arrays.equals(word, 0, fixed, block.get(to).word, 0, fixed)) {
            to++;
        }
        int state = block.get(from).first.source();
        for (int i = 0; i < fixed; i++) {
            state = index.next(state, alphabet.letter(word[i]));
            if (index.match(state) >= 0) {
                return to; // no path in this window is normal
            }
        }
        BatchEchelon echelon = BatchEchelon.empty(powers[depth], prime.value(), budget);
        steps += powers[depth] / COLUMNS_PER_STEP;
        for (int r = from; r < to && budget.steps() <= allowed; r++) {
            load(block.get(r));
            if (echelon.add(sweep(state), r)) {
                independent.add(block.get(r));
            }
            budget.spend(steps);
            steps = 0;
        }
        return to;
    }

    private void load(PendingRow row) {
        int length = row.word.length;
        int column = (int) numbers.of(row.word, length - depth);
        subtractTail(1, row.first, column, powers[length - row.first.tip.length]);
        if (row.second == null) {
            sum.subtract(column, 1);
        } else {
            subtractTail(prime.value() - 1L, row.second, column, 1);
        }
    }

    private ResidueVector sweep(int state) {
        for (int column = sum.next(); column >= 0; column = sum.next()) {
            int value = sum.clear(column);
            if (value != 0) {
                reduce(column, value, state);
            }
        }
        return sum.kept();
    }

    private void reduce(int column, int value, int start) {
        int number = -1;
        int after = 0;
        int state = start;
        for (int left = depth - 1, rest = column; left >= 0; left--) {
            int digit = rest / powers[left];
            rest -= digit * powers[left];
            state = index.next(state, base - digit);
            int match = index.match(state);
            if (match >= 0
                    && (number < 0
                            || index.rule(match).size() <= index.rule(number).size())) {
                number = match;
                after = left;
            }
        }
        steps += STEPS_PER_COLUMN;
        if (number < 0) {
            sum.keep(column, value);
        } else {
            subtractTail(value, index.rule(number), column, powers[after]);
        }
    }

    private void subtractTail(long factor, Rule rule, int column, long stride) {
        int[] residues = rule.residues(prime);
        int[] drops = rule.drops(numbers);
        int k = 1;
        for (int end = powers[depth]; k < drops.length && column + drops[k] * stride < end; k++) {
            sum.subtract((int) (column + drops[k] * stride), factor * residues[k]);
        }
        steps += k;
    }
}
