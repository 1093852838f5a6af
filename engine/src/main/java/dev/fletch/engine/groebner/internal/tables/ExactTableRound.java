package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.GiveUpException;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.RemainderEchelon;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.Workers;
import dev.fletch.engine.internal.lifting.SwellException;
import dev.fletch.engine.internal.linear.ColumnSet;
import dev.fletch.engine.internal.linear.IntegerRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One proved round by action tables: exact remainders over Q, and their echelon form. */
final class ExactTableRound {
    private final TableMethod tables;
    private final CompletionSetting setting;
    private final int threads;

    ExactTableRound(TableMethod tables, CompletionSetting setting, int threads) {
        this.tables = tables;
        this.setting = setting;
        this.threads = threads;
    }

    List<Element> solve(List<List<PendingRow>> blocks, RuleIndex index, int degree, long allowed) {
        List<List<PendingRow>> parts = TableRound.parts(blocks, threads);
        RowRemainders[] found = new RowRemainders[parts.size()];
        Workers.forEachDeep(threads, parts.size(), new Workers.Task() {
            @Override
            public void run(int worker, int i) {
                GradedActionTable table = tables.exactTable(worker, index);
                table.start(index, degree, allowed);
                found[i] = table.reduce(parts.get(i));
            }
        });
        RoundColumns columns = new RoundColumns(Arrays.asList(found), setting.algebra.order());
        List<IntegerRow> rows = new ArrayList<>();
        ColumnSet present = new ColumnSet(columns.size());
        int[] termIn = new int[columns.size()];
        for (RowRemainders part : found) {
            part.addTo(rows, columns.columnsOf(part), present, termIn, setting.budget);
        }
        RemainderEchelon echelon = new RemainderEchelon(
                rows,
                columns.size(),
                setting,
                threads,
                TableRound.mostPrimes(Math.min(rows.size(), columns.size()), columns));
        try {
            return columns.elements(echelon.solve(), setting, threads);
        } catch (SwellException e) {
            throw new GiveUpException();
        }
    }
}
