package dev.fletch.engine;

/** Why a computation ended before it had the whole answer. */
public enum Stop {
    /** What remains lies beyond the greatest degree allowed. */
    DEGREE("the degree limit was reached"),
    /** The time ran out. */
    TIME("the time limit was reached"),
    /** The steps ran out. */
    STEPS("the step limit was reached"),
    /** The memory limit was passed, or the heap is full. */
    MEMORY("the memory limit was reached"),
    /** The caller cancelled it, or its thread was interrupted. */
    CANCELLED("it was cancelled");

    private final String description;

    Stop(String description) {
        this.description = description;
    }

    /** Returns the reason as a clause, such as "the time limit was reached". */
    public String description() {
        return description;
    }
}
