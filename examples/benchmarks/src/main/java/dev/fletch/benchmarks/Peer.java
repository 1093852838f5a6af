package dev.fletch.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Another computer algebra system, timed as a whole process. */
enum Peer {
    SINGULAR("Singular -q --no-rc"),
    MACAULAY2("M2 --script"),
    GAP("gap -q -b --quitonbreak");

    /** How a run ended. */
    enum Status {
        FINISHED,
        FAILED,
        TIMED_OUT,
        NOT_INSTALLED
    }

    /** The outcome of a run. Prints as a table cell. */
    record Result(Status status, double seconds, String output) {
        @Override
        public String toString() {
            return switch (status) {
                case FINISHED -> Timing.format(seconds);
                case FAILED -> "failed";
                case TIMED_OUT -> "> " + Math.round(seconds) + " s";
                case NOT_INSTALLED -> "not installed";
            };
        }
    }

    private final String command;

    Peer(String command) {
        this.command = command;
    }

    boolean isInstalled() {
        String program = command.substring(0, command.indexOf(' '));
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** Runs a script, and ends the program if it outlasts {@code cap}. The time includes its start. */
    Result run(String script, Duration cap) throws IOException, InterruptedException {
        if (!isInstalled()) {
            return new Result(Status.NOT_INSTALLED, 0, "");
        }
        Path input = Files.writeString(Files.createTempFile("fletch-peer", ".in"), script);
        Path output = Files.createTempFile("fletch-peer", ".out");
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.add(input.toString());
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            process.getOutputStream().close();
            boolean ended = process.waitFor(cap.toMillis(), TimeUnit.MILLISECONDS);
            double seconds = (System.nanoTime() - start) / 1e9;
            String text = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
            if (!ended) {
                return new Result(Status.TIMED_OUT, seconds, text);
            }
            // Singular marks an error with a question mark, and still exits with 0.
            boolean failed = process.exitValue() != 0 || (this == SINGULAR && text.contains("   ? "));
            return new Result(failed ? Status.FAILED : Status.FINISHED, seconds, text);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(input);
            Files.delete(output);
        }
    }
}
