package dev.fletch.cli;

import dev.fletch.cli.internal.Brevity;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.representation.Representations;
import java.io.IOException;
import java.util.List;

/** What the commands on representations share. */
final class RepresentationJobs {
    private RepresentationJobs() {}

    /** Returns the representations of the file's algebra, and says so if the answers will be about its basic algebra. */
    static Representations start(Job job) throws IOException {
        QuotientAlgebra algebra = job.quotient();
        Representations given = Representations.of(algebra).withLimits(job.limits());
        QuotientAlgebra basic = given.basic().homology().algebra();
        if (!basic.equals(algebra)) {
            String text = Declaration.of(basic.presentation()).toString();
            job.report().data("basicAlgebra", text);
            job.report()
                    .text("The ideal is not admissible, so the answers are for the basic algebra:\n"
                            + Brevity.of(text.substring(text.indexOf('\n') + 1)).indent(2));
        }
        return given.withLimits(job.limits());
    }

    /** Gives fields that stay null unless the command gets to them. */
    static void unknown(Report report, String... fields) {
        for (String field : fields) {
            report.data(field, null);
        }
    }

    /** Gives a property: as a Boolean to the JSON, and as a word to people. */
    static void put(Report report, String field, String label, boolean value) {
        report.data(field, value);
        report.show(label, value ? "yes" : "no");
    }

    /** Gives a list, which people see only if it is short. */
    static void put(Report report, String field, String label, List<?> rows) {
        report.data(field, rows);
        report.show(
                label, rows.size() > Brevity.MOST_ROWS ? rows.size() + " rows, not shown; --json gives them" : rows);
    }
}
