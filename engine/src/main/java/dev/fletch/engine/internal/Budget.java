package dev.fletch.engine.internal;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Progress;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import java.time.Duration;
import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run's use of its {@link Limits}. Thread-safe. Meeting a limit throws {@link StoppedException}.
 *
 * <p>Nested work has a child budget, which charges each step to its parent and stops when its parent does. A public
 * method that is given {@link #remaining} limits starts such a child. Code that has no parameter for limits, such as
 * the product of two elements, uses the {@link #current} budget of its thread.
 */
public final class Budget {
    // The clock is read once in 2^12 steps.
    private static final int CHECK_SHIFT = 12;

    private static final ThreadLocal<@Nullable Budget> CURRENT = new ThreadLocal<>();
    private static final ThreadLocal<@Nullable Budget> UNLIMITED = new ThreadLocal<>();
    private static volatile @Nullable Parents parents;

    private final Limits limits;
    private final @Nullable Budget parent;
    private boolean charges = true; // or else only polls the parent
    private final Thread caller = Thread.currentThread();
    private final long start = System.nanoTime();
    private final long maxNanos;
    private final long maxSteps;
    private final long maxHeap;
    private final @Nullable BooleanSupplier cancelled;
    private final @Nullable Consumer<Progress> listener;
    private final AtomicLong steps = new AtomicLong();
    private volatile long collectAt;
    private long unchecked;

    /** The parent that limits can carry, which their public API does not show. */
    public interface Parents {
        /** Returns the budget that work under these limits is charged to, if any. */
        @Nullable
        Budget of(Limits limits);

        /** Returns the limits with this parent. */
        Limits under(Budget parent, Limits limits);
    }

    private Budget(Limits limits, @Nullable Budget parent) {
        this.limits = limits;
        this.parent = parent;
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

    /** Is called once, as {@link Limits} is loaded. */
    public static void install(Parents implementation) {
        parents = implementation;
    }

    /**
     * Starts the clock. Interrupting the thread that calls this cancels the run. The new budget is a child of the one
     * that the limits {@linkplain #remaining remain} of, or else of the thread's current one, if there is such.
     */
    public static Budget start(Limits limits) {
        Budget parent = Objects.requireNonNull(parents).of(limits);
        return new Budget(limits, parent != null ? parent : CURRENT.get());
    }

    /** Returns a budget that only an interrupt ends, and that charges no other. */
    public static Budget unlimited() {
        return new Budget(Limits.none(), null);
    }

    /** Returns the budget that this thread works under, or an unlimited one. Only a thread's first call allocates. */
    public static Budget current() {
        Budget current = CURRENT.get();
        if (current == null) {
            current = UNLIMITED.get();
        }
        if (current == null) {
            current = unlimited();
            UNLIMITED.set(current);
        }
        return current;
    }

    /** Does some work with this as the thread's {@link #current} budget. */
    public <T extends @Nullable Object> T call(Supplier<T> work) {
        Budget outer = enter();
        try {
            return work.get();
        } finally {
            restore(outer);
        }
    }

    /** Does the first half of {@link #call}, without a lambda. Give the result to {@link #restore} in a finally. */
    public @Nullable Budget enter() {
        Budget outer = CURRENT.get();
        CURRENT.set(this);
        return outer;
    }

    /** Undoes {@link #enter}. */
    public static void restore(@Nullable Budget outer) {
        CURRENT.set(outer);
    }

    /** Starts nested work under further limits. Its degree limit, threads and certification are those given. */
    public Budget child(Limits further) {
        return new Budget(further, this);
    }

    /** Returns a child that stops when this does, for work whose steps the caller counts in its own way. */
    public Budget uncounted() {
        Budget child = child(Limits.none());
        child.charges = false;
        return child;
    }

    /** Runs a method for at most so many of this budget's steps, and returns null if they were too few. */
    public <T> @Nullable T attempt(long allowed, Function<Budget, @Nullable T> method) {
        Limits left = remaining();
        Budget trial = child(left.withMaxSteps(Math.min(allowed, left.maxSteps().orElse(allowed))));
        try {
            return method.apply(trial);
        } catch (StoppedException e) {
            if (e.stop() != Stop.STEPS) {
                throw e;
            }
            spend(0); // throws if it was not only the trial that ran out
            return null;
        }
    }

    /** Returns the limits as they were given. */
    public Limits limits() {
        return limits;
    }

    /** Returns the limits less the time and steps used. A call that is given them is charged to this budget. */
    public Limits remaining() {
        Limits left = Objects.requireNonNull(parents).under(this, limits);
        if (maxNanos != Long.MAX_VALUE) {
            left = left.withTimeout(Duration.ofNanos(Math.max(0, maxNanos - (System.nanoTime() - start))));
        }
        return maxSteps == Long.MAX_VALUE ? left : left.withMaxSteps(Math.max(0, maxSteps - steps.get()));
    }

    /** Returns one of so many equal shares of what {@linkplain #remaining remains}, so that no step starves the next. */
    public Limits share(int parts) {
        Limits left = remaining();
        if (left.timeout().isPresent()) {
            left = left.withTimeout(left.timeout().get().dividedBy(parts));
        }
        return left.maxSteps().isPresent() ? left.withMaxSteps(left.maxSteps().getAsLong() / parts) : left;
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
        if (parent != null && charges) {
            parent.spend(count);
        } else if (parent != null) {
            parent.poll(count);
        }
        if (total > maxSteps) {
            throw new StoppedException(Stop.STEPS);
        }
        if (total >>> CHECK_SHIFT != (total - count) >>> CHECK_SHIFT) {
            checkOwn();
        }
    }

    /** Like {@link #spend}, for work that is not counted in steps because its amount is not the same on every run. */
    public void poll(long count) {
        // Threads may lose each other's updates, which only puts a check off a little.
        long total = unchecked + count;
        unchecked = total >>> CHECK_SHIFT == 0 ? total : 0;
        if (total >>> CHECK_SHIFT != 0) {
            check();
        }
    }

    /** Returns an order that polls this budget, so that a long sort can be stopped. */
    public <T> Comparator<T> polling(Comparator<? super T> order) {
        return new Comparator<>() {
            @Override
            public int compare(T first, T second) {
                poll(1);
                return order.compare(first, second);
            }
        };
    }

    /** Checks cancellation, time and memory now. */
    public void check() {
        if (parent != null) {
            parent.check();
        }
        checkOwn();
    }

    private void checkOwn() {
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
    @SuppressWarnings("ReferenceEquality")
    public void report(int degree, int size, long pending) {
        if (parent != null && listener == parent.listener) {
            parent.report(degree, size, pending); // so that reports come one at a time, on one clock
        } else if (listener != null) {
            synchronized (this) {
                listener.accept(new Progress(degree, size, pending, Duration.ofNanos(System.nanoTime() - start)));
            }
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
