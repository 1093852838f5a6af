package dev.fletch.engine.internal.lifting.parameters;

/** Interpolation would cost more than exact arithmetic is likely to. */
public final class InterpolationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes the signal, without a stack trace. */
    public InterpolationException() {
        super(null, null, false, false);
    }
}
