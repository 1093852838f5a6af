package dev.fletch.processor.source;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs checks under a limit on steps, each with a fresh count, and turns what stops one into a compile error. */
public record BoundedCheck(Reporter reporter, long maxSteps) {
    /** Returns the checks for an annotation with {@code maxSteps}, or reports its value and returns null. */
    public static @Nullable BoundedCheck of(Attributes attributes, Reporter reporter) {
        long maxSteps = attributes.number("maxSteps");
        if (maxSteps <= 0) {
            reporter.error(attributes.place("maxSteps"), "maxSteps must be positive, but is " + maxSteps);
            return null;
        }
        return new BoundedCheck(reporter, maxSteps);
    }

    /** Returns the result of some work, or reports why there is none, after {@code subject}, and returns null. */
    public <T> @Nullable T run(Place place, String subject, Supplier<@Nullable T> work) {
        try {
            return Budget.unlimited()
                    .child(Limits.none().withMaxSteps(maxSteps))
                    .<@Nullable T>call(work);
        } catch (InputException e) {
            reporter.error(place, subject + ": " + Reporter.explain(e));
        } catch (StoppedException e) {
            String reason = e.stop() == Stop.STEPS
                    ? "The check takes more than " + maxSteps + " steps; raise maxSteps"
                    : e.getMessage();
            reporter.error(place, subject + ": " + reason);
        } catch (OutOfMemoryError e) {
            reporter.error(place, subject + ": The compiler ran out of memory; give it a larger heap");
        }
        return null;
    }
}
