package dev.fletch.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Checks the samples and links of the README and the manual. {@code -Dpages=a,b} chooses pages. */
class SamplesTest {
    private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]+\\.[a-z]+|[\\w.-]+/[\\w./-]*)(#[^)]*)?\\)");

    @TestFactory
    List<DynamicTest> theManualTellsTheTruth(@TempDir Path scratch) throws IOException {
        String chosen = System.getProperty("pages", "");
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Repository.files("", ".md")) {
            String name = page.getFileName().toString().replaceFirst("\\.md$", "");
            if (chosen.isEmpty() || List.of(chosen.split(",", -1)).contains(name)) {
                tests.addAll(testsOf(page, new Shell(Files.createTempDirectory(scratch, name))));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static List<DynamicTest> testsOf(Path page, Shell shell) throws IOException {
        String name = Repository.ROOT.relativize(page).toString();
        List<Block> blocks = Block.parse(Repository.read(page));
        List<Block> program = new ArrayList<>();
        List<DynamicTest> tests = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            String where = name + ":" + block.line();
            String file = fileName(block);
            if (!file.isEmpty()) {
                Path path = shell.folder().resolve(file);
                Files.createDirectories(path.getParent());
                Files.writeString(path, block.text());
            } else if (block.language().equals("quiver")) {
                tests.add(dynamicTest(where, () -> checkReadable(block, shell)));
            } else if (block.language().equals("console")) {
                tests.add(dynamicTest(where, () -> checkTranscript(block, shell)));
            } else if (block.language().equals("kotlin")) {
                tests.add(dynamicTest(where, () -> checkExcerpt(block, ".kt")));
            } else if (block.language().equals("java") && block.option().equals("excerpt")) {
                tests.add(dynamicTest(where, () -> checkExcerpt(block, ".java")));
            } else if (block.language().equals("java") && block.option().equals("error")) {
                boolean quoted =
                        i + 1 < blocks.size() && blocks.get(i + 1).language().equals("text");
                String message = quoted ? blocks.get(i + 1).text() : "";
                tests.add(dynamicTest(where, () -> JavaSamples.refuse(block, message, shell)));
            } else if (block.language().equals("java")) {
                program.add(block);
            }
        }
        if (!program.isEmpty()) {
            tests.add(dynamicTest(name + " Java", () -> JavaSamples.run(program, shell)));
        }
        tests.add(dynamicTest(name + " links", () -> checkLinks(page)));
        return tests;
    }

    private static String fileName(Block block) {
        if (block.option().startsWith("file=")) {
            return block.option().substring("file=".length());
        }
        boolean named = block.language().equals("quiver") && block.text().matches("(?s)# \\S+\\.quiver\n.*");
        return named ? block.lines().get(0).substring(2) : "";
    }

    private static void checkReadable(Block block, Shell shell) throws IOException, InterruptedException {
        Files.writeString(shell.folder().resolve("unnamed.quiver"), block.text());
        Shell.Result result = shell.run("./fletch basis --max-degree 4 unnamed.quiver");
        assertThat(result.status()).withFailMessage(result::output).isZero();
    }

    private static void checkTranscript(Block block, Shell shell) throws IOException, InterruptedException {
        String[] exchanges = block.text().split("(?m)^\\$ ", -1);
        assertThat(exchanges[0]).as("text before the first prompt").isBlank();
        for (int i = 1; i < exchanges.length; i++) {
            String[] parts = exchanges[i].split("(?<!\\\\)\n", 2);
            String output = shell.run(parts[0]).output();
            assertThat(Shell.matches(parts[1], output))
                    .withFailMessage(() -> "$ " + parts[0] + "\n" + output + "but the page says\n" + parts[1])
                    .isTrue();
        }
    }

    private static void checkExcerpt(Block block, String ending) {
        String wanted = "..." + significant(block.text()).replaceAll("(?m)^// \\.\\.\\.$", "...") + "...";
        assertThat(Repository.files("", ending).stream()
                        .anyMatch(file -> Shell.matches(wanted, significant(Repository.read(file)))))
                .withFailMessage(() -> "No " + ending + " file holds\n" + block.text())
                .isTrue();
    }

    private static String significant(String code) {
        return code.lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> !line.isEmpty() && !line.startsWith("import "))
                .collect(Collectors.joining("\n"));
    }

    private static void checkLinks(Path page) {
        Set<String> broken = LINK.matcher(Repository.read(page))
                .results()
                .map(link -> link.group(1))
                .filter(target -> !Files.exists(page.resolveSibling(target)))
                .collect(Collectors.toSet());
        assertThat(broken).as("broken links").isEmpty();
    }
}
