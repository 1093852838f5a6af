package dev.fletch.cli;

import dev.fletch.engine.homology.BettiTable;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the Betti numbers of simple modules, as JSON and as tables for people. */
final class BettiReport {
    private final Quiver quiver;
    private final List<String> simples = new ArrayList<>();
    private final List<List<List<Integer>>> betti = new ArrayList<>();
    private final List<List<Map<String, Integer>>> graded = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();

    BettiReport(Quiver quiver) {
        this.quiver = quiver;
    }

    void add(Vertex vertex, List<List<Integer>> steps, @Nullable BettiTable table) {
        simples.add(vertex.name());
        betti.add(steps);
        texts.add("Simple module at " + vertex + "\n" + picture(steps));
        if (table != null) {
            List<Map<String, Integer>> byStep = new ArrayList<>();
            for (int n = 0; n < table.steps(); n++) {
                Map<String, Integer> byDegree = new LinkedHashMap<>();
                for (int degree : table.degrees(n)) {
                    byDegree.put(Integer.toString(degree), table.get(n, degree));
                }
                byStep.add(byDegree);
            }
            graded.add(byStep);
            texts.add("By degree, less the step\n" + table.toString().indent(2));
        }
    }

    void addTo(Report report) {
        report.data("betti", betti);
        report.data("simples", simples);
        if (!graded.isEmpty()) {
            report.data("graded", graded);
        }
        texts.forEach(report::text);
    }

    // A column for each step, and a row for each projective that occurs.
    private String picture(List<List<Integer>> steps) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        rows.put(
                "step",
                IntStream.range(0, steps.size()).mapToObj(Integer::toString).toList());
        for (Vertex vertex : quiver.vertices()) {
            List<Integer> counts =
                    steps.stream().map(step -> step.get(vertex.index())).toList();
            if (counts.stream().anyMatch(count -> count > 0)) {
                rows.put(
                        "P(" + vertex + ")",
                        counts.stream()
                                .map(count -> count == 0 ? "." : count.toString())
                                .toList());
            }
        }
        int margin = rows.keySet().stream().mapToInt(String::length).max().orElseThrow();
        int[] widths = new int[steps.size()];
        rows.values()
                .forEach(cells -> Arrays.setAll(
                        widths, n -> Math.max(widths[n], cells.get(n).length())));
        StringBuilder out = new StringBuilder();
        rows.forEach((label, cells) -> {
            out.append("  ").append(label).append(" ".repeat(margin - label.length()));
            for (int n = 0; n < widths.length; n++) {
                out.append(" ".repeat(2 + widths[n] - cells.get(n).length())).append(cells.get(n));
            }
            out.append('\n');
        });
        return out.toString();
    }
}
