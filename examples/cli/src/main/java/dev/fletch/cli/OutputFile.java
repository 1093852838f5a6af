package dev.fletch.cli;

import dev.fletch.engine.InputException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** An option that names a file which belongs to one input. */
final class OutputFile {
    private OutputFile() {}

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

    /** Returns the file, after checking that its folder exists and that it is not the input. */
    static Path path(Job job, Option option) throws IOException {
        Path file = Job.path(job.arguments().required(option));
        Path input = Job.path(job.file());
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
            throw new InputException(option + " names the input file, which is not overwritten");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new InputException("Cannot write " + file + ": there is no folder " + folder);
        }
        return file;
    }

    static void write(Job job, Option option, String text) throws IOException {
        // A stream, since the interrupt that ends a late job would close a channel.
        try (OutputStream out = new FileOutputStream(path(job, option).toFile())) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
