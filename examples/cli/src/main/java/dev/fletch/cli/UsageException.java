package dev.fletch.cli;

/** A mistake in the command line itself, which no file can get past. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
