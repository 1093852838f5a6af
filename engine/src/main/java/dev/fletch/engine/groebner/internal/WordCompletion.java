package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.Grading;
import dev.fletch.engine.groebner.internal.words.CosetEnumeration;
import dev.fletch.engine.groebner.internal.words.KnuthBendix;
import dev.fletch.engine.groebner.internal.words.WordEquation;
import dev.fletch.engine.groebner.internal.words.WordPresentation;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Workers;
import dev.fletch.engine.quiver.Arrow;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One completion of relations that equate two paths, or a path with zero. It is exact over every field.
 *
 * <p>Knuth-Bendix completion gives the partial results. Where the quotient may be finite, coset enumeration runs
 * beside it, and the first to finish answers. They take turns by work done, whatever the threads.
 */
final class WordCompletion implements Workers.Task {
    private static final long LEAST_SLICE = 1 << 16;
    private static final long PARALLEL_SLICE = 1 << 17;
    private static final long GREATEST_SLICE = 1 << 21;
    private static final long WORK_PER_REPORT = 1 << 23;
    private static final int MOST_CELLS = 1 << 25;
    private static final int FEW_MONOMIALS = 64;

    private final CompletionSetting setting;
    private final Budget budget;
    private final WordPresentation presentation;
    private final KnuthBendix rewriting;
    private int reached;
    private long nextReport = WORK_PER_REPORT;
    private long slice;
    private long share; // the work that the enumeration may have done by the end of this turn
    private boolean enumerationTried;
    private @Nullable CosetEnumeration enumeration;
    private @Nullable List<WordEquation> enumerated;

    private WordCompletion(CompletionSetting setting, List<WordEquation> relations) {
        this.setting = setting;
        budget = setting.budget;
        presentation = new WordPresentation(setting.algebra, relations);
        rewriting = new KnuthBendix(presentation, budget);
    }

    /** Completes, perhaps from a partial basis. Returns null if the relations do not suit this method. */
    static @Nullable CompletionOutcome complete(
            CompletionSetting setting,
            @Nullable CompletionOutcome from,
            @Nullable Consumer<CompletionOutcome> checkpoints) {
        List<WordEquation> equations = WordEquation.of(setting.relations);
        if (equations == null || isMostlyMonomial(equations)) {
            return null;
        }
        List<WordEquation> earlier = from == null ? List.of() : WordEquation.of(from.elements());
        if (earlier == null) {
            return null;
        }
        WordCompletion completion = new WordCompletion(setting, equations);
        if (from != null) {
            completion.rewriting.restore(earlier, from.degree());
            completion.reached = from.degree();
        }
        return completion.finish(checkpoints);
    }

    // Two monomials have no overlap to resolve. The general search passes over such pairs in bulk, and ours cannot.
    private static boolean isMostlyMonomial(List<WordEquation> relations) {
        int monomials = 0;
        for (WordEquation relation : relations) {
            monomials += relation.right == null ? 1 : 0;
        }
        return monomials > FEW_MONOMIALS + 4L * (relations.size() - monomials);
    }

    private CompletionOutcome finish(@Nullable Consumer<CompletionOutcome> checkpoints) {
        Stop stop;
        try {
            stop = advance(checkpoints);
        } catch (StoppedException e) {
            stop = e.stop();
        } catch (OutOfMemoryError e) {
            stop = Stop.MEMORY;
        }
        enumeration = null;
        rewriting.release();
        return enumerated != null
                ? CompletionOutcome.complete(WordEquation.elements(enumerated, setting.algebra), true)
                : outcome(stop);
    }

