package dev.fletch.engine.module.internal.coordinates;

import dev.fletch.engine.internal.linear.SparseVector;
import java.util.List;
import java.util.Optional;

/**
 * Finds kernels and preimages in coordinates, for maps into one free module. A map is given by the parts, in each
 * block, of the images of its generators. At a limit, the list that is being filled holds members of the answer.
 */
interface KernelMethod {
    /** Finds the reduced basis of the kernel of a map into the factor module by {@code modulo}, or few generators. */
    void kernel(SparseVector[][] map, SparseVector[][] modulo, boolean few, List<UniformRow> found);

    /** Finds generators of the intersection of two images. */
    void intersection(SparseVector[][] first, SparseVector[][] second, List<UniformRow> found);

    /** Returns a preimage of each nonzero part of a target, or empty. Without {@code track} the list may be empty. */
    Optional<List<UniformRow>> preimage(SparseVector[][] map, SparseVector[] target, boolean track);
}
