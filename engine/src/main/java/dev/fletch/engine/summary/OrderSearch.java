package dev.fletch.engine.summary;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.internal.Budget;

/** Looks for an order under which a Gröbner basis is finite, and small. */
public final class OrderSearch {
    private OrderSearch() {}

    /**
     * Tries the given order, and deglex and degrightlex with the arrows listed in up to 24 ways. Of the bases that
     * finish first, it returns one with the fewest elements. Its presentation has the same names, and says the order.
     *
     * @throws StoppedException if none finishes within the limits. Without a degree limit, an order is given up at
     *     overlaps of length 100 plus ten times that of the longest relation
     */
    public static GroebnerBasis finiteBasis(Presentation presentation, Limits limits) {
        Budget budget = Budget.start(limits);
        OrderTrials trials = new OrderTrials(presentation, true);
        GroebnerBasis best = null;
        try {
            for (long last = Long.MAX_VALUE; trials.nextAllowance() > 0 && trials.nextAllowance() <= last; ) {
                budget.check();
                long allowance = trials.nextAllowance();
                GroebnerBasis basis = trials.tryNext(budget);
                if (basis != null
                        && (best == null
                                || basis.elements().size() < best.elements().size())) {
                    best = basis;
                    last = allowance;
                }
            }
        } catch (StoppedException e) {
            if (best == null) {
                throw e;
            }
        }
        if (best == null) {
            throw new StoppedException(Stop.DEGREE, "No order that was tried gives a basis within the degree limit");
        }
        return best;
    }
}
