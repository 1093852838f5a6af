package dev.fletch.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles Java blocks with the processor, and runs them. */
final class JavaSamples {
    private record Compilation(boolean succeeded, String messages, Path classes) {}

    private JavaSamples() {}

    static void run(List<Block> blocks, Shell shell) throws IOException, InterruptedException {
        JavaSource source = new JavaSource(blocks, -1);
        Compilation compilation = compile(source, shell);
        assertThat(compilation.succeeded())
                .withFailMessage(compilation::messages)
                .isTrue();
        Shell.Result result = shell.run(
                "%s -ea -cp '%s:%s' app.SampleMain".formatted(Shell.JAVA, compilation.classes(), Shell.CLASS_PATH));
        assertThat(result.status()).withFailMessage(result::output).isZero();

        Map<Integer, String> values = new HashMap<>();
        String[] pieces = result.output().split(JavaSource.REPORT, -1);
        for (int i = 1; i < pieces.length; i += 2) {
            String[] report = pieces[i].split(" ", 2);
            values.putIfAbsent(Integer.parseInt(report[0]), report[1]);
        }
        List<String> faults = new ArrayList<>();
        for (JavaSource.Claim claim : source.claims()) {
            String value = values.get(claim.line());
            if (value == null || !Shell.matches(claim.value(), value)) {
                faults.add("line %d says %s, but gives %s".formatted(claim.line(), claim.value(), value));
            }
        }
        for (int line : source.refusedLines()) {
            if (compile(new JavaSource(blocks, line), shell).succeeded()) {
                faults.add("line " + line + " compiles");
            }
        }
        assertThat(faults).withFailMessage(() -> String.join("\n", faults)).isEmpty();
    }

    static void refuse(Block block, String message, Shell shell) throws IOException {
        Compilation compilation = compile(new JavaSource(List.of(block), -1), shell);
        assertThat(compilation.succeeded()).as("compiles").isFalse();
        String said = compilation.messages().replaceAll("\\s+", " ");
        assertThat(Shell.matches("..." + message.replaceAll("\\s+", " ") + "...", said))
                .withFailMessage(() -> "javac says: " + compilation.messages())
                .isTrue();
    }

    private static Compilation compile(JavaSource source, Shell shell) throws IOException {
        Path folder = Files.createTempDirectory(shell.folder(), ".java");
        Path file = Files.writeString(folder.resolve("SampleMain.java"), source.text());
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        List<String> options =
                List.of("-cp", Shell.CLASS_PATH, "-processorpath", Shell.CLASS_PATH, "-d", folder.toString());
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            boolean succeeded = javac.getTask(messages, files, null, options, null, files.getJavaFileObjects(file))
                    .call();
            return new Compilation(succeeded, messages.toString(), folder);
        }
    }
}
