package dev.fletch.cli;

import dev.fletch.engine.algebra.Element;
import java.io.IOException;
import java.util.List;

/** Prints the reduced Gröbner basis. */
final class BasisCommand implements Command {
    @Override
    public String summary() {
        return "Compute the reduced Gröbner basis of the relations or, with --side, of the elements.";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.SIDE, Option.ELEMENT);
    }

    @Override
    public void check(Arguments arguments) {
        if (arguments.has(Option.SIDE)) {
            Sides.check(arguments);
        } else if (arguments.has(Option.ELEMENT)) {
            throw new UsageException("-e needs --side, to say what the elements generate");
        }
    }

    @Override
    public void run(Job job) throws IOException {
        job.report().data("basis", List.of());
        if (job.declaration().isPbw()) {
            new PbwCommands(job).basis();
            return;
        }
        if (job.arguments().has(Option.SIDE)) {
            Sides.basis(job);
            return;
        }
        List<Element> basis = job.completion().elements();
        job.report().put("basis", "Basis (" + basis.size() + (basis.size() == 1 ? " element)" : " elements)"), basis);
    }
}
