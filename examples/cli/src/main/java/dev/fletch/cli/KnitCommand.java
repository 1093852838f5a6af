package dev.fletch.cli;

import dev.fletch.cli.internal.Brevity;
import dev.fletch.cli.picture.Svg;
import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.representation.AuslanderReitenQuiver;
import dev.fletch.engine.representation.Representations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds and draws the Auslander–Reiten quiver. */
final class KnitCommand implements Command {
    private static final Option MODULES =
            Option.value("--modules", "N", "In infinite type, knit a part with at least this many modules.");
    private static final Option OUTPUT =
            Option.value("--output", "FILE", "Also draw the quiver, as SVG, in this file.");

    @Override
    public String summary() {
        return "Find the Auslander-Reiten quiver, or prove that the representation type is infinite.";
    }

    @Override
    public List<Option> options() {
        return List.of(MODULES, OUTPUT);
    }

    @Override
    public void check(Arguments arguments) {
        OutputOption.check(arguments, OUTPUT);
        if (arguments.has(MODULES)) {
            arguments.integer(MODULES, 0);
        }
        if (arguments.has(OUTPUT) && arguments.required(OUTPUT).matches("(?i).*\\.(png|pdf|jpe?g|gif|e?ps|dot|gv)")) {
            throw new UsageException("The Auslander-Reiten quiver is drawn as SVG, so name the output .svg");
        }
    }

    @Override
    public void run(Job job) throws IOException {
        Report report = job.report();
        RepresentationJobs.unknown(report, "representationFinite");
        Path picture = job.arguments().has(OUTPUT) ? OutputOption.path(job, OUTPUT) : null;
        Representations representations = RepresentationJobs.start(job);
        AuslanderReitenQuiver quiver = job.arguments().has(MODULES)
                ? representations.knit(job.arguments().integer(MODULES, 0))
                : representations.knit();
        Boolean finite = quiver.representationFinite().orElse(null);
        report.data("representationFinite", finite);
        if (quiver.proof().isPresent()) {
            report.data("proof", quiver.proof().get());
            report.showBriefly(
                    "Representation type", "infinite, since " + quiver.proof().get());
        } else {
            report.show("Representation type", finite == null ? null : "finite");
        }
        boolean whole = finite != null && finite;
        if (whole) {
            report.data("indecomposables", quiver.dimensionVectors());
            report.data("irreducibleMaps", quiver.irreducibleMaps());
        }
        report.show(
                whole ? "Indecomposables" : "Indecomposables in this part",
                quiver.nodes().size());
        report.show(whole ? "Irreducible maps" : "Irreducible maps in this part", quiver.irreducibleMaps());
        describe(quiver.nodes(), job);
        if (quiver.stop().isPresent()) {
            report.stopped(quiver.stop().get());
        }
        if (picture != null) {
            try {
                OutputOption.write(job, picture, Svg.knitting(quiver, representations.withLimits(Limits.none())));
            } catch (InputException e) {
                report.failedWrite(e.reason());
            }
        }
    }

    private static void describe(List<AuslanderReitenQuiver.Node> nodes, Job job) {
        if (job.arguments().has(Option.JSON)) {
            List<Object> all = new ArrayList<>();
            for (AuslanderReitenQuiver.Node node : nodes) {
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                fields.put("dimensions", node.module().dimensionVector());
                fields.put("projective", node.projective().orElse(null));
                fields.put("injective", node.injective().orElse(null));
                fields.put(
                        "translate",
                        node.translate().isPresent() ? node.translate().getAsInt() : null);
                fields.put("successors", node.successors());
                all.add(fields);
            }
            job.report().data("quiver", all);
            return;
        }
        Map<Object, Object> lines = new LinkedHashMap<>();
        for (AuslanderReitenQuiver.Node node : nodes.subList(0, Math.min(nodes.size(), Brevity.MOST_ROWS))) {
            lines.put(
                    lines.size(),
                    Brevity.of(node.module().dimensionVector())
                            + (node.projective().isPresent() ? ", projective" : "")
                            + (node.injective().isPresent() ? ", injective" : "")
                            + (node.translate().isPresent()
                                    ? ", translate " + node.translate().getAsInt()
                                    : "")
                            + (node.successors().isEmpty() ? "" : ", maps to " + node.successors()));
        }
        job.report().show(lines.size() < nodes.size() ? "The first modules; --json gives all" : "Modules", lines);
    }
}
