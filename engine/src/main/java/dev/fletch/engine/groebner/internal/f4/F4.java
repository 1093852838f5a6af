package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.Grading;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.Workers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The general method: reduces many rows at once as a sparse matrix, one for each block, with blocks in parallel. */
public final class F4 {
    private static final int ROWS_TO_SHARE = 128;
    private static final int TERMS_TO_SHARE = 20_000;

    private final CompletionSetting setting;
    private final BlockSolver[] solvers;
    private final RowSweep[] sweeps;

    /** Prepares for one completion, each of whose blocks has one grade. */
    public F4(CompletionSetting setting, Grading grading) {
        this.setting = setting;
        solvers = new BlockSolver[setting.threads];
        sweeps = new RowSweep[setting.threads];
        for (int i = 0; i < solvers.length; i++) {
            solvers[i] = new BlockSolver(setting, grading);
            sweeps[i] = new RowSweep(setting.budget);
        }
    }

    /**
     * Returns the reduced echelon form of the rows' remainders.
     *
     * @param blocks rows with one source, and with no path in common with another block
     * @param pinned the numbers of rules that are themselves rows, whose tails are to be reduced
     * @param independent whether the rows were chosen so that few of them, or none, reduce to zero
     * @param steps how many steps may pass before it is given up
     */
    public List<Element> reduce(
            List<List<PendingRow>> blocks,
            RuleIndex index,
            BitSet pinned,
            boolean independent,
            int threads,
            long steps) {
        Reducers reducers = new Reducers(index, pinned, independent, setting.budget.steps() + steps);
        int total = 0;
        for (List<PendingRow> block : blocks) {
            total += block.size();
        }
        List<Element> found = new ArrayList<>();
        List<List<PendingRow>> small = new ArrayList<>();
        for (List<PendingRow> block : blocks) {
            if (threads > 1 && block.size() > total / 2 && isWorthSharing(block, independent)) {
                found.addAll(solvers[0].solve(block, reducers, sweeps));
            } else {
                small.add(block);
            }
        }
        List<List<Element>> results = new ArrayList<>(Collections.nCopies(small.size(), List.of()));
        Workers.forEach(threads, small.size(), new Workers.Task() {
            @Override
            public void run(int worker, int i) {
                results.set(i, solvers[worker].solve(small.get(i), reducers, new RowSweep[] {sweeps[worker]}));
            }
        });
        for (List<Element> result : results) {
            found.addAll(result);
        }
        return found;
    }

    private boolean isWorthSharing(List<PendingRow> block, boolean independent) {
        long terms = 0;
        for (PendingRow row : block) {
            terms += row.first.size() + (row.second == null ? 0L : row.second.size());
        }
        // Over Q, a few dependent rows are better left to random combinations. Sharing changes the count of steps.
        boolean modular =
                setting.modulus != null && setting.budget.limits().maxSteps().isEmpty();
        return block.size() >= ROWS_TO_SHARE || (terms >= TERMS_TO_SHARE && (independent || modular));
    }
}
