package dev.fletch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** What the processor adds to a run of javac, each run being a new process. */
final class CompileTimes {
    private static final int RUNS = 5;
    private static final String E8 = """
            @dev.fletch.dsl.QuiverAlgebra(
                arrows = {
                    "a0: 1 -> 2, b0: 2 -> 1, a1: 2 -> 3, b1: 3 -> 2, a2: 3 -> 4, b2: 4 -> 3, a3: 4 -> 5, b3: 5 -> 4",
                    "a4: 5 -> 6, b4: 6 -> 5, a5: 6 -> 7, b5: 7 -> 6, a6: 3 -> 8, b6: 8 -> 3"},
                relations = {
                    "a0*b0, a1*b1 - b0*a0, a2*b2 + a6*b6 - b1*a1, a3*b3 - b2*a2, a4*b4 - b3*a3, a5*b5 - b4*a4",
                    "b5*a5, b6*a6"})
            @dev.fletch.dsl.Verify(dimension = 1240)
            class Subject {}
            """;

    private static final String SPINS = """
            @dev.fletch.dsl.QuiverAlgebra(field = "Q[i]/(i^2 + 1)", preset = "pauli(30)", doubles = true)
            class Subject {}
            """;

    private CompileTimes() {}

    static void print() throws Exception {
        String path = System.getProperty("java.class.path");
        Timing.Timed<Integer> empty = Timing.median(RUNS, () -> javac("class Subject {}", "-proc:none"));
        String[] options = {"-cp", path, "-processorpath", path, "-processor", "dev.fletch.processor.FletchProcessor"};
        Timing.Timed<Integer> full = Timing.median(RUNS, () -> javac(E8, options));
        Timing.Timed<Integer> spins = Timing.median(RUNS, () -> javac(SPINS, options));
        new Table("Empty class", "E8", "Added, in empty classes", "30 spins")
                .row(empty, full, GeneratedSuite.ratio(full.seconds() / empty.seconds() - 1), spins);
    }

    private static int javac(String source, String... options) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("fletch-javac");
        try {
            Path file = Files.writeString(folder.resolve("Subject.java"), source);
            String javac =
                    Path.of(System.getProperty("java.home"), "bin", "javac").toString();
            int status = new ProcessBuilder(Stream.concat(
                                    Stream.of(javac, "-d", folder.toString(), file.toString()), Stream.of(options))
                            .toList())
                    .inheritIO()
                    .start()
                    .waitFor();
            if (status != 0) {
                throw new IllegalStateException("javac failed");
            }
            return status;
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
