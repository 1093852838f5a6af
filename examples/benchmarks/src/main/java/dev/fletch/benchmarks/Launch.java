package dev.fletch.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * One run of {@code ./fletch}, as a whole process.
 *
 * @param status its exit status
 * @param seconds the time from its start to its end
 * @param peakBytes its greatest resident size, or 0 where the system does not tell
 * @param output what it printed
 */
record Launch(int status, double seconds, long peakBytes, String output) {
    private static final int POLL_MILLIS = 20;

    static Launch of(String... arguments) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(arguments));
        words.add(0, Path.of(System.getProperty("fletch.root", "."), "fletch").toString());
        Path output = Files.createTempFile("fletch", ".out");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .redirectOutput(output.toFile())
                .start();
        try {
            long peak = 0;
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, highWaterMark(process.pid()));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Launch(process.exitValue(), seconds, peak, Files.readString(output, StandardCharsets.UTF_8));
        } finally {
            process.destroyForcibly();
            Files.delete(output);
        }
    }

    private static long highWaterMark(long pid) {
        try {
            for (String line : Files.readAllLines(Path.of("/proc", String.valueOf(pid), "status"))) {
                if (line.startsWith("VmHWM:")) {
                    return 1024 * Long.parseLong(line.replaceAll("\\D", ""));
                }
            }
            return 0;
        } catch (IOException e) {
            return 0; // not Linux, or the process has just ended
        }
    }
}
