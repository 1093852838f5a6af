package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.f4.F4;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.GiveUpException;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.groebner.internal.tables.TableMethod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each round to the method that suits it. All of them return the same elements. */
final class RoundReducer {
    // Until this many steps, the JIT makes better use of a second core.
    private static final long PARALLEL_STEPS = 10_000_000;

    private final CompletionSetting setting;
    private final ReductionMethod method;
    private final boolean binomial;
    private final MethodChoice choice;
    private final RankBound bound;

    private boolean independent; // whether the rows in hand were chosen to be so

    // Each is made when first needed, and may be dropped to free memory.
    private @Nullable F4 f4;
    private @Nullable TableMethod tables;
    private @Nullable RowBlocks blocks;

    RoundReducer(CompletionSetting setting, ReductionMethod method) {
        this.setting = setting;
        this.method = method;
        binomial = method == ReductionMethod.AUTOMATIC && BinomialReducer.suit(setting.relations);
        choice = new MethodChoice(setting);
        bound = new RankBound(setting);
        if (method != ReductionMethod.AUTOMATIC) {
            setting.proof.giveUp();
        }
    }

    /** Returns whether no round is lifted from primes. */
    boolean isExact() {
        return binomial || setting.algebra.order().isRecursive();
    }

    /** Returns the reduced echelon form of the remainders of the rows: all those of a degree, or others if -1. */
    List<Element> reduce(List<PendingRow> rows, RuleIndex index, int degree) {
        if (binomial) {
            return new BinomialReducer(setting, index).reduce(rows);
        }
        if (setting.algebra.order().isRecursive()) {
            return new DivisionReducer(setting, index).reduce(rows);
        }
        if (!setting.homogeneous || degree <= 0) {
            return byF4(blocks().split(rows), index, new BitSet(), MethodChoice.UNLIMITED);
        }
        List<List<PendingRow>> split = blocks().split(rows, degree, method == ReductionMethod.ALTERNATING);
        List<List<PendingRow>> trimmed = bound.trim(split, index, degree);
        boolean some = RankBound.count(trimmed) < rows.size();
        independent = some && setting.budget.limits().maxSteps().isEmpty(); // it changes the count of steps
        List<Element> found = reduceGraded(trimmed, index, degree);
        independent = false;
        if (some) {
            if (bound.isReachedBySome(found)) {
                return found;
            }
            found = reduceGraded(split, index, degree);
        }
        bound.noteAll(found);
        return found;
    }

    private List<Element> reduceGraded(List<List<PendingRow>> split, RuleIndex index, int degree) {
        if (method == ReductionMethod.AUTOMATIC && TableMethod.suit(setting)) {
            return byCheapest(split, index, degree);
        }
        boolean asked = method == ReductionMethod.TABLES || (method == ReductionMethod.ALTERNATING && degree % 2 == 0);
        List<Element> found = attempt(asked && TableMethod.suit(setting), split, index, degree, MethodChoice.UNLIMITED);
        return found != null ? found : byF4(split, index, new BitSet(), MethodChoice.UNLIMITED);
    }

    /** Returns the rules with these numbers, with their tails in normal form. */
    List<Element> reduceTails(BitSet stale, RuleIndex index) {
        if (!binomial && setting.algebra.order().isRecursive()) {
            return new DivisionReducer(setting, index).reduceTails(stale);
        }
        BinomialReducer words = binomial ? new BinomialReducer(setting, index) : null;
        List<Element> fresh = new ArrayList<>();
        List<PendingRow> rows = new ArrayList<>();
        for (int r = stale.nextSetBit(0); r >= 0; r = stale.nextSetBit(r + 1)) {
            if (words != null) {
                fresh.add(words.reduceTail(index.rule(r)));
            } else {
                rows.add(new PendingRow(index.rule(r)));
            }
        }
        return words != null ? fresh : byF4(blocks().split(rows), index, stale, MethodChoice.UNLIMITED);
    }

    void release() {
        f4 = null;
        tables = null;
        blocks = null;
    }

    private List<Element> byCheapest(List<List<PendingRow>> split, RuleIndex index, int degree) {
        long start = setting.budget.steps();
        List<Element> found = attempt(choice.tablesLead(), split, index, degree, MethodChoice.UNLIMITED);
        if (found == null) {
            choice.tablesFailed();
            start = setting.budget.steps();
            found = byF4(split, index, new BitSet(), MethodChoice.UNLIMITED);
        }
        long end = setting.budget.steps();
        long allowed = choice.trialSteps(degree, end - start);
        if (allowed > 0) {
            setting.proof.suspend(true);
            boolean done = attempt(!choice.tablesLead(), split, index, degree, allowed) != null;
            setting.proof.suspend(false);
            if (done && setting.budget.steps() - end < allowed) {
                choice.trialWon(setting.budget.steps() - end);
            } else {
                choice.trialLost();
            }
        }
        return found;
    }

    /** Returns null if the method gives up. */
    private @Nullable List<Element> attempt(
            boolean byTables, List<List<PendingRow>> split, RuleIndex index, int degree, long steps) {
        try {
            if (!byTables) {
                return byF4(split, index, new BitSet(), steps);
            }
            if (tables == null) {
                tables = new TableMethod(setting);
            }
            return tables.reduce(split, index, degree, threads(), steps);
        } catch (GiveUpException e) {
            f4 = null;
            tables = byTables ? null : tables;
            return null;
        }
    }

    private List<Element> byF4(List<List<PendingRow>> split, RuleIndex index, BitSet pinned, long steps) {
        if (f4 == null) {
            f4 = new F4(setting, blocks().grading());
        }
        return f4.reduce(split, index, pinned, independent, threads(), steps);
    }

    private int threads() {
        // A field with parameters records its divisions for the calling thread only.
        boolean modular = setting.modulus != null || setting.isRational();
        boolean worthwhile = method != ReductionMethod.AUTOMATIC || setting.budget.steps() > PARALLEL_STEPS;
        return modular && worthwhile ? setting.threads : 1;
    }

    private RowBlocks blocks() {
        if (blocks == null) {
            blocks = new RowBlocks(setting);
        }
        return blocks;
    }
}
