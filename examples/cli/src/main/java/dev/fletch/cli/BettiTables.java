package dev.fletch.cli;

import dev.fletch.cli.internal.Brevity;
import dev.fletch.engine.homology.BettiTable;
import dev.fletch.engine.homology.SimpleResolutions;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reports the Betti numbers of simple modules, as JSON and as tables for people. */
final class BettiTables {
    private static final int SHOWN_OF_MANY = 10;

    private BettiTables() {}

    static void put(SimpleResolutions resolutions, Report report) {
        List<Vertex> simples = resolutions.vertices();
        report.data("betti", simples.stream().map(resolutions::betti).toList());
        report.data("simples", simples.stream().map(Vertex::name).toList());
        List<List<Map<Integer, Integer>>> graded = simples.stream()
                .flatMap(simple -> resolutions.bettiTable(simple).stream())
                .map(BettiTables::byDegree)
                .toList();
        if (!graded.isEmpty()) {
            report.data("graded", graded);
        }
        for (Vertex simple : shown(simples)) {
            report.text("Simple module at " + simple + "\n" + table(resolutions.terms(simple)));
            resolutions
                    .bettiTable(simple)
                    .ifPresent(table -> report.text(
                            "By degree, less the step\n" + table.toString().indent(2)));
        }
        if (simples.size() > Brevity.MOST_ROWS) {
            report.text(leftOut(simples, "simple modules"));
        }
    }

    private static List<Map<Integer, Integer>> byDegree(BettiTable table) {
        List<Map<Integer, Integer>> steps = new ArrayList<>();
        for (int step = 0; step < table.steps(); step++) {
            Map<Integer, Integer> counts = new LinkedHashMap<>();
            for (int degree : table.degrees(step)) {
                counts.put(degree, table.get(step, degree));
            }
            steps.add(counts);
        }
        return steps;
    }

    private static List<Vertex> shown(List<Vertex> all) {
        return all.size() > Brevity.MOST_ROWS ? all.subList(0, SHOWN_OF_MANY) : all;
    }

    private static String leftOut(List<Vertex> all, String what) {
        return "... and " + (all.size() - SHOWN_OF_MANY) + " more " + what + "; --json gives them all";
    }

    // A column for each step, and a row for each projective that occurs.
    private static String table(List<Map<Vertex, Integer>> steps) {
        List<Vertex> projectives = steps.stream()
                .flatMap(step -> step.keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Vertex::index))
                .toList();
        Map<String, List<String>> rows = new LinkedHashMap<>();
        rows.put(
                "step",
                IntStream.range(0, steps.size()).mapToObj(Integer::toString).toList());
        for (Vertex vertex : shown(projectives)) {
            rows.put(
                    "P(" + vertex + ")",
                    steps.stream()
                            .map(step -> step.containsKey(vertex) ? String.valueOf(step.get(vertex)) : ".")
                            .toList());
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
        return out + (projectives.size() > Brevity.MOST_ROWS ? "  " + leftOut(projectives, "projectives") : "");
    }
}
