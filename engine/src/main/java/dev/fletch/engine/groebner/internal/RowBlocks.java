package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.Grading;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Splits rows into blocks that can share no path: by their ends, and by their grades.
 *
 * <p>The finest grading of all is by the monoid in which the terms of each relation are equal. It can see what
 * weights cannot, such as the permutation of a word in a Fomin-Kirillov algebra. Its word problem is a completion of
 * its own, so it is used only for large homogeneous problems, and only while it stays cheap beside them.
 */
final class RowBlocks {
    private static final int LARGE_BLOCK = 2000;
    private static final int MOST_TERMS = 4;

    private final CompletionSetting setting;
    private final Grading grading;
    private @Nullable CompletionSetting monoidSetting;
    private @Nullable CompletionRun monoid;
    private boolean monoidTried;

    RowBlocks(CompletionSetting setting) {
        this.setting = setting;
        grading = new Grading(setting.algebra.quiver().arrows().size(), setting.relations, setting.budget);
    }

    Grading grading() {
        return grading;
    }

    /** Splits by ends and weights. */
    List<List<PendingRow>> split(List<PendingRow> rows) {
        Map<List<Long>, List<PendingRow>> blocks = new LinkedHashMap<>();
        for (PendingRow row : rows) {
            long source = row.first.source();
            long target = row.word.length == 0 ? source : setting.alphabet.target(row.word[row.word.length - 1]);
            file(blocks, List.of(source << 32 | target, grading.grade(row.word)), row);
        }
        return sorted(blocks.values());
    }

    /** Splits rows of one length in a homogeneous problem, by the monoid too if a block is large or if asked. */
    List<List<PendingRow>> split(List<PendingRow> rows, int degree, boolean finest) {
        List<List<PendingRow>> blocks = split(rows);
        int largest = 0;
        for (List<PendingRow> block : blocks) {
            largest = Math.max(largest, block.size());
        }
        BinomialReducer words = finest || largest >= LARGE_BLOCK ? solveWordProblem(degree) : null;
        if (words == null) {
            return blocks;
        }
        Map<Path, List<PendingRow>> classes = new LinkedHashMap<>();
        for (PendingRow row : rows) {
            file(classes, Objects.requireNonNull(words.normalPath(row.first.source(), row.word)), row);
        }
        if (classes.size() == blocks.size()) {
            monoid = null; // it sees nothing more
        }
        return sorted(classes.values());
    }

    /** Such rows are cheaper, and neighbours meet the same reducers. */
    private static final class LesserWordsFirst implements Comparator<PendingRow> {
        @Override
        public int compare(PendingRow a, PendingRow b) {
            return Arrays.compare(b.word, a.word);
        }
    }

    private static List<List<PendingRow>> sorted(Collection<List<PendingRow>> blocks) {
        for (List<PendingRow> block : blocks) {
            block.sort(new LesserWordsFirst());
        }
        return new ArrayList<>(blocks);
    }

    private static <K> void file(Map<K, List<PendingRow>> blocks, K key, PendingRow row) {
        List<PendingRow> block = blocks.get(key);
        if (block == null) {
            block = new ArrayList<>();
            blocks.put(key, block);
        }
        block.add(row);
    }

    private @Nullable BinomialReducer solveWordProblem(int degree) {
        if (!monoidTried) {
            monoidTried = true;
            startMonoid();
        }
        CompletionRun run = monoid;
        if (run == null || monoidSetting == null) {
            return null;
        }
        long allowed = setting.budget.steps() + setting.budget.steps() / 4 + 1_000_000;
        for (int reached = 0; reached <= degree && !run.advance(reached, null); reached++) {
            if (setting.budget.steps() > allowed) {
                monoid = null;
                return null;
            }
        }
        return new BinomialReducer(monoidSetting, run.index());
    }

    private void startMonoid() {
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, setting.algebra.quiver(), setting.algebra.order());
        Scalar[] difference = {Fields.Q.one(), Fields.Q.of(-1)};
        List<Element> equations = new ArrayList<>();
        for (Element relation : setting.relations) {
            if (relation.size() > MOST_TERMS) {
                return; // so many equations leave little beyond the weights
            }
            for (int k = 1; k < relation.size(); k++) {
                equations.add(
                        TrustedElements.ofSorted(algebra, new Path[] {relation.tip(), relation.path(k)}, difference));
            }
        }
        monoidSetting = new CompletionSetting(algebra, equations, setting.primes, setting.budget);
        monoid = new CompletionRun(monoidSetting, ReductionMethod.AUTOMATIC, false);
    }
}
