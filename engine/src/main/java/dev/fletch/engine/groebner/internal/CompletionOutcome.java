package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data of a completion's result.
 *
 * @param elements uniform and monic, by ascending tips
 * @param stop why it is partial, or null if it is complete
 * @param degree the length up to which relations and overlaps are resolved
 * @param certified whether it is proved in exact arithmetic
 * @param assumedNonzero the irreducible polynomials in the field's parameters that were divided by
 */
public record CompletionOutcome(
        List<Element> elements, @Nullable Stop stop, int degree, boolean certified, List<Scalar> assumedNonzero) {
    /** Makes an outcome that assumes nothing. */
    public CompletionOutcome(List<Element> elements, @Nullable Stop stop, int degree, boolean certified) {
        this(elements, stop, degree, certified, List.of());
    }

    /** Returns this with the polynomials that it assumes to be nonzero. */
    public CompletionOutcome assuming(List<Scalar> nonzero) {
        return new CompletionOutcome(elements, stop, degree, certified, nonzero);
    }

    /** Returns the outcome for a reduced Gröbner basis. */
    public static CompletionOutcome complete(List<Element> elements, boolean certified) {
        return new CompletionOutcome(elements, null, Integer.MAX_VALUE, certified);
    }
}
