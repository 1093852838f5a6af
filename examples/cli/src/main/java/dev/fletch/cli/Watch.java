package dev.fletch.cli;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Progress;
import java.io.PrintStream;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Watches the job that is running: it draws the progress line, passes Ctrl-C on as a cancellation, and interrupts a
 * job that goes on well past either that or its time. The interrupt is for arithmetic, which takes no limits.
 */
final class Watch implements Runnable, BooleanSupplier, Consumer<Progress> {
    private static final long TICK_MILLIS = 200;
    private static final long QUIET_NANOS = 500_000_000L;
    // Time to make something of a partial basis.
    private static final long GRACE_NANOS = 2_000_000_000L;
    // After Ctrl-C, how long a job may take to end. Printing its answer takes as long as it needs.
    private static final long PATIENCE_NANOS = 10_000_000_000L;
    private static final String ERASE = "\r\033[K";

    private final PrintStream err;
    private final boolean terminal;
    private volatile boolean cancelled;
    private volatile @Nullable Progress progress;

    // Guarded by this.
    private @Nullable Thread worker;
    private boolean ticking;
    private long start;
    private long allowed;
    private boolean drawn;
    private boolean finished;

    Watch(PrintStream err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Returns a watch that also answers Ctrl-C and a request to terminate, by holding up the process's end. */
    static Watch ofProcess(PrintStream err, boolean terminal) {
        Watch watch = new Watch(err, terminal);
        Runtime.getRuntime().addShutdownHook(new Thread("fletch-signal") {
            @Override
            public void run() {
                watch.cancel();
                watch.awaitFinish();
            }
        });
        return watch;
    }

    /** Ends the process. After a signal, it keeps the status that the signal gives. */
    void exit(int status) {
        synchronized (this) {
            finished = true;
            notifyAll();
        }
        if (!cancelled) {
            System.exit(status);
        }
    }

    synchronized void cancel() {
        cancelled = true;
        allowed = Math.min(allowed, System.nanoTime() - start + GRACE_NANOS);
    }

    private synchronized void awaitFinish() {
        long since = System.nanoTime();
        try {
            while (!finished && System.nanoTime() - since < (worker == null ? 3 : 1) * PATIENCE_NANOS) {
                wait(TICK_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    boolean isCancelled() {
        return cancelled;
    }

    Limits attachTo(Limits limits) {
        return terminal ? limits.withCancellation(this).withProgress(this) : limits.withCancellation(this);
    }

    /** Starts to watch a job on this thread. */
    synchronized void begin() {
        worker = Thread.currentThread();
        start = System.nanoTime();
        allowed = cancelled ? GRACE_NANOS : Long.MAX_VALUE;
        progress = null;
        if (!ticking) {
            ticking = true;
            Thread ticker = new Thread(this, "fletch-watch");
            ticker.setDaemon(true);
            ticker.start();
        }
    }

    /** Gives the job this much more time; null for no limit. */
    synchronized void allow(@Nullable Duration left) {
        if (left != null) {
            allowed = Math.min(allowed, System.nanoTime() - start + left.toNanos() + GRACE_NANOS);
        }
    }

    /** Stops watching, and leaves neither a progress line nor an interrupt behind. */
    synchronized void end() {
        worker = null;
        boolean unused = Thread.interrupted();
        if (drawn) {
            err.print(ERASE);
            drawn = false;
        }
    }

    @Override
    public synchronized void run() {
        try {
            while (worker != null) {
                tick(worker);
                wait(TICK_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            ticking = false;
        }
    }

    private void tick(Thread job) {
        long elapsed = System.nanoTime() - start;
        if (elapsed > allowed) {
            job.interrupt();
        }
        if (terminal && elapsed > QUIET_NANOS) {
            try {
                err.print(ERASE + line(progress, elapsed));
                drawn = true;
            } catch (OutOfMemoryError full) {
                // The job meets the full heap too, and reports it.
                progress = null;
            }
        }
    }

    static String line(@Nullable Progress progress, long nanos) {
        long tenths = nanos / 100_000_000L;
        String time = tenths / 10 + "." + tenths % 10 + " s";
        return progress == null
                ? "working, " + time
                : "degree " + progress.degree() + ", " + progress.size() + " elements, " + progress.pending()
                        + " pending, " + time;
    }

    @Override
    public boolean getAsBoolean() {
        return cancelled;
    }

    @Override
    public void accept(Progress latest) {
        progress = latest;
    }
}
