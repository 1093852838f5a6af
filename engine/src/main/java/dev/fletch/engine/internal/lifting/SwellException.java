package dev.fletch.engine.internal.lifting;

/** Ends a method for which the coefficients have grown too long, so that another can take over. */
public final class SwellException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes the signal, which has no stack trace. */
    public SwellException() {
        super(null, null, false, false);
    }
}
