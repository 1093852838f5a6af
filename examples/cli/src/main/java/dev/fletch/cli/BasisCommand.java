package dev.fletch.cli;

import dev.fletch.engine.algebra.Element;
import java.io.IOException;
import java.util.List;

/** Prints the reduced Gröbner basis. */
final class BasisCommand implements Command {
    @Override
    public String summary() {
        return "Compute the reduced Gröbner basis of the relations.";
    }

    @Override
    public void run(Job job) throws IOException {
        job.report().data("basis", List.of());
        List<Element> basis = job.completion().elements();
        job.report().put("basis", "Basis (" + basis.size() + (basis.size() == 1 ? " element)" : " elements)"), basis);
    }
}
