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
public record Outcome(
        List<Element> elements, @Nullable Stop stop, int degree, boolean certified, List<Scalar> assumedNonzero) {
    /** Makes an outcome that assumes nothing. */
    public Outcome(List<Element> elements, @Nullable Stop stop, int degree, boolean certified) {
        this(elements, stop, degree, certified, List.of());
    }

    /** Returns this with the polynomials that it assumes to be nonzero. */
    public Outcome assuming(List<Scalar> nonzero) {
        return new Outcome(elements, stop, degree, certified, nonzero);
    }

    /** Returns the outcome for a reduced Gröbner basis. */
    public static Outcome complete(List<Element> elements, boolean certified) {
        return new Outcome(elements, null, Integer.MAX_VALUE, certified);
    }
}
