package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.f4.F4;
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
    // Below this many steps so far, a second thread costs more than it saves.
    private static final long PARALLEL_STEPS = 500_000;

    private final Setting setting;
    private final Method method;
    private final boolean binomial;
    private @Nullable F4 f4;
    private @Nullable ActionTables tables;
    private @Nullable Blocks blocks;

    Methods(Setting setting, Method method) {
        this.setting = setting;
        this.method = method;
        binomial = method == Method.AUTOMATIC && Binomials.suit(setting.relations);
    }

    /** Returns the reduced echelon form of the remainders of the rows: all those of a degree, or others if -1. */
    List<Element> reduce(List<Row> rows, RuleIndex index, int degree) {
        if (binomial) {
            return new Binomials(setting, index).reduce(rows);
        }
        if (!setting.homogeneous || degree < 0) {
            return byF4(blocks().split(rows), index, new BitSet());
        }
        List<List<Row>> split = blocks().split(rows, degree, method == Method.ALTERNATING);
        if (ActionTables.suit(setting) && (method == Method.TABLES || (method == Method.ALTERNATING && degree % 2 == 0))) {
            if (tables == null) {
                tables = new ActionTables(setting);
            }
            List<Element> found = tables.reduce(split, index, degree, Long.MAX_VALUE / 2);
            if (found != null) {
                return found;
            }
        }
        return byF4(split, index, new BitSet());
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
        return words != null ? fresh : byF4(blocks().split(rows), index, stale);
    }

    void release() {
        f4 = null;
        tables = null;
        blocks = null;
    }

    private List<Element> byF4(List<List<Row>> split, RuleIndex index, BitSet pinned) {
        if (f4 == null) {
            f4 = new F4(setting);
        }
        boolean parallel = method != Method.AUTOMATIC || setting.budget.steps() > PARALLEL_STEPS;
        return f4.reduce(split, index, pinned, parallel);
    }

    private Blocks blocks() {
        if (blocks == null) {
            blocks = new Blocks(setting);
        }
        return blocks;
    }
}
