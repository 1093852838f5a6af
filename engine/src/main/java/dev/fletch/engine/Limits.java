package dev.fletch.engine;

import dev.fletch.engine.internal.Budget;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Bounds, watches and cancels a long computation. Immutable: each {@code with} method returns a copy.
 *
 * <p>The clock and the step count start anew with each call that is given the limits, and cover all the work nested
 * in that call. Interrupting the calling thread cancels the computation whatever the limits are, and leaves the
 * thread's interrupt flag set.
 */
public final class Limits {
    private static final Limits NONE = new Limits(new Values());

    static {
        Budget.install(new Budget.Parents() {
            @Override
            public @Nullable Budget of(Limits limits) {
                return limits.values.parent;
            }

            @Override
            public Limits under(Budget parent, Limits limits) {
                Values copy = limits.copy();
                copy.parent = parent;
                return new Limits(copy);
            }
        });
    }

    // Written only before the constructor runs; the final field publishes it safely.
    private final Values values;

    private static final class Values {
        int maxDegree = -1;
        long maxSteps = -1;
        long maxMemory = -1;
        int threads;
        boolean certify;

        @Nullable
        Duration timeout;

        @Nullable
        Consumer<Progress> listener;

        @Nullable
        BooleanSupplier cancelled;

        @Nullable
        Budget parent;
    }

    private Limits(Values values) {
        this.values = values;
    }

    /** Returns no limits at all. A completion may then run until the heap is full. */
    public static Limits none() {
        return NONE;
    }

    /** Returns a limit of one minute, which methods without a {@code Limits} parameter use. */
    public static Limits standard() {
        return NONE.withTimeout(Duration.ofMinutes(1));
    }

    /** Leaves out the overlaps and relations that are longer than {@code degree}. */
    public Limits withMaxDegree(int degree) {
        Values copy = copy();
        copy.maxDegree = (int) atLeast(0, degree, "The degree limit");
        return new Limits(copy);
    }

    /** Stops after this much wall-clock time. */
    public Limits withTimeout(Duration timeout) {
        if (timeout.isNegative()) {
            throw new InputException("The time limit cannot be negative, but is " + timeout);
        }
        Values copy = copy();
        copy.timeout = timeout;
        return new Limits(copy);
    }

    /**
     * Stops after this many steps, each about one operation on a term. On one thread, and over Q with certification,
     * the count is the same on every run and machine.
     */
    public Limits withMaxSteps(long steps) {
        Values copy = copy();
        copy.maxSteps = atLeast(0, steps, "The step limit");
        return new Limits(copy);
    }

    /** Stops when the live heap has grown by more than this many bytes since the start. */
    public Limits withMaxMemory(long bytes) {
        Values copy = copy();
        copy.maxMemory = atLeast(0, bytes, "The memory limit");
        return new Limits(copy);
    }

    /** Uses at most this many threads, in place of one for each processor. Results do not depend on it. */
    public Limits withThreads(int threads) {
        Values copy = copy();
        copy.threads = (int) atLeast(1, threads, "The number of threads");
        return new Limits(copy);
    }

    /** Asks that a result in characteristic 0 be proved in exact arithmetic, not only checked modulo random primes. */
    public Limits withCertification(boolean certify) {
        Values copy = copy();
        copy.certify = certify;
        return new Limits(copy);
    }

    /** Reports progress to {@code listener}: from any thread of the computation, but from one at a time. */
    public Limits withProgress(Consumer<Progress> listener) {
        Values copy = copy();
        copy.listener = Objects.requireNonNull(listener, "listener");
        return new Limits(copy);
    }

    /** Stops soon after {@code cancelled} turns true. It is asked often, from any thread of the computation. */
    public Limits withCancellation(BooleanSupplier cancelled) {
        Values copy = copy();
        copy.cancelled = Objects.requireNonNull(cancelled, "cancelled");
        return new Limits(copy);
    }

    /** Returns the degree limit, if any. */
    public OptionalInt maxDegree() {
        return values.maxDegree < 0 ? OptionalInt.empty() : OptionalInt.of(values.maxDegree);
    }

    /** Returns the time limit, if any. */
    public Optional<Duration> timeout() {
        return Optional.ofNullable(values.timeout);
    }

    /** Returns the step limit, if any. */
    public OptionalLong maxSteps() {
        return values.maxSteps < 0 ? OptionalLong.empty() : OptionalLong.of(values.maxSteps);
    }

    /** Returns the memory limit in bytes, if any. */
    public OptionalLong maxMemory() {
        return values.maxMemory < 0 ? OptionalLong.empty() : OptionalLong.of(values.maxMemory);
    }

    /** Returns how many threads may be used. */
    public int threads() {
        return values.threads == 0 ? Runtime.getRuntime().availableProcessors() : values.threads;
    }

    /** Returns whether an exact proof is asked for. */
    public boolean certification() {
        return values.certify;
    }

    /** Returns who is told of progress, if anyone. */
    public Optional<Consumer<Progress>> progress() {
        return Optional.ofNullable(values.listener);
    }

    /** Returns the test for cancellation, if any. */
    public Optional<BooleanSupplier> cancellation() {
        return Optional.ofNullable(values.cancelled);
    }

    private Values copy() {
        Values copy = new Values();
        copy.maxDegree = values.maxDegree;
        copy.maxSteps = values.maxSteps;
        copy.maxMemory = values.maxMemory;
        copy.threads = values.threads;
        copy.certify = values.certify;
        copy.timeout = values.timeout;
        copy.listener = values.listener;
        copy.cancelled = values.cancelled;
        copy.parent = values.parent;
        return copy;
    }

    private static long atLeast(long least, long value, String what) {
        if (value < least) {
            throw new InputException(what + " must be at least " + least + ", but is " + value);
        }
        return value;
    }
}
