package dev.fletch.engine.module.internal.vectors;

import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;

/** A vector with a second one that undergoes the same operations, and so records how the first was made. */
public record TrackedVector(ModuleVector value, ModuleVector track) {
    public static List<TrackedVector> untracked(List<ModuleVector> vectors) {
        List<TrackedVector> parts = new ArrayList<>(vectors.size());
        for (ModuleVector vector : vectors) {
            for (ModuleVector part : vector.uniformParts()) {
                parts.add(new TrackedVector(part, ModuleVector.ZERO));
            }
        }
        return parts;
    }

    public TrackedVector monic() {
        Scalar factor = value.coefficient(0).inverse();
        return new TrackedVector(value.times(factor), track.times(factor));
    }
}
