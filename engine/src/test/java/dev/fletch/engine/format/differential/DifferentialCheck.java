package dev.fletch.engine.format.differential;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Checks that Fletch reads random scripts as Singular or QPA runs them. It needs that system, so it is no part of the
 * build. The arguments are {@code singular} or {@code qpa}, the first seed and the number of scripts. For QPA, the
 * variable GAP_ROOT names a folder with qpa and gbnp under pkg/.
 */
public final class DifferentialCheck {
    private static final int BATCH = 250;
    private static final Pattern ERROR = Pattern.compile("^\\s*(\\? |Error|Syntax error)");

    private DifferentialCheck() {}

    /** Prints each disagreement and the counts, and exits with 1 unless all scripts agree. */
    public static void main(String[] args) throws IOException, InterruptedException {
        boolean qpa = args[0].equals("qpa");
        int first = Integer.parseInt(args[1]);
        int end = first + Integer.parseInt(args[2]);
        int agreed = 0;
        for (int from = first; from < end; from += BATCH) {
            List<RandomScript> scripts = IntStream.range(from, Math.min(end, from + BATCH))
                    .mapToObj(seed -> qpa ? new RandomQpaScript(seed) : (RandomScript) new RandomSingularScript(seed))
                    .toList();
            String[] outputs = run(scripts, qpa).split("@next\n", -1);
            for (int i = 0; i < scripts.size(); i++) {
                try {
                    scripts.get(i)
                            .judge(
                                    scripts.get(i).read(),
                                    report(i + 1 < outputs.length ? outputs[i + 1] : "Error: no output"));
                    agreed++;
                } catch (AssertionError | RuntimeException e) {
                    System.out.println("Seed " + (from + i) + ": " + e + "\n" + scripts.get(i).text);
                }
            }
        }
        System.out.println(agreed + " of " + (end - first) + " scripts agree");
        System.exit(agreed == end - first ? 0 : 1);
    }

    private static String run(List<RandomScript> scripts, boolean qpa) throws IOException, InterruptedException {
        StringBuilder all = new StringBuilder(qpa ? RandomQpaScript.PREAMBLE : RandomSingularScript.PREAMBLE);
        scripts.forEach(script ->
                all.append(qpa ? "Print(\"@next\\n\");\n" : "\"@next\";\n").append(script.withReport()));
        Path input =
                Files.writeString(Files.createTempFile("scripts", ".txt"), all.append(qpa ? "QUIT;\n" : "quit;\n"));
        try {
            List<String> command = qpa
                    ? List.of("gap", "-q", "-l", ";" + System.getenv("GAP_ROOT"))
                    : List.of("Singular", "-q", input.toString());
            Process process = new ProcessBuilder(command)
                    .redirectInput(input.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
            return output;
        } finally {
            Files.delete(input);
        }
    }

    private static Map<String, List<String>> report(String output) {
        Map<String, List<String>> report = new HashMap<>();
        output.lines().forEach(line -> {
            if (ERROR.matcher(line).find()) {
                throw new AssertionError("the system says " + line);
            } else if (line.startsWith("@")) {
                int space = line.indexOf(' ');
                report.computeIfAbsent(line.substring(1, space), key -> new ArrayList<>())
                        .add(line.substring(space + 1));
            }
        });
        return report;
    }
}
