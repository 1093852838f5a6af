package dev.fletch.engine;

/** Ends a computation that met its {@link Limits} and has no partial result to give. */
public final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Stop stop;

    /** Makes the exception with a plain message. */
    public StoppedException(Stop stop) {
        this(stop, "The computation stopped because " + stop.description());
    }

    /** Makes the exception with a message that says what was left undone. */
    public StoppedException(Stop stop, String message) {
        super(message);
        this.stop = stop;
    }

    /** Returns the limit that was met. */
    public Stop stop() {
        return stop;
    }
}
