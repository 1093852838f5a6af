package dev.fletch.engine.representation;

import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.homology.ModuleMap;
import dev.fletch.engine.homology.RightModule;
import java.util.List;

/**
 * The endomorphisms of a sum of distinct indecomposables. Paths compose as {@link ModuleMap#times(ModuleMap)} does,
 * left to right, so the projectives of an algebra give its opposite.
 *
 * @param presentation a quiver with the vertices 1, 2, ..., and a Gröbner basis of an admissible ideal
 * @param vertices the module at each vertex, in the order of {@link Decomposition#multiplicities}
 * @param arrows the map of each arrow
 */
public record EndomorphismAlgebra(Presentation presentation, List<RightModule> vertices, List<ModuleMap> arrows) {
    /** Copies the lists. */
    public EndomorphismAlgebra {
        vertices = List.copyOf(vertices);
        arrows = List.copyOf(arrows);
    }
}