    private @Nullable Stop advance(@Nullable Consumer<CompletionOutcome> checkpoints) {
        int checkpointed = reached + 1;
        while (enumerated == null) {
            budget.check();
            int length = rewriting.nextLength();
            if (length == KnuthBendix.COMPLETE || length > budget.maxDegree()) {
                rewriting.reduceTails();
                return length == KnuthBendix.COMPLETE ? null : Stop.DEGREE;
            }
            if (length > checkpointed && checkpoints != null && rewriting.size() > 0) {
                checkpointed = length;
                rewriting.reduceTails();
                checkpoints.accept(outcome(Stop.DEGREE));
            }
            if (length > reached || rewriting.work() > nextReport) {
                reached = Math.max(reached, length);
                nextReport = rewriting.work() + WORK_PER_REPORT;
                budget.report(reached, rewriting.size(), rewriting.pending());
                budget.check();
            }
            takeTurns();
        }
        return null;
    }

    private void takeTurns() {
        long work = rewriting.work();
        // Enumeration's work is the cheaper, and its table is bounded. But steps that it wastes are lost for good.
        share = budget.limits().maxSteps().isPresent() ? work / 2 : 4 * work;
        slice = Math.max(LEAST_SLICE, Math.min(GREATEST_SLICE, work / 16));
        if (!enumerationTried && work >= LEAST_SLICE) {
            enumerationTried = true;
            enumeration = isWorthEnumerating() ? new CosetEnumeration(presentation, mostCells(), budget) : null;
        }
        Workers.forEach(slice >= PARALLEL_SLICE ? setting.threads : 1, enumeration == null ? 1 : 2, this);
    }

    @Override
    public void run(int worker, int method) {
        if (method == 0) {
            boolean unused = rewriting.run(reached, slice);
        } else if (enumeration != null) {
            try {
                enumerate(enumeration);
            } catch (OutOfMemoryError e) {
                enumeration = null;
            }
        }
    }

    private void enumerate(CosetEnumeration cosets) {
        CosetEnumeration.State state = cosets.run(share - cosets.work());
        if (state == CosetEnumeration.State.FINISHED && cosets.work() + cosets.workToRead() <= share) {
            List<WordEquation> rules = cosets.rules();
            enumerated = isWithinLimit(rules) ? rules : null;
            enumeration = null;
        } else if (state == CosetEnumeration.State.OUT_OF_ROOM) {
            enumeration = null;
        }
    }

    /** The quotient is infinite if the relations respect weights under which some loop weighs something. */
    private boolean isWorthEnumerating() {
        if (setting.homogeneous || !isWithinLimit(presentation.relations())) {
            return false;
        }
        if (presentation.hasZero()) {
            return true;
        }
        List<Arrow> arrows = setting.algebra.quiver().arrows();
        Grading grading = new Grading(arrows.size(), setting.relations, budget);
        for (Arrow arrow : arrows) {
            if (arrow.source().index() == arrow.target().index() && grading.grade(new int[] {arrow.index()}) != 0) {
                return false;
            }
        }
        return true;
    }

    // A degree limit that could cut an overlap short asks for the rules up to there, which only rewriting gives.
    private boolean isWithinLimit(List<WordEquation> equations) {
        for (WordEquation equation : equations) {
            if (2L * equation.length() > budget.maxDegree()) {
                return false;
            }
        }
        return true;
    }

    // Steps must be the same on every machine, so under a limit on them the size of the heap has no say.
    private int mostCells() {
        long heap = budget.limits().maxSteps().isPresent()
                ? Long.MAX_VALUE
                : Runtime.getRuntime().maxMemory();
        return (int)
                Math.min(MOST_CELLS, Math.min(heap, budget.limits().maxMemory().orElse(heap)) / 24);
    }

    private CompletionOutcome outcome(@Nullable Stop stop) {
        List<Element> elements = WordEquation.elements(rewriting.rules(), setting.algebra);
        int degree = rewriting.resolved() == KnuthBendix.COMPLETE - 1 ? reached : rewriting.resolved();
        return stop == null
                ? CompletionOutcome.complete(elements, true)
                : new CompletionOutcome(elements, stop, degree, true);
    }
}
