package dev.fletch.engine.module;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The result of a computation that may have no end: the whole answer, or the part found before a limit was met.
 * There is no plain getter, so that a part cannot pass for the whole. Immutable.
 *
 * @param <T> the kind of answer
 */
public final class Computed<T> {
    private final T value;
    private final @Nullable Stop stop;
    private final boolean certified;

    Computed(T value, @Nullable Stop stop, boolean certified) {
        this.value = value;
        this.stop = stop;
        this.certified = certified;
    }

    /** Returns whether this is the whole answer. It never is when it rests on a partial two-sided basis. */
    public boolean isComplete() {
        return stop == null;
    }

    /** Returns why this, or the two-sided basis that it rests on, is partial; empty if it is complete. */
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }

    /** Returns true unless this rests on a two-sided basis over Q that was checked only modulo random primes. */
    public boolean isCertified() {
        return certified;
    }

    /**
     * Returns the whole answer.
     *
     * @throws StoppedException if this is partial, saying why
     */
    public T orThrow() {
        if (stop != null) {
            throw new StoppedException(stop, "The answer is not complete, and may be infinite: " + stop.description());
        }
        return value;
    }

    /** Returns what was found. If this is partial, all of it belongs to the ideal or module sought, but more may. */
    public T soFar() {
        return value;
    }

    <U> Computed<U> map(Function<T, U> function) {
        return new Computed<>(function.apply(value), stop, certified);
    }

    /** Returns this with the doubts of something that it rests on. */
    Computed<T> restingOn(@Nullable Stop earlier, boolean exact) {
        // A degree limit is the user's own choice, so any other reason is the one to tell.
        boolean keep = earlier == null || (stop != null && stop != Stop.DEGREE);
        return new Computed<>(value, keep ? stop : earlier, certified && exact);
    }

    @Override
    public String toString() {
        return value
                + (stop == null ? "" : " (partial: " + stop.description() + ")")
                + (certified ? "" : " (not certified)");
    }
}
