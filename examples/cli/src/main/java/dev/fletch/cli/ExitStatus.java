package dev.fletch.cli;

/** The exit statuses. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int STOPPED = 3;
    static final int INTERRUPTED = 130;

    private ExitStatus() {}

    /** Returns the status of a run in which both happened. */
    static int worse(int a, int b) {
        return rank(a) >= rank(b) ? a : b;
    }

    private static int rank(int status) {
        return switch (status) {
            case DONE -> 0;
            case STOPPED -> 1;
            case BAD_INPUT -> 2;
            case FAULT -> 3;
            default -> 4;
        };
    }
}
