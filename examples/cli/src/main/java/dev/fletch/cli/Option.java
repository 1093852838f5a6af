package dev.fletch.cli;

import java.util.List;

/** An option of the command line. Each is a constant, by which {@link Arguments} is asked for its value. */
final class Option {
    static final Option JSON = flag("--json", "Print one line of JSON for each file.");
    static final Option TIMEOUT = value(
            "--timeout", "SECONDS", "Time for each file: 60 by default, but none with a max-degree. 0 means none.");
    static final Option MAX_DEGREE =
            value("--max-degree", "N", "Stop after the overlaps and relations of this length.");
    static final Option FIELD = value("--field", "FIELD", "Use this field in place of the file's, such as 'GF(7)'.");
    static final Option ORDER = value("--order", "ORDER", "Use this order in place of the file's, such as totallex.");
    static final Option TAKE = value("--take", "NAME", "In a script, take the algebra or the ideal with this name.");
    static final Option THREADS = value("--threads", "N", "Use at most this many threads.");
    static final Option CERTIFY = flag("--certify", "Prove a result in exact arithmetic.");

    static final Option SAVE = value("--save", "FILE", "Save the Gröbner basis, complete or partial, to this file.");
    static final Option LOAD = value("--load", "FILE", "Start from this saved basis.");
    static final Option CHECKPOINT =
            value("--checkpoint", "FILE", "Keep the progress in this file, and resume from it if it exists.");

    static final Option HELP = flag("--help", "Show this help.");
    static final Option VERSION = flag("--version", "Show the version.");

    /** Those that every command takes. */
    static final List<Option> SHARED =
            List.of(JSON, TIMEOUT, MAX_DEGREE, FIELD, ORDER, TAKE, THREADS, CERTIFY, SAVE, LOAD, CHECKPOINT);

    /** For the commands that act on elements; see {@link Job#elements}. */
    static final Option ELEMENT = new Option(
            List.of("-e", "--element"), "EXPR", true, "Act on this in place of the file's elements. May be repeated.");

    /** For the commands on ideals and submodules; see {@link SubmoduleOptions}. */
    static final Option SIDE =
            value("--side", "SIDE", "What the elements generate: a left or a right submodule, or an ideal on both.");

    final List<String> names;
    // Empty for a flag.
    final String label;
    final boolean repeated;
    final String description;

    private Option(List<String> names, String label, boolean repeated, String description) {
        this.names = names;
        this.label = label;
        this.repeated = repeated;
        this.description = description;
    }

    static Option flag(String name, String description) {
        return new Option(List.of(name), "", false, description);
    }

    static Option value(String name, String label, String description) {
        return new Option(List.of(name), label, false, description);
    }

    static Option repeated(String name, String label, String description) {
        return new Option(List.of(name), label, true, description);
    }

    boolean isFlag() {
        return label.isEmpty();
    }

    @Override
    public String toString() {
        return names.get(0);
    }
}
