package dev.fletch.engine.field.internal;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.IPolynomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps operations of Rings, which nothing can interrupt, within a budget. A long one runs on a thread of its own while
 * the caller polls. At a limit the caller leaves, and that thread ends when the operation does.
 */
final class RingsCalls {
    // In products of words. From here on, starting a thread costs little beside the operation.
    private static final long LONG_OPERATION = 1 << 22;
    private static final int PRODUCTS_PER_STEP = 16;
    private static final long POLL_MILLIS = 20;

    private RingsCalls() {}

    /** Returns about how many machine words a polynomial takes if written densely. */
    static long words(IPolynomial<?> f) {
        long coefficient = 1;
        if (f instanceof UnivariatePolynomial<?> g) {
            coefficient = Math.max(wordsOf(g.lc()), Math.max(wordsOf(g.get(g.degree() / 2)), wordsOf(g.cc())));
        } else if (f instanceof MultivariatePolynomial<?> g && !g.isZero()) {
            coefficient = Math.max(wordsOf(g.lc()), wordsOf(g.first().coefficient));
        }
        return Math.min(Integer.MAX_VALUE, Math.max(f.size(), f.degree()) * coefficient);
    }

    private static long wordsOf(@Nullable Object coefficient) {
        if (coefficient instanceof cc.redberry.rings.Rational<?> fraction) {
            return wordsOf(fraction.numerator()) + wordsOf(fraction.denominator());
        }
        return coefficient instanceof BigInteger integer ? 1 + integer.bitLength() / Long.SIZE : 1;
    }

    /** Runs an operation on two polynomials under the thread's current budget. */
    static <T> T run(IPolynomial<?> f, IPolynomial<?> g, Supplier<T> operation) {
        return run(words(f) * words(g), operation);
    }

    /** Runs an operation of about so many products of words under the thread's current budget. */
    static <T> T run(long cost, Supplier<T> operation) {
        if (cost >= LONG_OPERATION) {
            return runApart(Budget.current(), operation);
        }
        if (cost >= PRODUCTS_PER_STEP) {
            Budget.current().poll(cost / PRODUCTS_PER_STEP);
        }
        return operation.get();
    }

    /** Runs an operation that may be long. It must change nothing that another thread sees. */
    static <T> T runApart(Budget budget, Supplier<T> operation) {
        budget.check();
        FutureTask<T> task = new FutureTask<>(operation::get);
        Thread thread = new Thread(task, "fletch-rings");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                budget.check();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new StoppedException(Stop.CANCELLED);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
