package dev.fletch.engine.internal.lifting;

/** A round needs more primes than its coefficients are worth, since later rounds may replace them. */
public final class SwellException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SwellException() {
        super(null, null, false, false);
    }
}
