package dev.fletch.engine.homology;

import dev.fletch.engine.homology.internal.ModuleCategory;
import dev.fletch.engine.internal.linear.Accumulator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Decides between a finite dimension, a proof of infinity, and neither. */
final class DimensionSearch {
    // Enough for short resolutions, and for reading those that were computed before.
    private static final long FIRST_TRY_STEPS = 200_000;

    private DimensionSearch() {}

    /** Returns the greatest length of some minimal resolutions of modules that are not projective. */
    static HomologicalDimension greatest(
            List<Resolution> resolutions, int bound, Supplier<Optional<String>> proof, Accumulator sum) {
        if (resolutions.isEmpty()) {
            return new HomologicalDimension.Finite(0);
        }
        // The proof comes before the full try, since a resolution may grow exponentially up to the bound.
        return ModuleCategory.attempt(
                        sum.field(), sum.budget(), FIRST_TRY_STEPS, brief -> finite(resolutions, bound, brief))
                .or(() -> proof.get().map(HomologicalDimension.Infinite::new))
                .or(() -> finite(resolutions, bound, sum))
                .orElseGet(() -> new HomologicalDimension.Unknown(bound + 1));
    }

    private static Optional<HomologicalDimension> finite(List<Resolution> resolutions, int bound, Accumulator sum) {
        int greatest = 0;
        for (Resolution resolution : resolutions) {
            OptionalInt length = resolution.length(bound, sum);
            if (length.isEmpty()) {
                return Optional.empty();
            }
            greatest = Math.max(greatest, length.getAsInt());
        }
        return Optional.of(new HomologicalDimension.Finite(greatest));
    }
}
