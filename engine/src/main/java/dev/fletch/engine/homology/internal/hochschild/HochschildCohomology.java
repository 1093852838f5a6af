package dev.fletch.engine.homology.internal.hochschild;

import dev.fletch.engine.homology.internal.representation.GradedTables;
import dev.fletch.engine.internal.lifting.LiftedMatrices;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.List;
import java.util.function.Consumer;

/** The dimensions of the Hochschild cohomology of an algebra whose long paths are zero. */
public final class HochschildCohomology {
    private final Consumer<Integer> results;
    private final Accumulator sum;
    private int degree;
    private int rankBefore;

    private HochschildCohomology(Consumer<Integer> results, Accumulator sum) {
        this.results = results;
        this.sum = sum;
    }

    /** Hands {@code results} the dimensions of HH^0 to HH^length in turn, from tables with the zero grading. */
    public static void dimensions(GradedTables tables, int length, Accumulator sum, Consumer<Integer> results) {
        HochschildCohomology cohomology = new HochschildCohomology(results, sum);
        Boolean unused = sum.untilSwell(own -> {
            BimoduleResolution resolution = new BimoduleResolution(tables, own);
            BimoduleStep step = resolution.next();
            while (cohomology.degree <= length) {
                BimoduleStep next = resolution.next();
                cohomology.advance(step, next);
                step = next;
            }
            return true;
        });
        cohomology.lift(tables, length);
    }

    /** Does the same over Q, without first trying fractions. */
    static void lifted(GradedTables tables, int length, Accumulator sum, Consumer<Integer> results) {
        new HochschildCohomology(results, sum).lift(tables, length);
    }

    // Ranks do not depend on the bases, so each degree may have a resolution of its own.
    private void lift(GradedTables tables, int length) {
        while (degree <= length) {
            List<BimoduleStep> steps = BimoduleLifting.steps(tables, degree + 1, sum);
            advance(steps.get(degree), steps.get(degree + 1));
        }
    }

    private void advance(BimoduleStep step, BimoduleStep next) {
        List<SparseVector> coboundary = step.coboundary(next);
        int rank = LiftedMatrices.rank(coboundary, sum);
        sum.budget().check();
        results.accept(coboundary.size() - rank - rankBefore);
        rankBefore = rank;
        degree++;
    }
}
