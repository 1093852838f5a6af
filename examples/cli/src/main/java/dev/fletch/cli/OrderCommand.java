package dev.fletch.cli;

import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.summary.OrderSearch;
import java.io.IOException;
import java.util.List;

/** Prints an order under which the basis is finite. */
final class OrderCommand implements Command {
    @Override
    public String summary() {
        return "Look for an order under which the Gröbner basis is finite, and small.";
    }

    @Override
    public List<Option> options() {
        return List.of();
    }

    @Override
    public void run(Job job) throws IOException {
        SavedBasisOptions.refuseUnused(job.arguments());
        Report report = job.report();
        report.data("order", null);
        GroebnerBasis basis = OrderSearch.finiteBasis(job.declaration().presentation(), job.limits());
        PathAlgebra algebra = basis.presentation().algebra();
        List<String> arrows =
                algebra.quiver().arrows().stream().map(Arrow::name).toList();
        report.certified(basis.isCertified());
        report.put("order", "Order", algebra.order());
        report.data("arrows", arrows);
        report.showBriefly("Arrows, greatest first", String.join(", ", arrows));
        SubmoduleOptions.putBasis(job, basis.elements());
    }
}
