package dev.fletch.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A scratch folder that looks like a checkout: {@code ./fletch} works and {@code examples/} is there. */
final class Shell {
    static final String CLASS_PATH = System.getProperty("java.class.path");
    static final String JAVA = "'" + Path.of(System.getProperty("java.home"), "bin", "java")
            + "' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8";

    /** An exit status, and both output streams as one. */
    record Result(int status, String output) {}

    private final Path folder;

    Shell(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        Path launcher = folder.resolve("fletch");
        Files.writeString(
                launcher, "#!/bin/sh\nexec " + JAVA + " -cp '" + CLASS_PATH + "' dev.fletch.cli.Main \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        // Copies, so that a sample which writes beside its input leaves the checkout alone.
        for (Path file : Repository.files("examples", "")) {
            Path copy = folder.resolve(Repository.ROOT.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    Path folder() {
        return folder;
    }

    Result run(String command) throws IOException, InterruptedException {
        Path output = folder.resolve(".output");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Result(process.exitValue(), new String(Files.readAllBytes(output), StandardCharsets.UTF_8));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** Compares texts up to blanks at the ends of lines. Three dots in {@code expected} match anything. */
    static boolean matches(String expected, String actual) {
        String pattern = Arrays.stream(tidy(expected).split("\\s*\\.\\.\\.\\s*", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*?"));
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(tidy(actual)).matches();
    }

    private static String tidy(String text) {
        return text.lines()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
