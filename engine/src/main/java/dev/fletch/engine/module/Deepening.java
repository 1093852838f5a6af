package dev.fletch.engine.module;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.Membership;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.internal.Budget;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Completes a presentation only as far as a question needs, since the whole basis may be infinite. */
final class Deepening {
    private Deepening() {}

    /** Raises the degree until the basis is {@code enough}, or whole, or a limit is met. It pauses at {@code goal}. */
    static Completion until(Presentation presentation, int goal, Budget budget, Predicate<Completion> enough) {
        int longest = presentation.relations().stream()
                .mapToInt(Element::degree)
                .max()
                .orElse(0);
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

    static Membership membership(Completion completion, Element f, Budget budget) {
        try {
            return completion.membership(completion.remainder(f, budget.remaining()));
        } catch (StoppedException e) {
            return Membership.UNKNOWN;
        }
    }

    static @Nullable Stop stop(Completion completion) {
        return completion instanceof PartialBasis partial ? partial.stop() : null;
    }
}
