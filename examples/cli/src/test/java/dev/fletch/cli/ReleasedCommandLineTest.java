package dev.fletch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the command line to what release 0.1.0 did. The fixtures were recorded from that release, and are never
 * recorded again. Commands, options and fields may be added, and a null may become an answer.
 *
 * <p>{@code options.txt} has a line for each command, where {@code =} marks an option that takes a value. {@code
 * runs.txt} has command lines, each with its exit status and any JSON that it printed. In them {@code ^C} stands for
 * Ctrl-C, and {@code >full} for an output that cannot be written.
 */
class ReleasedCommandLineTest {
    @TempDir
    Path folder;

    private static Path fixtures() throws URISyntaxException {
        return Path.of(
                ReleasedCommandLineTest.class.getResource("/release-0.1.0").toURI());
    }

    @Test
    void everyCommandKeepsItsOptions() throws Exception {
        for (String line : Files.readAllLines(fixtures().resolve("options.txt"))) {
            List<String> words = List.of(line.split(" ", -1));
            for (String option : words.subList(1, words.size())) {
                // The help is printed only for a command line that parses.
                List<String> args = new ArrayList<>(List.of(words.get(0), option.replace("=", "")));
                args.addAll(option.endsWith("=") ? List.of("1", "--help") : List.of("--help"));
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                assertThat(run(args, out)).as("%s", args).isZero();
                assertThat(out.toString(UTF_8))
                        .containsPattern(" " + option + (option.endsWith("=") ? "" : "[ ,]")
                                + (option.equals("-e=") ? "| -e, " : ""));
            }
        }
    }

    @Test
    void everyRunKeepsItsStatusAndItsFieldsWithTheirTypes() throws Exception {
        try (Stream<Path> files = Files.list(fixtures())) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        String[] runs =
                Files.readString(folder.resolve("runs.txt")).substring(2).split("\n\\$ ", -1);
        assertThat(runs).hasSizeGreaterThan(150);
        SoftAssertions softly = new SoftAssertions();
        for (String recorded : runs) {
            List<String> lines = recorded.lines().toList();
            String line = lines.get(0);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            softly.assertThat("status " + run(List.of(line.split(" ", -1)), out))
                    .as(line)
                    .isEqualTo(lines.get(1));
            if (lines.size() > 2) {
                softly.assertThat(lost(lines.get(2), out.toString(UTF_8)))
                        .as(line)
                        .isEmpty();
            }
        }
        softly.assertAll();
    }

    @Test
    void aLostFieldOrAChangedTypeIsNoticed() throws IOException {
        String old = "{\"a\":[[1]],\"b\":null,\"c\":\"x\"}";
        assertThat(lost(old, "{\"a\":[[2,3]],\"b\":7,\"c\":\"y\",\"d\":true}")).isEmpty();
        assertThat(lost(old, "{\"a\":[[\"1\"]],\"c\":\"x\"}")).containsExactly("/a[][] number", "/b");
    }

    private int run(List<String> words, ByteArrayOutputStream out) throws IOException {
        PrintStream err = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
        Terminal terminal = new Terminal(err, false);
        if (words.contains("^C")) {
            terminal.cancel();
        }
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        List<String> args = words.stream()
                .filter(word -> !word.equals("^C") && !word.equals(">full"))
                .map(word ->
                        word.matches("\\w+\\.[a-z]+") ? folder.resolve(word).toString() : word)
                .toList();
        return Main.run(args, InputStream.nullInputStream(), words.contains(">full") ? closed : out, err, terminal);
    }

    private static Set<String> lost(String recorded, String found) throws IOException {
        Set<String> lost = shape(recorded);
        lost.removeAll(shape(found));
        // How far a run gets in its time depends on the machine.
        lost.removeIf(place -> recorded.contains("\"stopped\":\"time\"") && place.contains("[]"));
        return lost;
    }

    /** Returns each place that has a value, and again with its type unless that is null. */
    private static Set<String> shape(String json) throws IOException {
        Set<String> shape = new TreeSet<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            if (parser.nextToken() != null) {
                collect(parser, "", shape);
            }
        }
        return shape;
    }

    private static void collect(JsonParser parser, String place, Set<String> shape) throws IOException {
        JsonToken token = parser.currentToken();
        shape.add(place);
        if (token.isStructStart()) {
            boolean array = token == JsonToken.START_ARRAY;
            shape.add(place + (array ? " array" : " object"));
            while (!parser.nextToken().isStructEnd()) {
                if (parser.currentToken() != JsonToken.FIELD_NAME) {
                    collect(parser, place + (array ? "[]" : "/" + parser.currentName()), shape);
                }
            }
        } else if (token != JsonToken.VALUE_NULL) {
            shape.add(place + (token.isNumeric() ? " number" : token.isBoolean() ? " boolean" : " string"));
        }
    }
}
