package dev.fletch.engine.groebner.internal.rules;

/** A method leaves a round to another: it has used the steps that it was allowed, or does not suit. */
public final class GiveUpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes the signal, without a stack trace. */
    public GiveUpException() {
        super(null, null, false, false);
    }
}
