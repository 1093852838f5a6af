package dev.fletch.cli;

import dev.fletch.cli.picture.HtmlReport;
import dev.fletch.engine.Limits;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.PartialBasis;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Prints the dimension, growth and Hilbert series of the quotient. */
final class InfoCommand implements Command {
    private static final int LONGEST = 11;
    private static final Option HTML =
            Option.value("--html", "FILE", "Also write a self-contained report to this file.");

    @Override
    public String summary() {
        return "Give the dimension, growth, Hilbert series and Cartan matrix of the quotient.";
    }

    @Override
    public List<Option> options() {
        return List.of(HTML);
    }

    @Override
    public void check(Arguments arguments) {
        OutputOption.check(arguments, HTML);
    }

    @Override
    public void run(Job job) throws IOException {
        Report report = job.report();
        for (String field : List.of("dimension", "growth", "hilbert", "hilbertSeries")) {
            report.data(field, null);
        }
        if (job.arguments().has(HTML)) {
            Path page = OutputOption.path(job, HTML);
            String title = String.valueOf(Job.path(job.file()).getFileName());
            OutputOption.write(job, page, HtmlReport.html(title, job.completion(), job.limits()));
        }
        if (job.declaration().isPbw()) {
            new PbwCommands(job).info(LONGEST);
            return;
        }
        Completion completion = job.completion();
        if (completion instanceof PartialBasis partial) {
            describe(partial, report);
        } else {
            describe(completion.orThrow().normalPaths(), report, job.limits());
        }
    }

    private static void describe(PartialBasis partial, Report report) {
        if (partial.isHomogeneous() && partial.degree() >= 0) {
            // If all normal paths are shorter than what is resolved, nothing can change them any more.
            NormalPaths paths =
                    NormalPaths.avoiding(partial.presentation().algebra().quiver(), partial.tips());
            if (paths.isFinite() && paths.hilbertSeries().numerator().size() <= partial.degree() + 1L) {
                describe(paths, report, Limits.none());
                return;
            }
        }
        report.show("Dimension", null);
        List<BigInteger> proved = partial.hilbert(LONGEST);
        if (!proved.isEmpty()) {
            report.put("hilbert", "Normal paths by length", proved);
        }
    }

    // The series comes last, since it alone can be slow.
    private static void describe(NormalPaths paths, Report report, Limits limits) {
        Optional<BigInteger> dimension = paths.dimension();
        OptionalInt growth = paths.growth();
        report.put("dimension", "Dimension", dimension.isPresent() ? dimension.get() : "infinite");
        report.put("growth", "Growth", growth.isPresent() ? (Object) growth.getAsInt() : "exponential");
        report.put("hilbert", "Normal paths by length", paths.hilbert(LONGEST));
        if (dimension.isPresent()) {
            report.put("cartan", "Cartan matrix", paths.cartan(limits).orElseThrow());
        } else {
            report.put(
                    "witness",
                    "Witness, whose powers are all normal",
                    paths.witness().orElseThrow());
        }
        report.put("hilbertSeries", "Hilbert series", paths.hilbertSeries(limits));
    }
}
