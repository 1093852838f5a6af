package dev.fletch.cli;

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
            SubmoduleOptions.check(arguments);
        } else if (arguments.has(Option.ELEMENT)) {
            throw new UsageException("-e needs --side, to say what the elements generate");
        }
    }

    @Override
    public void run(Job job) throws IOException {
        job.report().data("basis", List.of());
        if (job.arguments().has(Option.SIDE)) {
            SubmoduleOptions.basis(job);
            return;
        }
        SubmoduleOptions.putBasis(job, job.basis().elements());
    }
}
