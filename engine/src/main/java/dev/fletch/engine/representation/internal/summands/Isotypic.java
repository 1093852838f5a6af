package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.internal.linear.RowMatrix;
import java.util.List;

/**
 * The copies of one summand in a module.
 *
 * @param summand the module that is repeated
 * @param inclusions the inclusion of each copy
 */
public record Isotypic(Indecomposable summand, List<RowMatrix> inclusions) {
    /** Returns the number of copies. */
    public int copies() {
        return inclusions.size();
    }
}
