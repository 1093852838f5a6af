package dev.fletch.engine.internal.lifting;

/** The prime divides a denominator or a pivot, so another must be taken. */
public final class UnluckyPrimeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes the signal, without a stack trace. */
    public UnluckyPrimeException() {
        super(null, null, false, false);
    }
}
