package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The method for a recursive order, under which paths do not compare as F4's keys: plain division, done exactly. */
final class DivisionReducer {
    private final PathAlgebra algebra;
    private final Budget budget;
    private final RuleIndex index;
    private final Rewriter rewriter;

    DivisionReducer(CompletionSetting setting, RuleIndex index) {
        algebra = setting.algebra;
        budget = setting.budget;
        this.index = index;
        List<Element> rules = new ArrayList<>();
        for (int r = 0; r < index.size(); r++) {
            rules.add(index.rule(r).element());
        }
        rewriter = new Rewriter(algebra, rules);
    }

    /** Returns the reduced echelon form of the rows' remainders. */
    List<Element> reduce(List<PendingRow> rows) {
        List<Element> remainders = new ArrayList<>();
        Map<Path, Integer> columns = new HashMap<>();
        for (PendingRow row : rows) {
            Element remainder = rewriter.reduce(element(row), budget);
            remainders.add(remainder);
            for (int k = 0; k < remainder.size(); k++) {
                columns.put(remainder.path(k), 0);
            }
        }
        List<Path> descending = new ArrayList<>(columns.keySet());
        descending.sort(budget.polling(algebra.order().reversed()));
        for (int column = 0; column < descending.size(); column++) {
            columns.put(descending.get(column), column);
        }
        Accumulator sum = Accumulator.of(algebra.field(), budget);
        Echelon echelon = Echelon.byFirstColumn();
        for (Element remainder : remainders) {
            for (int k = 0; k < remainder.size(); k++) {
                sum.add(Objects.requireNonNull(columns.get(remainder.path(k))), remainder.coefficient(k));
            }
            SparseVector unused = echelon.add(sum.take(), sum);
        }
        List<Element> found = new ArrayList<>();
        for (SparseVector row : echelon.reducedRows(sum)) {
            found.add(element(row, descending));
        }
        return found;
    }

    /** Returns the rules with these numbers, with their tails in normal form. */
    List<Element> reduceTails(BitSet stale) {
        List<Element> fresh = new ArrayList<>();
        for (int r = stale.nextSetBit(0); r >= 0; r = stale.nextSetBit(r + 1)) {
            Element rule = index.rule(r).element();
            Element tip = algebra.element(rule.tip());
            fresh.add(tip.plus(rewriter.reduce(rule.minus(tip), budget)));
        }
        return fresh;
    }

    private Element element(PendingRow row) {
        if (row.second == null) {
            return row.first.element();
        }
        Path word = algebra.quiver().path(row.word);
        Element after = algebra.element(word.subpath(row.first.tip.length, word.length()));
        Element before = algebra.element(word.subpath(0, word.length() - row.second.tip.length));
        return row.first.element().times(after).minus(before.times(row.second.element()));
    }

    private Element element(SparseVector row, List<Path> columns) {
        Path[] paths = new Path[row.size()];
        Scalar[] coefficients = new Scalar[paths.length];
        for (int k = 0; k < paths.length; k++) {
            paths[k] = columns.get(row.column(k));
            coefficients[k] = row.scalar(k, algebra.field());
        }
        return TrustedElements.ofSorted(algebra, paths, coefficients);
    }
}
