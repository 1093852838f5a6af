package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Records the polynomials in a field's parameters that this thread divides by, from {@link #watch} until
 * {@link #close}. Inverting a rational function reports here, so no algorithm can forget to. Records nest, and the
 * threads that a computation starts report to its record.
 */
public final class Divisions implements AutoCloseable {
    private static final ThreadLocal<@Nullable Divisions> CURRENT = new InheritableThreadLocal<>();

    private static final long WORTH_FACTORING = 32;

    private final @Nullable Divisions outer = CURRENT.get();
    private final Set<Parametric> inverses = ConcurrentHashMap.newKeySet();
    // Each checkpoint asks for the factors again.
    private final Set<Parametric> factored = new HashSet<>();
    private final List<Scalar> factors = new ArrayList<>();
    private volatile long mostWords = Long.MAX_VALUE;
    // A pool's thread can outlive the record that it inherited.
    private volatile boolean closed;

    private Divisions() {}

    /** Starts a record on this thread. */
    public static Divisions watch() {
        Divisions record = new Divisions();
        CURRENT.set(record);
        return record;
    }

    /** Notes that the denominator of {@code value} is taken to be nonzero. */
    public static void note(Scalar value) {
        if (value instanceof Parametric function) {
            Divisions record = CURRENT.get();
            Parametric inverse = record == null ? null : function.overDenominator();
            while (inverse != null && record != null && (record.closed || record.inverses.add(inverse))) {
                record = record.outer;
            }
        }
    }

    /** Lets this thread's records list large divisors whole, since factoring would cost more than finding them. */
    public static void allowWhole() {
        for (Divisions record = CURRENT.get(); record != null; record = record.outer) {
            record.mostWords = WORTH_FACTORING;
        }
    }

    /** Notes that each of these, found by an earlier computation, is taken to be nonzero. */
    public static void assume(List<Scalar> nonzero) {
        for (Scalar factor : nonzero) {
            note(factor.inverse());
        }
    }

    /** Returns the factors under the thread's current budget. */
    public List<Scalar> factors() {
        return factors(Budget.current());
    }

    /**
     * Returns the distinct irreducible factors of what was divided by, shortest text first. No limit makes this throw:
     * a large divisor is then listed whole.
     */
    public synchronized List<Scalar> factors(Budget budget) {
        if (inverses.isEmpty()) {
            return List.of();
        }
        // The greater divisors are mostly multiples of the lesser.
        List<Parametric> fresh = new ArrayList<>(inverses);
        fresh.removeAll(factored);
        fresh.sort(Comparator.comparingLong(Parametric::denominatorWords).thenComparingInt(Object::hashCode));
        for (Parametric inverse : fresh) {
            for (Scalar factor : inverse.denominatorFactors(factors, mostWords, budget)) {
                if (!factors.contains(factor)) {
                    factors.add(factor);
                }
            }
            factored.add(inverse);
        }
        List<Scalar> sorted = new ArrayList<>(factors);
        sorted.sort(Comparator.comparing(
                Scalar::toString, Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())));
        return List.copyOf(sorted);
    }

    @Override
    public void close() {
        closed = true;
        if (outer == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(outer);
        }
    }
}
