package dev.fletch.engine.representation;

import dev.fletch.engine.algebra.Presentation;
import java.util.List;

/**
 * Ext of the simple modules up to a degree. The paths from u to v give Ext from the simple at u to that at v, and
 * compose as {@link Extension#times(Extension)} does.
 *
 * @param presentation a quiver on the algebra's vertices, with relations that also make the higher degrees zero
 * @param degrees the degree of each arrow
 */
public record ExtAlgebra(Presentation presentation, List<Integer> degrees) {
    /** Copies the list. */
    public ExtAlgebra {
        degrees = List.copyOf(degrees);
    }
}
