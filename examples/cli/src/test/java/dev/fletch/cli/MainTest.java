package dev.fletch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Progress;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private static final String EXTERIOR =
            "generators: x, y\nrelations: x^2, y^2, x*y + y*x\nelements: (x + y + 1)^2\n";
    private static final String ENDLESS = "generators: x, y\nrelations: x^2 - x*y\n";

    private record Outcome(int status, String out, String err) {}

    private static Outcome run(String input, String... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(List.of(words), stream(input), out, new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void jsonHasOneLineWithTheFields() {
        assertThat(run(EXTERIOR, "basis", "--json", "--certify", "-").out())
                .isEqualTo(
                        "{\"file\":\"-\",\"complete\":true,\"certified\":true,\"basis\":[\"y^2\",\"x*y + y*x\",\"x^2\"]}\n");
        assertThat(run(EXTERIOR, "info", "--json", "-").out())
                .contains("\"dimension\":4,\"growth\":0,\"hilbert\":[1,2,1,0,0,0,0,0,0,0,0,0]", "\"cartan\":[[4]]");
        assertThat(run("generators: α", "info", "--json", "-").out()).contains("\"infinite\"", "\"witness\":\"α\"");
    }

    @Test
    void optionsReplaceWhatTheFileSays() {
        assertThat(run(EXTERIOR, "reduce", "-").out()).startsWith("Normal forms:\n  2*x + 2*y + 1\n");
        assertThat(run(EXTERIOR, "reduce", "--field=GF(2)", "-").out()).startsWith("Normal forms:\n  1\n");
        assertThat(run(EXTERIOR, "reduce", "--json", "--order", "degrightlex", "-e", "-y*x", "-e", "3", "-")
                        .out())
                .contains("[\"x*y\",\"3\"]");
    }

    @ParameterizedTest
    @CsvSource({"-e -h, -h", "--element -e, -e", "--field=Q -e -h, -h", "--element=-h, -h", "--field=Q -e -e*h, -e*h"})
    void anExpressionMayReadLikeAnOption(String options, String form) {
        assertThat(Runs.json(0, "generators: e, h", "reduce " + options)).contains("'normalForms':['" + form + "']");
    }

    @Test
    void aBadFileCostsOnlyItsOwnAnswer(@TempDir Path folder) throws IOException {
        String bad = Files.writeString(folder.resolve("bad.quiver"), "generators: x\nrelations: x*q\n")
                .toString();
        Outcome outcome =
                run(EXTERIOR, "info", "--json", bad, folder.resolve("missing").toString(), folder.toString(), "-");
        List<String> lines = outcome.out().lines().toList();
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(lines).hasSize(4);
        assertThat(lines.get(0)).contains("\"error\":\"Unknown name q", "\"line\":2,\"column\":14");
        assertThat(lines.get(1)).contains("No such file", "\"line\":null");
        assertThat(lines.get(2)).contains("is a folder");
        assertThat(lines.get(3)).contains("\"dimension\":4");
        assertThat(run("", "info", bad).err())
                .startsWith(bad + ":2:14: error: ")
                .endsWith("x*q\n" + " ".repeat(15) + "^\n");
    }

    @Test
    void aSlipInAnElementIsFoundBeforeAnEndlessCompletion() {
        assertThat(run(ENDLESS, "reduce", "--timeout", "0", "-e", "x*q", "-").err())
                .startsWith("-: error: Unknown name q");
    }

    @Test
    void aDegreeLimitIsNoFailureAndAnswersWhatItProves() {
        Outcome outcome = run(ENDLESS, "reduce", "--json", "--max-degree", "3", "-e", "x^2", "-e", "y^9", "-");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out())
                .contains("\"complete\":false", "\"stopped\":\"degree\"", "\"normalForms\":[\"x*y\",null]");
        assertThat(run(ENDLESS, "info", "--json", "--max-degree", "2", "-").out())
                .contains("\"dimension\":null", "[1,2,3]");
    }

    @Test
    void aTimeOutGivesThePartialBasis() {
        // With three terms, no regular basis can end the run first.
        String endless = "generators: x, y\nrelations: x^2 - x*y - y^2\n";
        Outcome outcome = run(endless, "basis", "--json", "--timeout", "0.05", "-");
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out()).contains("\"complete\":false", "\"stopped\":\"time\"", "\"basis\":[");
    }

    @Test
    void cancellingGivesThePartialBasisAndLeavesTheOtherFiles() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(err, false);
        terminal.cancel();
        int status =
                Main.run(List.of("basis", "--timeout", "0", "-", "next.quiver"), stream(ENDLESS), out, err, terminal);
        assertThat(status).isEqualTo(130);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains("Partial: it was cancelled")
                .doesNotContain("next");
    }

    @Test
    void theProgressLineHasDegreeSizePendingAndTime() {
        assertThat(Terminal.progressLine(new Progress(7, 120, 4000, Duration.ZERO), 2_340_000_000L))
                .isEqualTo("degree 7, 120 elements, 4000 pending, 2.3 s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bassis -                 | Did you mean basis?
            info --jsno -            | --jsno
            info --timeout soon -    | seconds
            info --threads 0 -       | --threads
            info --max-degree        | --max-degree
            convert --to maple -     | macaulay2
            reduce -e --json -       | Expected EXPR
            info                     | FILE
            """)
    void aWrongCommandLineIsExplained(String line, String word) {
        Outcome outcome = run(EXTERIOR, line.split(" ", -1));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(word, "--help");
    }

    @ParameterizedTest
    @CsvSource({"generators, 0", "generators, -1", "pbw, 0", "pbw, -1"})
    void aWrongWeightNamesItsArrow(String key, int weight) {
        assertThat(run(key + ": alpha, beta\norder: weighted(1, " + weight + ")", "basis", "--json", "-")
                        .out())
                .containsPattern("\"error\":\"[^\"]*beta");
    }

    @Test
    void convertPrintsNothingButTheFile() {
        String text = "version: 1\nfield: Q(q)\ngenerators: x\nrelations:\n  x/q\n";
        assertThat(run(text, "convert", "-").out()).isEqualTo(text);
    }

    @Test
    void everyCommandHasHelp() {
        for (String name : Commands.NAMES) {
            assertThat(run("", "--help").out()).contains("\n  " + name + " ");
            assertThat(run("", name, "--help").out()).contains("fletch " + name, "--timeout");
        }
        assertThat(run("", "--version").out()).startsWith("fletch ");
    }

    @Property(tries = 150, seed = "2")
    void aPlainCommandLineIsReadAsPicocliReadsIt(@ForAll long seed) {
        List<String> pool = List.of(
                "--json",
                "--timeout",
                "-e",
                "--element",
                "--field",
                "-",
                "a.quiver",
                "@x",
                "5",
                "",
                "x=y",
                "\"q\"",
                "-h",
                "-x*y");
        List<String> words =
                new Random(seed).ints(4, 0, pool.size()).mapToObj(pool::get).toList();
        Command command = new ReduceCommand();
        Arguments plain = Arguments.ofPlain(command, words);
        if (plain != null) {
            Arguments full = new CommandSyntax("reduce", command).parse(words);
            assertThat(plain.files()).isEqualTo(full.files());
            for (Option option : List.of(Option.JSON, Option.TIMEOUT, Option.ELEMENT, Option.FIELD)) {
                assertThat(plain.has(option)).isEqualTo(full.has(option));
                assertThat(plain.all(option)).isEqualTo(full.all(option));
            }
        }
    }
}
