package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.f4.F4;
import dev.fletch.engine.groebner.internal.rules.GiveUpException;
import dev.fletch.engine.groebner.internal.rules.Row;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.groebner.internal.rules.Setting;
import dev.fletch.engine.groebner.internal.tables.ActionTables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each round to the method that suits it. All of them return the same elements. */
final class Methods {
    // Until this many steps, the JIT makes better use of a second core.
    private static final long PARALLEL_STEPS = 10_000_000;

    private final Setting setting;
    private final Method method;
    private final boolean binomial;
    private final Choice choice;
    private final RankBound bound;

    // Each is made when first needed, and may be dropped to free memory.
    private @Nullable F4 f4;
    private @Nullable ActionTables tables;
    private @Nullable Blocks blocks;

    Methods(Setting setting, Method method) {
        this.setting = setting;
        this.method = method;
        binomial = method == Method.AUTOMATIC && Binomials.suit(setting.relations);
        choice = new Choice(setting.relations, setting.budget.maxDegree());
        bound = new RankBound(setting);
    }

    /** Returns the reduced echelon form of the remainders of the rows: all those of a degree, or others if -1. */
    List<Element> reduce(List<Row> rows, RuleIndex index, int degree) {
        if (binomial) {
            return new Binomials(setting, index).reduce(rows);
        }
        if (!setting.homogeneous || degree <= 0) {
            return byF4(blocks().split(rows), index, new BitSet(), Choice.UNLIMITED);
        }
        List<List<Row>> split = blocks().split(rows, degree, method == Method.ALTERNATING);
        List<List<Row>> trimmed = bound.trim(split, index, degree);
        List<Element> found = reduceGraded(trimmed, index, degree);
        return bound.isReachedBy(found) || count(trimmed) == rows.size() ? found : reduceGraded(split, index, degree);
    }

    private static int count(List<List<Row>> blocks) {
        int count = 0;
        for (List<Row> block : blocks) {
            count += block.size();
        }
        return count;
    }

    private List<Element> reduceGraded(List<List<Row>> split, RuleIndex index, int degree) {
        if (method == Method.AUTOMATIC && ActionTables.suit(setting)) {
            return byCheapest(split, index, degree);
        }
        boolean asked = method == Method.TABLES || (method == Method.ALTERNATING && degree % 2 == 0);
        List<Element> found = attempt(asked && ActionTables.suit(setting), split, index, degree, Choice.UNLIMITED);
        return found != null ? found : byF4(split, index, new BitSet(), Choice.UNLIMITED);
    }

    /** Returns the rules with these numbers, with their tails in normal form. */
    List<Element> reduceTails(BitSet stale, RuleIndex index) {
        Binomials words = binomial ? new Binomials(setting, index) : null;
        List<Element> fresh = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int r = stale.nextSetBit(0); r >= 0; r = stale.nextSetBit(r + 1)) {
            if (words != null) {
                fresh.add(words.reduceTail(index.rule(r)));
            } else {
                rows.add(new Row(index.rule(r)));
            }
        }
        return words != null ? fresh : byF4(blocks().split(rows), index, stale, Choice.UNLIMITED);
    }

    void release() {
        f4 = null;
        tables = null;
        blocks = null;
    }

    private List<Element> byCheapest(List<List<Row>> split, RuleIndex index, int degree) {
        long start = setting.budget.steps();
        List<Element> found = attempt(choice.tablesLead(), split, index, degree, Choice.UNLIMITED);
        if (found == null) {
            choice.tablesFailed();
            start = setting.budget.steps();
            found = byF4(split, index, new BitSet(), Choice.UNLIMITED);
        }
        long end = setting.budget.steps();
        long allowed = choice.trialSteps(degree, end - start);
        if (allowed > 0) {
            boolean done = attempt(!choice.tablesLead(), split, index, degree, allowed) != null;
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
            boolean byTables, List<List<Row>> split, RuleIndex index, int degree, long steps) {
        try {
            if (!byTables) {
                return byF4(split, index, new BitSet(), steps);
            }
            if (tables == null) {
                tables = new ActionTables(setting);
            }
            return tables.reduce(split, index, degree, threads(), steps);
        } catch (GiveUpException e) {
            f4 = null;
            tables = byTables ? null : tables;
            return null;
        }
    }

    private List<Element> byF4(List<List<Row>> split, RuleIndex index, BitSet pinned, long steps) {
        if (f4 == null) {
            f4 = new F4(setting);
        }
        return f4.reduce(split, index, pinned, threads(), steps);
    }

    private int threads() {
        // A field with parameters records its divisions for the calling thread only.
        boolean modular = setting.modulus != null || setting.isRational();
        boolean worthwhile = method != Method.AUTOMATIC || setting.budget.steps() > PARALLEL_STEPS;
        return modular && worthwhile ? setting.threads : 1;
    }

    private Blocks blocks() {
        if (blocks == null) {
            blocks = new Blocks(setting);
        }
        return blocks;
    }
}
