package dev.fletch.engine.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on the calling thread and some helpers, which share its budget and do not outlive the call. */
public final class Workers implements Runnable {
    private static final long DEEP_STACK = 1 << 28;

    private final Task task;
    private final int count;
    private final Thread caller = Thread.currentThread();
    private final Budget budget = Budget.current();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger numbers = new AtomicInteger();
    private final AtomicInteger running = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    /** A piece of work. F4 passes classes for it, since a JVM's first lambda takes 10 ms to link. */
    public interface Task {
        /** Does task {@code index}. No two threads have the same {@code worker}, which is below their number. */
        void run(int worker, int index);
    }

    private Workers(Task task, int count) {
        this.task = task;
        this.count = count;
    }

    /** Runs tasks 0 to {@code count - 1}, and throws what the first to fail threw. */
    public static void forEach(int threads, int count, Task task) {
        runAll(threads, count, task, false);
    }

    /** Runs tasks that recurse deeply, and so only on helpers, which get a large stack. */
    public static void forEachDeep(int threads, int count, Task task) {
        runAll(threads, count, task, true);
    }

    private static void runAll(int threads, int count, Task task, boolean deep) {
        Workers workers = new Workers(task, count);
        workers.numbers.set(deep ? 0 : 1);
        for (int i = deep ? 0 : 1; i < Math.min(threads, count); i++) {
            Thread helper = new Thread(null, workers, "fletch-worker", deep ? DEEP_STACK : 0);
            helper.setDaemon(true);
            try {
                helper.start();
                workers.running.incrementAndGet();
            } catch (OutOfMemoryError e) {
                workers.failure = e; // no thread to be had; those already started are still waited for
            }
        }
        if (!deep) {
            workers.work(0);
        }
        // Unlike join, parking leaves the interrupt flag for the helpers to see.
        while (workers.running.get() > 0) {
            LockSupport.park(workers);
        }
        Throwable failure = workers.failure;
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    @Override
    public void run() {
        try {
            budget.enter();
            work(numbers.getAndIncrement());
        } finally {
            running.decrementAndGet();
            LockSupport.unpark(caller);
        }
    }

    private void work(int worker) {
        try {
            for (int i = next.getAndIncrement(); i < count && failure == null; i = next.getAndIncrement()) {
                task.run(worker, i);
            }
        } catch (RuntimeException | Error e) {
            if (failure == null) {
                failure = e;
            }
        }
    }
}
