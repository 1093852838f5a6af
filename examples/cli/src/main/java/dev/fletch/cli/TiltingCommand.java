package dev.fletch.cli;

import dev.fletch.engine.representation.TauTiltingPair;
import dev.fletch.engine.representation.TauTiltingPoset;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the support τ-tilting modules. */
final class TiltingCommand implements Command {
    private static final String FIELD = "supportTauTilting";
    private static final String LABEL = "Support tau-tilting modules";
    private static final Option POSET =
            Option.flag("--poset", "Also list each by its g-vectors, with those directly below it.");

    @Override
    public String summary() {
        return "Count the basic support tau-tilting modules.";
    }

    @Override
    public List<Option> options() {
        return List.of(POSET);
    }

    @Override
    public void run(Job job) throws IOException {
        Report report = job.report();
        RepresentationJobs.unknown(report, FIELD);
        TauTiltingPoset poset = RepresentationJobs.start(job).tauTilting();
        if (poset.count().isPresent()) {
            report.put(FIELD, LABEL, poset.count().getAsInt());
        } else if (poset.proof().isPresent()) {
            report.data(FIELD, "infinite");
            report.data("proof", poset.proof().get());
            report.showBriefly(LABEL, "infinitely many, since " + poset.proof().get());
        } else {
            report.data("atLeast", poset.pairs().size());
            report.show(LABEL, "unknown, at least " + poset.pairs().size());
        }
        if (poset.stop().isPresent()) {
            report.stopped(poset.stop().get());
        }
        if (job.arguments().has(POSET) && poset.count().isPresent()) {
            List<Object> all = new ArrayList<>();
            Map<Object, Object> lines = new LinkedHashMap<>();
            for (TauTiltingPair pair : poset.pairs()) {
                List<Integer> below = poset.below(all.size());
                Map<String, Object> fields = new LinkedHashMap<>();
                fields.put("gVectors", pair.gVectors());
                fields.put("below", below);
                lines.put(all.size(), pair.gVectors() + (below.isEmpty() ? "" : ", above " + below));
                all.add(fields);
            }
            report.data("poset", all);
            report.show("By g-vectors", lines);
        }
    }
}
