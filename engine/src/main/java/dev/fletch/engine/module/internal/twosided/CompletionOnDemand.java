package dev.fletch.engine.module.internal.twosided;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Verdict;
import dev.fletch.engine.module.internal.ModuleInput;
import java.util.function.Predicate;

/** Completes a presentation only as far as a question needs, since the whole basis may be infinite. */
public final class CompletionOnDemand {
    private CompletionOnDemand() {}

    /** Raises the degree until the basis is {@code enough}, or whole, or a limit is met. It pauses at {@code goal}. */
    public static Completion until(Presentation presentation, int goal, Budget budget, Predicate<Completion> enough) {
        int longest = ModuleInput.degree(presentation.relations());
        int degree = Math.max(0, Math.min(budget.maxDegree(), Math.min(goal, longest)));
        Completion completion =
                Groebner.complete(presentation, budget.remaining().withMaxDegree(degree));
        while (!enough.test(completion)
                && completion instanceof PartialBasis partial
                && partial.stop() == Stop.DEGREE
                && degree < budget.maxDegree()) {
            long next = degree + 1L + degree / 8;
            degree = (int) Math.min(budget.maxDegree(), degree < goal ? Math.min(next, goal) : next);
            completion = Groebner.resume(partial, budget.remaining().withMaxDegree(degree));
        }
        return completion;
    }

    /** Returns whether a basis shows, within the budget, that {@code f} lies in its ideal or does not. */
    @SuppressWarnings("deprecation") // the package of completions comes before that of Verdict
    public static Verdict contains(Completion completion, Element f, Budget budget) {
        try {
            return Verdict.valueOf(completion
                    .membership(completion.remainder(f, budget.remaining()))
                    .name());
        } catch (StoppedException e) {
            return Verdict.UNKNOWN;
        }
    }
}
