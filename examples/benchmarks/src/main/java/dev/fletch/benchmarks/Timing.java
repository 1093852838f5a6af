package dev.fletch.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Wall-clock times of computations that are too long to need JMH. */
final class Timing {
    /** A result and the time it took. Prints as the time. */
    record Timed<T>(T value, double seconds) {
        @Override
        public String toString() {
            return format(seconds);
        }
    }

    private Timing() {}

    static <T> Timed<T> once(Callable<T> computation) throws Exception {
        long start = System.nanoTime();
        T value = computation.call();
        return new Timed<>(value, (System.nanoTime() - start) / 1e9);
    }

    /** Returns the run with the median time. */
    static <T> Timed<T> median(int runs, Callable<T> computation) throws Exception {
        List<Timed<T>> all = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            all.add(once(computation));
        }
        all.sort(Comparator.comparingDouble(Timed::seconds));
        return all.get(runs / 2);
    }

    static String format(double seconds) {
        return String.format(Locale.ROOT, seconds < 0.1 ? "%.3f s" : seconds < 10 ? "%.2f s" : "%.1f s", seconds);
    }
}
