package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.groebner.internal.words.KnuthBendix;
import dev.fletch.engine.groebner.internal.words.WordEquation;
import dev.fletch.engine.groebner.internal.words.WordPresentation;
import dev.fletch.engine.internal.Budget;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One completion of relations that equate two paths, or a path with zero. It is exact over every field. */
final class WordCompletion {
    private static final long SLICE = 1 << 18;
    private static final int SLICES_PER_REPORT = 32;
    private static final int FEW_MONOMIALS = 64;

    private final PathAlgebra algebra;
    private final Budget budget;
    private final KnuthBendix rewriting;
    private int reached;

    private WordCompletion(PathAlgebra algebra, List<WordEquation> relations, Budget budget) {
        this.algebra = algebra;
        this.budget = budget;
        WordPresentation presentation = new WordPresentation(algebra, relations);
        rewriting = new KnuthBendix(presentation, budget);
    }

    /** Completes uniform relations, perhaps from a partial basis. Returns null if they do not suit this method. */
    static @Nullable Outcome complete(
            PathAlgebra algebra,
            List<Element> relations,
            @Nullable Outcome from,
            Budget budget,
            @Nullable Consumer<Outcome> checkpoints) {
        List<WordEquation> equations = WordEquation.of(relations);
        if (equations == null || isMostlyMonomial(equations)) {
            return null;
        }
        List<WordEquation> earlier = from == null ? List.of() : WordEquation.of(from.elements());
        if (earlier == null) {
            return null;
        }
        WordCompletion completion = new WordCompletion(algebra, equations, budget);
        if (from != null) {
            completion.rewriting.restore(earlier, from.degree());
            completion.reached = from.degree() + 1;
        }
        return completion.run(checkpoints);
    }

    // Two monomials have no overlap to resolve. The general search passes over such pairs in bulk, and ours cannot.
    private static boolean isMostlyMonomial(List<WordEquation> relations) {
        int monomials = 0;
        for (WordEquation relation : relations) {
            monomials += relation.right == null ? 1 : 0;
        }
        return monomials > FEW_MONOMIALS + 4L * (relations.size() - monomials);
    }

    private Outcome run(@Nullable Consumer<Outcome> checkpoints) {
        Stop stop;
        try {
            stop = advance(checkpoints);
            rewriting.reduceTails();
        } catch (StoppedException e) {
            stop = e.stop();
        } catch (OutOfMemoryError e) {
            stop = Stop.MEMORY;
        }
        rewriting.release();
        return outcome(stop);
    }

    private @Nullable Stop advance(@Nullable Consumer<Outcome> checkpoints) {
        for (long slices = 1; ; slices++) {
            budget.check();
            int length = rewriting.nextLength();
            if (length == KnuthBendix.COMPLETE || length > budget.maxDegree()) {
                return length == KnuthBendix.COMPLETE ? null : Stop.DEGREE;
            }
            if (length > reached && checkpoints != null && rewriting.size() > 0) {
                rewriting.reduceTails();
                checkpoints.accept(outcome(Stop.DEGREE));
            }
            if (length > reached || slices % SLICES_PER_REPORT == 0) {
                reached = Math.max(reached, length);
                budget.report(reached, rewriting.size(), rewriting.pending());
                budget.check();
            }
            boolean unused = rewriting.run(reached, SLICE);
        }
    }

    private Outcome outcome(@Nullable Stop stop) {
        List<Element> elements = WordEquation.elements(rewriting.rules(), algebra);
        return new Outcome(elements, stop, stop == null ? Integer.MAX_VALUE : rewriting.resolved(), true);
    }
}
