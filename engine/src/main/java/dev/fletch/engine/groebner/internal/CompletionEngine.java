package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.internal.lifting.SwellException;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The way in to completion. An order from the right is served by completing the mirror image. */
public final class CompletionEngine {
    private final Presentation presentation;
    private final Budget budget;
    private final ReductionMethod method;
    private final Primes primes;

    /** Prepares a completion by a given method, with given primes. */
    public CompletionEngine(Presentation presentation, Budget budget, ReductionMethod method, Primes primes) {
        this.presentation = presentation;
        this.budget = budget;
        this.method = method;
        this.primes = primes;
    }

    /** Completes from the relations, or from a partial basis of them, until done or stopped. */
    public static CompletionOutcome complete(
            Presentation presentation,
            @Nullable CompletionOutcome from,
            Budget budget,
            @Nullable Consumer<CompletionOutcome> checkpoints) {
        if (!presentation.algebra().field().parameters().isEmpty()
                && ParametricCompletion.suits(presentation, budget)) {
            return new ParametricCompletion(presentation, budget, checkpoints).complete(from);
        }
        // Where chance cannot affect the result, a fixed seed makes the step count repeatable too.
        boolean lifted = presentation.algebra().field().equals(Fields.Q)
                && !budget.limits().certification();
        Primes primes = new Primes(lifted ? new SplittableRandom().nextLong() : 0);
        CompletionOutcome outcome =
                new CompletionEngine(presentation, budget, ReductionMethod.AUTOMATIC, primes).run(from, checkpoints);
        return lifted
                        && !outcome.certified()
                        && outcome.stop() == null
                        && budget.limits().maxSteps().isEmpty()
                ? SmallQuotients.proved(presentation, outcome, budget)
                : outcome;
    }

    /** Completes from the relations, or from a partial basis of them, until done or stopped. */
    public CompletionOutcome run(@Nullable CompletionOutcome from, @Nullable Consumer<CompletionOutcome> checkpoints) {
        PathAlgebra given = presentation.algebra();
        PathAlgebra algebra = isMirrored() ? given.opposite() : given;
        boolean resuming = from != null
                && from.degree() <= budget.maxDegree()
                && (from.certified() || !budget.limits().certification());
        CompletionRun run = null;
        Stop stop;
        Budget outer = budget.enter();
        try {
            List<Element> relations = new ArrayList<>();
            for (Element relation : presentation.relations()) {
                relations.addAll(relation.uniformParts());
            }
            CompletionSetting setting = new CompletionSetting(algebra, movedTo(algebra, relations), primes, budget);
            Consumer<CompletionOutcome> listener = checkpoints == null ? null : outcome -> tell(checkpoints, outcome);
            if (method == ReductionMethod.AUTOMATIC) {
                CompletionOutcome start = from != null && resuming ? moved(algebra, from) : null;
                CompletionOutcome words = WordCompletion.complete(setting, start, listener);
                if (words != null) {
                    return home(words);
                }
            }
            try {
                CompletionRun started = new CompletionRun(setting, method, true);
                if (from != null && resuming) {
                    started.restore(movedTo(algebra, from.elements()), from.degree(), from.certified());
                }
                run = started;
                if (setting.isRational()
                        && !setting.homogeneous
                        && budget.limits().certification()) {
                    return home(certify(run, setting, listener));
                }
                stop = run.advance(budget.maxDegree(), listener) ? null : Stop.DEGREE;
            } catch (SwellException e) {
                // If this is stopped too, the rounds before the swell are the partial result.
                return home(new ModularRuns(setting, method).complete());
            }
        } catch (StoppedException e) {
            stop = e.stop();
        } catch (OutOfMemoryError e) {
            stop = Stop.MEMORY;
        } finally {
            Budget.restore(outer);
        }
        if (run == null) {
            return from != null && resuming
                    ? new CompletionOutcome(from.elements(), stop, from.degree(), from.certified())
                    : new CompletionOutcome(List.of(), stop, -1, true);
        }
        run.release();
        return home(run.outcome(stop));
    }

    private boolean isMirrored() {
        PathOrder order = presentation.algebra().order();
        return order.isFromRight() && !order.isRecursive();
    }

    private CompletionOutcome certify(
            CompletionRun run, CompletionSetting setting, @Nullable Consumer<CompletionOutcome> listener) {
        SwellBypass bypass = null;
        run.pauseAbove(CompletionRun.swellAbove(setting.relations));
        while (true) {
            try {
                return run.outcome(run.advance(budget.maxDegree(), listener) ? null : Stop.DEGREE);
            } catch (SwellException e) {
                bypass = bypass == null ? new SwellBypass(setting, method) : bypass;
                CompletionOutcome outcome = bypass.attempt(run);
                if (outcome != null) {
                    return outcome;
                }
                run.pauseAbove(run.height() * 3 / 2);
            }
        }
    }

    // What the listener computes is no part of this completion.
    private void tell(Consumer<CompletionOutcome> checkpoints, CompletionOutcome outcome) {
        Budget own = Budget.unlimited().enter();
        try {
            checkpoints.accept(home(outcome));
        } finally {
            Budget.restore(own);
        }
    }

    private CompletionOutcome home(CompletionOutcome outcome) {
        return moved(presentation.algebra(), outcome);
    }

    private CompletionOutcome moved(PathAlgebra algebra, CompletionOutcome outcome) {
        List<Element> elements = movedTo(algebra, outcome.elements());
        return new CompletionOutcome(elements, outcome.stop(), outcome.degree(), outcome.certified());
    }

    /** Turns elements round if the order is from the right. Their terms stay sorted, and go on sharing paths. */
    private List<Element> movedTo(PathAlgebra algebra, List<Element> elements) {
        if (!isMirrored()) {
            return elements;
        }
        Map<Path, Path> mirror = new HashMap<>();
        List<Element> reversed = new ArrayList<>();
        for (Element element : elements) {
            Path[] paths = new Path[element.size()];
            Scalar[] coefficients = new Scalar[paths.length];
            for (int k = 0; k < paths.length; k++) {
                paths[k] = mirror.computeIfAbsent(element.path(k), path -> path.reversedIn(algebra.quiver()));
                coefficients[k] = element.coefficient(k);
            }
            reversed.add(TrustedElements.ofSorted(algebra, paths, coefficients));
        }
        return reversed;
    }
}
