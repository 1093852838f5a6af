package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.lifting.parameters.InterpolationException;
import dev.fletch.engine.internal.lifting.parameters.RecordingField;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Completes over Q with parameters or a root. Exact arithmetic goes first, so a small basis is proved. Beyond that the
 * run goes on in a {@link RecordingField}, and its coefficients are lifted as degrees are finished.
 */
final class ParametricCompletion {
    private static final long EXACT_STEPS = 200_000;

    private final Presentation presentation;
    private final Budget budget;
    private final @Nullable Consumer<CompletionOutcome> checkpoints;
    private CompletionOutcome best = new CompletionOutcome(List.of(), Stop.DEGREE, -1, true);
    private long nextLift;

    ParametricCompletion(Presentation presentation, Budget budget, @Nullable Consumer<CompletionOutcome> checkpoints) {
        this.presentation = presentation;
        this.budget = budget;
        this.checkpoints = checkpoints;
    }

    /** Returns whether lifting is allowed, and can gain anything. */
    static boolean suits(Presentation presentation, Budget budget) {
        return RecordingField.allowed(presentation.algebra().field(), budget)
                && !BinomialReducer.suit(presentation.relations());
    }

    CompletionOutcome complete(@Nullable CompletionOutcome from) {
        CompletionOutcome exact =
                run(presentation, budget.child(budget.remaining().withMaxSteps(EXACT_STEPS)), from, checkpoints);
        best = exact;
        try {
            while (exact.stop() == Stop.STEPS) {
                try {
                    RecordingField field =
                            RecordingField.of(presentation.algebra().field(), budget);
                    CompletionOutcome lifted = recorded(exact, field);
                    CompletionOutcome proved = field.isCheapExactly() ? run(presentation, budget, exact, null) : lifted;
                    return proved.degree() == lifted.degree() && proved.stop() == lifted.stop() ? proved : lifted;
                } catch (UnluckyPrimeException e) {
                    budget.check();
                }
            }
            return exact;
        } catch (InterpolationException e) {
            CompletionOutcome slow = run(presentation, budget, exact, checkpoints);
            return slow.degree() >= best.degree() ? slow : stopped(slow.stop());
        } catch (StoppedException e) {
            return stopped(e.stop());
        } catch (OutOfMemoryError e) {
            return stopped(Stop.MEMORY);
        }
    }

    private CompletionOutcome stopped(@Nullable Stop stop) {
        return new CompletionOutcome(best.elements(), stop, best.degree(), best.certified());
    }

    private static CompletionOutcome run(
            Presentation relations,
            Budget own,
            @Nullable CompletionOutcome from,
            @Nullable Consumer<CompletionOutcome> listener) {
        return new CompletionEngine(relations, own, ReductionMethod.AUTOMATIC, new Primes(0)).run(from, listener);
    }

    /** Goes on from an exact partial basis. */
    CompletionOutcome recorded(CompletionOutcome exact, RecordingField field) {
        PathAlgebra algebra = PathAlgebra.of(
                field, presentation.algebra().quiver(), presentation.algebra().order());
        CompletionOutcome start =
                new CompletionOutcome(images(exact.elements(), algebra, field), exact.stop(), exact.degree(), false);
        Presentation relations = Presentation.of(algebra, images(presentation.relations(), algebra, field));
        boolean homogeneous = presentation.relations().stream().allMatch(Element::isHomogeneous);
        CompletionOutcome end = run(relations, budget, start, partial -> keep(partial, field, homogeneous));
        return end.stop() == null || end.stop() == Stop.DEGREE ? lift(end, field, budget) : stopped(end.stop());
    }

    private void keep(CompletionOutcome partial, RecordingField field, boolean homogeneous) {
        CompletionOutcome lifted = null;
        if (homogeneous) {
            lifted = lift(partial, field, budget);
        } else if (budget.steps() >= nextLift) {
            // Later rounds may replace these elements, so they get only a share of the work.
            try {
                lifted = budget.attempt(budget.steps(), share -> lift(partial, field, share));
            } catch (InterpolationException e) {
                lifted = null;
            }
            nextLift = 4 * budget.steps();
        }
        if (lifted != null && lifted.degree() > best.degree()) {
            best = lifted;
            if (checkpoints != null) {
                checkpoints.accept(lifted);
            }
        }
    }

    private static List<Element> images(List<Element> elements, PathAlgebra algebra, RecordingField field) {
        List<Element> images = new ArrayList<>();
        for (Element element : elements) {
            Scalar[] coefficients = new Scalar[element.size()];
            for (int k = 0; k < coefficients.length; k++) {
                coefficients[k] = field.image(element.coefficient(k));
            }
            images.add(TrustedElements.ofSorted(algebra, pathsOf(element), coefficients));
        }
        return images;
    }

    private CompletionOutcome lift(CompletionOutcome recorded, RecordingField field, Budget own) {
        List<Scalar[]> rows = new ArrayList<>();
        for (Element element : recorded.elements()) {
            rows.add(element.terms().values().toArray(new Scalar[0]));
        }
        rows = field.lift(rows, own);
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            elements.add(TrustedElements.ofSorted(
                    presentation.algebra(), pathsOf(recorded.elements().get(i)), rows.get(i)));
        }
        return new CompletionOutcome(elements, recorded.stop(), recorded.degree(), false);
    }

    private static Path[] pathsOf(Element element) {
        return element.terms().keySet().toArray(new Path[0]);
    }
}
