package dev.fletch.cli;

import dev.fletch.engine.InputException;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.representation.ModuleTable;
import dev.fletch.engine.representation.Representations;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Decomposes and compares the modules of a file. */
final class ModuleCommand implements Command {
    @Override
    public String summary() {
        return "Decompose the file's modules, and give their translates, Hom, Ext and isomorphisms.";
    }

    @Override
    public void run(Job job) throws IOException {
        Report report = job.report();
        List<String> names = job.declaration().moduleNames();
        if (names.isEmpty()) {
            throw new InputException("Expected a module, but the file has none: write 'module M:', then a dimension"
                    + " vector such as [1, 2, 1], then a line such as 'a = [[1, 0]]' for each arrow");
        }
        RepresentationJobs.unknown(report, "modules", "hom", "ext", "isomorphic");
        Representations representations = RepresentationJobs.start(job);
        List<RightModule> modules = List.copyOf(
                job.declaration().modules(representations.homology()).values());
        ModuleTable table = representations.withLimits(job.limits()).table(modules);
        Map<String, Object> described = new LinkedHashMap<>();
        for (ModuleTable.Row row : table.rows()) {
            String name = names.get(described.size());
            described.put(name, fields(row));
            report.show("Module " + name, lines(row));
        }
        report.data("modules", described);
        report.foundNothing(described.isEmpty());
        if (table.hom().isPresent()) {
            RepresentationJobs.put(
                    report,
                    "hom",
                    "Dimension of Hom, from row to column",
                    table.hom().get());
        }
        if (table.ext().isPresent()) {
            RepresentationJobs.put(
                    report, "ext", "Dimension of Ext^1", table.ext().get());
        }
        if (table.isomorphic().isPresent()) {
            report.data("isomorphic", table.isomorphic().get());
            report.show("Isomorphic", classes(names, table.isomorphic().get()));
        }
        if (table.stop().isPresent()) {
            report.stopped(table.stop().get());
        }
    }

    private static Map<String, @Nullable Object> fields(ModuleTable.Row row) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("summands", row.proved() ? row.summands() : null);
        if (!row.proved()) {
            fields.put("unprovedSummands", row.summands());
        }
        fields.put("top", row.top());
        fields.put("socle", row.socle());
        fields.put("syzygy", row.syzygy());
        fields.put("translate", row.translate());
        fields.put("inverseTranslate", row.inverseTranslate());
        if (row.middle().isPresent()) {
            fields.put("middle", row.middle().get());
        }
        return fields;
    }

    private static Map<String, Object> lines(ModuleTable.Row row) {
        Map<String, Object> lines = new LinkedHashMap<>();
        lines.put(row.proved() ? "Summands" : "Summands, not all proved indecomposable", sum(row.summands()));
        lines.put("Top", row.top());
        lines.put("Socle", row.socle());
        lines.put("Syzygy", row.syzygy());
        lines.put("Translate", row.translate());
        lines.put("Inverse translate", row.inverseTranslate());
        if (row.middle().isPresent()) {
            lines.put("Middle of the almost split sequence", sum(row.middle().get()));
        }
        return lines;
    }

    private static String sum(List<List<Integer>> vectors) {
        StringJoiner text = new StringJoiner(" + ").setEmptyValue("none");
        int first = 0;
        while (first < vectors.size()) {
            int end = vectors.lastIndexOf(vectors.get(first)) + 1;
            text.add((end - first == 1 ? "" : (end - first) + "*") + vectors.get(first));
            first = end;
        }
        return text.toString();
    }

    private static List<String> classes(List<String> names, List<List<Boolean>> isomorphic) {
        List<String> classes = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            List<Boolean> row = isomorphic.get(i);
            if (row.indexOf(true) == i && row.lastIndexOf(true) > i) {
                StringJoiner members = new StringJoiner(", ");
                for (int j = i; j < names.size(); j++) {
                    if (row.get(j)) {
                        members.add(names.get(j));
                    }
                }
                classes.add(members.toString());
            }
        }
        return classes;
    }
}
