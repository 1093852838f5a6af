package dev.fletch.cli;

import java.io.IOException;
import java.util.List;

/**
 * One command of the program, listed in {@link Commands}. It is run once for each file, and puts its answer in the
 * job's {@link Report}. Whatever it throws becomes a message and an exit status.
 */
interface Command {
    /** Returns one sentence for the help. */
    String summary();

    /** Returns its options beyond those that all commands share. */
    default List<Option> options() {
        return List.of();
    }

    /** Throws {@link UsageException} if the options are wrong, before any file is read. */
    default void check(Arguments arguments) {}

    /** Returns whether the output is a file for another program, which a note on the answer would spoil. */
    default boolean printsFile() {
        return false;
    }

    /** Answers for one file. */
    void run(Job job) throws IOException;
}
