package dev.fletch.engine.groebner.internal.tables;

/** The tables do not suit this round, which F4 must take. */
final class GiveUpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    GiveUpException() {
        super(null, null, false, false);
    }
}
