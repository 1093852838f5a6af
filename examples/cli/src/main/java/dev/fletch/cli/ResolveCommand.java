package dev.fletch.cli;

import dev.fletch.engine.Stop;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.homology.HomologicalDimension;
import dev.fletch.engine.homology.SimpleResolutions;
import java.io.IOException;
import java.util.List;

/** Prints the Betti numbers of the simple right modules, and the global dimension. */
final class ResolveCommand implements Command {
    private static final Option LENGTH = Option.value("--length", "N", "Go up to step N; 4 by default.");
    private static final Option GRADED = Option.flag("--graded", "Also give the Betti numbers by degree.");
    private static final int DEFAULT_LENGTH = 4;

    @Override
    public String summary() {
        return "Give the Betti numbers of the simple right modules, and the global dimension.";
    }

    @Override
    public List<Option> options() {
        return List.of(LENGTH, GRADED);
    }

    @Override
    public void check(Arguments arguments) {
        length(arguments);
    }

    private static int length(Arguments arguments) {
        return arguments.has(LENGTH) ? arguments.integer(LENGTH, 0) : DEFAULT_LENGTH;
    }

    @Override
    public void run(Job job) throws IOException {
        job.report().data("betti", null);
        job.report().data("globalDimension", null);
        Completion basis = job.completion();
        int length = length(job.arguments());
        SimpleResolutions resolutions = job.arguments().has(GRADED)
                ? SimpleResolutions.graded(basis, length, job.limits())
                : SimpleResolutions.of(basis, length, job.limits());
        Report report = job.report();
        BettiTables.put(resolutions, report);
        resolutions.maxDegree().ifPresent(degree -> {
            report.stopped(Stop.DEGREE);
            report.data("degree", degree);
            report.text("Only summands up to degree " + degree + " are counted.");
        });
        HomologicalDimension dimension = resolutions.orThrow().globalDimension().orElse(null);
        if (resolutions.vertices().isEmpty()) {
            report.text("The zero algebra has no simple modules.");
        }
        if (dimension instanceof HomologicalDimension.Infinite infinite) {
            report.data("globalDimension", "infinite");
            report.data("proof", infinite.proof());
            report.showBriefly("Global dimension", "infinite, since " + infinite.proof());
        } else {
            report.data(
                    "globalDimension", dimension instanceof HomologicalDimension.Finite finite ? finite.value() : null);
            report.show("Global dimension", dimension);
        }
    }
}
