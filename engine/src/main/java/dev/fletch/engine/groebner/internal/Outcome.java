package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data of a completion's result.
 *
 * @param elements uniform and monic, by ascending tips
 * @param stop why it is partial, or null if it is complete
 * @param degree the length up to which relations and overlaps are resolved
 * @param certified whether it is proved in exact arithmetic
 */
public record Outcome(List<Element> elements, @Nullable Stop stop, int degree, boolean certified) {
    /** Returns the outcome for a reduced Gröbner basis. */
    public static Outcome complete(List<Element> elements, boolean certified) {
        return new Outcome(elements, null, Integer.MAX_VALUE, certified);
    }
}
