package dev.fletch.engine.pbw.internal;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A left basis to be found.
 *
 * @param structure the algebra and the order
 * @param generators elements of a free module
 * @param goal what is wanted of them
 * @param eliminated the variables that the order eliminates; only elements without them are wanted
 * @param target the problem that this one is a step towards, or null; the basis is converted to its order
 * @param known what an earlier completion of these generators, under this order, had found
 */
public record BasisProblem(
        CommutationStructure structure,
        List<Terms> generators,
        Goal goal,
        Set<Integer> eliminated,
        @Nullable BasisProblem target,
        ResolvedPart known) {
    /** What is wanted of the generators. */
    public enum Goal {
        /** The basis of the left submodule. */
        LEFT,
        /** The left basis of the two-sided ideal. */
        TWO_SIDED,
        /** The part of the left basis that is zero before the order's split. */
        KERNEL,
        /** A left basis of the positions before the order's split. The others only record how it was found. */
        COFACTORS
    }

    /** Makes a problem of which nothing is known yet. */
    public BasisProblem(
            CommutationStructure structure,
            List<Terms> generators,
            Goal goal,
            Set<Integer> eliminated,
            @Nullable BasisProblem target) {
        this(structure, generators, goal, eliminated, target, ResolvedPart.NONE);
    }

    /** Makes a problem that is solved for its own sake. */
    public BasisProblem(CommutationStructure structure, List<Terms> generators, Goal goal, Set<Integer> eliminated) {
        this(structure, generators, goal, eliminated, null);
    }

    /** Makes a problem that eliminates no variable. */
    public BasisProblem(CommutationStructure structure, List<Terms> generators, Goal goal) {
        this(structure, generators, goal, Set.of());
    }

    /** Returns whether the element of the basis with this tip belongs to the answer. */
    boolean wants(int[] tip) {
        for (int v : eliminated) {
            if (tip[v] > 0) {
                return false;
            }
        }
        return goal != Goal.KERNEL || tip[tip.length - 1] >= structure.order().split();
    }
}
