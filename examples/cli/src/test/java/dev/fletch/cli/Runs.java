package dev.fletch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs commands on standard input. */
final class Runs {
    private Runs() {}

    /** Checks the exit status, and returns what was printed. */
    static String text(int status, String input, String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int found = Main.run(
                List.of((command + " -").split(" ", -1)),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                new PrintStream(out, true, StandardCharsets.UTF_8));
        String text = out.toString(StandardCharsets.UTF_8);
        assertThat(found).as(text).isEqualTo(status);
        return text;
    }

    /** Does the same with {@code --json}, and returns the JSON without spaces and with single quotes. */
    static String json(int status, String input, String command) {
        return text(status, input, command + " --json").replace(" ", "").replace('"', '\'');
    }
}
