package dev.fletch.cli;

import dev.fletch.engine.homology.Homology;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Prints the dimensions of Hochschild cohomology. */
final class HochschildCommand implements Command {
    private static final Option LENGTH = Option.value("--length", "N", "Go up to HH^N; 2 by default.");
    private static final int DEFAULT_LENGTH = 2;

    @Override
    public String summary() {
        return "Give the dimensions of the Hochschild cohomology HH^0 to HH^N.";
    }

    @Override
    public List<Option> options() {
        return List.of(LENGTH);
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
        List<Integer> dimensions = new ArrayList<>();
        job.report().data("dimensions", List.of());
        Homology.of(job.quotient()).withLimits(job.limits()).hochschild(length(job.arguments()), dimension -> {
            job.report().show("dim HH^" + dimensions.size(), dimension);
            dimensions.add(dimension);
            job.report().data("dimensions", List.copyOf(dimensions));
        });
    }
}
