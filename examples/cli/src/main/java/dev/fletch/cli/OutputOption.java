package dev.fletch.cli;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An option that names a file which belongs to one input. */
final class OutputOption {
    private OutputOption() {}

    static void check(Arguments arguments, Option option) {
        if (arguments.has(option) && arguments.files().size() > 1) {
            throw new UsageException(option + " names one file, so it takes one input, but there are "
                    + arguments.files().size());
        }
        if (arguments.has(option) && arguments.files().isEmpty()) {
            throw new UsageException(
                    "Expected a FILE to read as well; '" + arguments.required(option) + "' is the value of " + option);
        }
    }

    /** Returns the file, after checking that it can be written and is not the input. Call it before the work. */
    static Path path(Job job, Option option) throws IOException {
        Path file = Job.path(job.arguments().required(option));
        Path input = Job.path(job.file());
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
            throw new InputException(option + " names the input file, which is not overwritten");
        }
        AtomicFile.checkWritable(file);
        return file;
    }

    /** Replaces the file. If that fails, the old one stays, and the report says so beside its answer. */
    static void write(Job job, Path file, String text) {
        job.watchdog().writing(true);
        try {
            AtomicFile.writeString(file, text);
        } catch (IOException e) {
            job.report().failedWrite(String.valueOf(e.getMessage()));
        } finally {
            job.watchdog().writing(false);
        }
    }
}
