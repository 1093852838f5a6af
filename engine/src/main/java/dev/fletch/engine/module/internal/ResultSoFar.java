package dev.fletch.engine.module.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.PartialBasis;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an algorithm found, which users see as a {@link dev.fletch.engine.module.Computed}.
 *
 * @param <T> the kind of answer
 * @param value the answer, or a part of it
 * @param stop why it is only a part, or null
 * @param certified false if it rests on something that was checked only modulo random primes
 */
public record ResultSoFar<T>(T value, @Nullable Stop stop, boolean certified) {
    /** Runs a computation. If it throws at a limit, {@code part} is the result. */
    public static <T> ResultSoFar<T> orElse(T part, Supplier<ResultSoFar<T>> computation) {
        try {
            return computation.get();
        } catch (StoppedException e) {
            return new ResultSoFar<>(part, e.stop(), true);
        } catch (OutOfMemoryError e) {
            return new ResultSoFar<>(part, Stop.MEMORY, true);
        }
    }

    /** Returns a value that is as whole and as certain as the basis that it was read from. */
    public static <T> ResultSoFar<T> from(Completion basis, T value) {
        return new ResultSoFar<>(
                value, basis instanceof PartialBasis partial ? partial.stop() : null, basis.isCertified());
    }

    /** Returns the whole answer, or throws {@link StoppedException}. */
    public T orThrow() {
        if (stop != null) {
            throw new StoppedException(stop, "The answer is not complete, and may be infinite: " + stop.description());
        }
        return value;
    }

    /** Returns this with another value. */
    public <U> ResultSoFar<U> map(Function<T, U> function) {
        return new ResultSoFar<>(function.apply(value), stop, certified);
    }

    /** Returns this with the doubts of something that it rests on. */
    public ResultSoFar<T> restingOn(@Nullable Stop earlier, boolean exact) {
        // A degree limit is the user's own choice, so any other reason is the one to tell.
        boolean keep = earlier == null || (stop != null && stop != Stop.DEGREE);
        return new ResultSoFar<>(value, keep ? stop : earlier, certified && exact);
    }
}
