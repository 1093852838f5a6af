package dev.fletch.engine.module;

import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;

/** A vector with a second one that undergoes the same operations, and so records how the first was made. */
record Tracked(Vec value, Vec track) {
    static List<Tracked> untracked(List<Vec> vectors) {
        List<Tracked> parts = new ArrayList<>(vectors.size());
        for (Vec vector : vectors) {
            for (Vec part : vector.uniformParts()) {
                parts.add(new Tracked(part, Vec.ZERO));
            }
        }
        return parts;
    }

    Tracked monic() {
        Scalar factor = value.coefficient(0).inverse();
        return new Tracked(value.times(factor), track.times(factor));
    }
}
