package dev.fletch.engine.module.internal.proof;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.internal.products.ProductSearch;
import dev.fletch.engine.groebner.internal.products.RelationMultiple;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Seeks a short certificate for one element in two ways, by turns. The history of a completion reaches long paths in
 * many generators, but can be huge when multiplied out. Linear algebra on the products gives the least degree.
 */
final class CertificateSearch {
    private static final long FIRST_STEPS = 20_000;
    private static final int SHORT = 4;
    private static final long STEPS_PER_TERM_SAVED = 500_000;
    private static final long MOST_STEPS_TO_SHORTEN = 2_000_000_000;

    private final Presentation presentation;
    private final Element element;
    private final Derivations derivations;
    private final Derivations.Goal goal;
    private @Nullable ProductSearch products;
    private @Nullable List<Certificate.Summand> best;
    private long productSteps;

    /** The steps on products are counted apart, up to {@code productSteps}, so that they never starve the history. */
    CertificateSearch(Presentation presentation, Element element, Derivations derivations, long productSteps) {
        this.productSteps = productSteps;
        this.presentation = presentation;
        this.element = element;
        this.derivations = derivations;
        goal = derivations.new Goal(element);
    }

    Derivations.Goal goal() {
        return goal;
    }

    /** Returns the shortest certificate so far. */
    @Nullable
    List<Certificate.Summand> best() {
        return best;
    }

    /** Runs until it has a certificate, or the completion ends without one. */
    void find(Budget budget) {
        for (long steps = FIRST_STEPS; best == null; steps = Math.min(2 * steps, Integer.MAX_VALUE * FIRST_STEPS)) {
            if (Boolean.FALSE.equals(budget.attempt(steps, this::derive))) {
                return;
            }
            if (best == null) {
                solveWithin(steps * Derivations.STEP_WEIGHT * 4, budget);
            }
        }
    }

    /** Seeks a shorter certificate, with an effort that follows the length of the one in hand. */
    void shorten(Budget budget) {
        if (best != null && terms(best) > SHORT) {
            solveWithin(Math.min(MOST_STEPS_TO_SHORTEN, STEPS_PER_TERM_SAVED * terms(best)), budget);
        }
        products = null;
    }

    private boolean derive(Budget budget) {
        if (!goal.isReached()) {
            derivations.pursue(List.of(goal), Integer.MAX_VALUE, budget);
        }
        if (goal.isReached()) {
            offer(derivations.summands(goal, budget));
        }
        return goal.isReached();
    }

    private void solveWithin(long steps, Budget budget) {
        if (productSteps > 0) {
            Budget apart = budget.uncounted();
            boolean ended = apart.attempt(Math.min(steps, productSteps), this::solve) != null;
            productSteps = ended ? 0 : productSteps - apart.steps();
        }
    }

    private boolean solve(Budget budget) {
        if (products == null) {
            products = new ProductSearch(presentation.algebra(), presentation.relations(), List.of(element));
        }
        ProductSearch.Found found = products.find(budget);
        if (found != null) {
            SummandCollector summands = new SummandCollector();
            for (RelationMultiple multiple : found.multiples()) {
                summands.add(multiple.coefficient(), multiple.left(), multiple.relation(), multiple.right());
            }
            offer(summands.toList(presentation.algebra()));
        }
        products = null;
        return found != null;
    }

    private void offer(List<Certificate.Summand> summands) {
        if (best == null || terms(summands) + summands.size() < terms(best) + best.size()) {
            best = summands;
        }
    }

    private static long terms(List<Certificate.Summand> summands) {
        return summands.stream().mapToLong(summand -> summand.left().size()).sum();
    }
}
