package dev.fletch.engine.representation;

import dev.fletch.engine.homology.ModuleMap;
import dev.fletch.engine.homology.RightModule;

/**
 * An exact sequence 0 → start → middle → end → 0.
 *
 * @param inclusion the map from the start to the middle
 * @param projection the map from the middle onto the end
 */
public record ShortExactSequence(ModuleMap inclusion, ModuleMap projection) {
    /** Returns the submodule. */
    public RightModule start() {
        return inclusion.source();
    }

    /** Returns the middle term. */
    public RightModule middle() {
        return inclusion.target();
    }

    /** Returns the quotient. */
    public RightModule end() {
        return projection.target();
    }

    /** Returns the dimension vectors, as in {@code 0 -> [0, 1] -> [1, 1] -> [1, 0] -> 0}. */
    @Override
    public String toString() {
        return "0 -> " + start().dimensionVector() + " -> " + middle().dimensionVector() + " -> "
                + end().dimensionVector() + " -> 0";
    }
}
