package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.linear.Accumulator;
import java.util.List;
import java.util.Map;

/** A projective resolution that is computed as far as it is asked for. Not thread-safe. */
public interface LazyResolution {
    /** Stands for no bound on degrees. */
    int ALL = Integer.MAX_VALUE;

    /** Returns the summands of a step whose degree is at most {@code maxDegree}. */
    List<Summand> term(int step, int maxDegree, Accumulator sum);

    /** Returns the same summands in any order, which may cost much less. */
    default List<Summand> summands(int step, int maxDegree, Accumulator sum) {
        return term(step, maxDegree, sum);
    }

    /** Returns, for each summand of a positive step, the nonzero components of its image in the step before. */
    List<Map<Integer, Element>> differential(int step, Algebra algebra, Accumulator sum);

    /** Returns whether a step is zero. */
    default boolean vanishes(int step, Accumulator sum) {
        return term(step, ALL, sum).isEmpty();
    }

    boolean isMinimal();

    boolean isGraded();
}
