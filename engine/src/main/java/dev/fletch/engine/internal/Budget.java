package dev.fletch.engine.internal;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Progress;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run's use of its {@link Limits}. Thread-safe. Meeting a limit throws {@link StoppedException}. */
public final class Budget {
    // The clock is read once in 2^12 steps.
    private static final int CHECK_SHIFT = 12;

    private final Limits limits;
    private final Thread caller = Thread.currentThread();
    private final long start = System.nanoTime();
    private final long maxNanos;
    private final long maxSteps;
    private final long maxHeap;
    private final @Nullable BooleanSupplier cancelled;
    private final @Nullable Consumer<Progress> listener;
    private final AtomicLong steps = new AtomicLong();
    private volatile long collectAt;

    private Budget(Limits limits) {
        this.limits = limits;
        Duration timeout = limits.timeout().orElse(null);
        boolean endless = timeout == null || timeout.toSeconds() >= Long.MAX_VALUE / 2_000_000_000L;
        maxNanos = timeout == null || endless ? Long.MAX_VALUE : timeout.toNanos();
        maxSteps = limits.maxSteps().orElse(Long.MAX_VALUE);
        long memory = limits.maxMemory().orElse(Long.MAX_VALUE);
        maxHeap = memory > Long.MAX_VALUE / 2 ? Long.MAX_VALUE : usedHeap() + memory;
        collectAt = maxHeap;
        cancelled = limits.cancellation().orElse(null);
        listener = limits.progress().orElse(null);
    }

    /** Starts the clock. Interrupting the thread that calls this cancels the run. */
    public static Budget start(Limits limits) {
        return new Budget(limits);
    }

    /** Returns a budget that only an interrupt ends. */
    public static Budget unlimited() {
        return new Budget(Limits.none());
    }

    /** Returns the limits as they were given. */
    public Limits limits() {
        return limits;
    }

    /** Returns the limits less the time and steps used, for a nested call. */
    public Limits remaining() {
        Limits left = limits;
        if (maxNanos != Long.MAX_VALUE) {
            left = left.withTimeout(Duration.ofNanos(Math.max(0, maxNanos - (System.nanoTime() - start))));
        }
        return maxSteps == Long.MAX_VALUE ? left : left.withMaxSteps(Math.max(0, maxSteps - steps.get()));
    }

    /** Returns the degree limit, or the greatest int. */
    public int maxDegree() {
        return limits.maxDegree().orElse(Integer.MAX_VALUE);
    }

    /** Returns the steps counted so far. */
    public long steps() {
        return steps.get();
    }

    /** Counts work, and now and then checks every limit. Call it once a row, not once a term. */
    public void spend(long count) {
        long total = steps.addAndGet(count);
        if (total > maxSteps) {
            throw new StoppedException(Stop.STEPS);
        }
        if (total >>> CHECK_SHIFT != (total - count) >>> CHECK_SHIFT) {
            check();
        }
    }

    /** Checks cancellation, time and memory now. */
    public void check() {
        if (caller.isInterrupted() || (cancelled != null && cancelled.getAsBoolean())) {
            throw new StoppedException(Stop.CANCELLED);
        }
        if (System.nanoTime() - start > maxNanos) {
            throw new StoppedException(Stop.TIME);
        }
        if (maxHeap != Long.MAX_VALUE && usedHeap() > collectAt) {
            checkLiveHeap();
        }
    }

    /** Tells the listener, if there is one. */
    public synchronized void report(int degree, int size, long pending) {
        if (listener != null) {
            listener.accept(new Progress(degree, size, pending, Duration.ofNanos(System.nanoTime() - start)));
        }
    }

    // Garbage does not count, and only a collection tells it from live data.
    private void checkLiveHeap() {
        System.gc();
        long live = usedHeap();
        if (live > maxHeap) {
            throw new StoppedException(Stop.MEMORY);
        }
        collectAt = Math.max(maxHeap, live + live / 4);
    }

    private static long usedHeap() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
