package dev.fletch.cli;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.Submodule;
import dev.fletch.engine.quiver.Arrow;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Prints the relations, or the members of a submodule, that are free of some arrows. */
final class EliminateCommand implements Command {
    private static final Option ARROWS =
            Option.repeated("--arrows", "NAMES", "The arrows to eliminate, separated by commas. Required.");

    @Override
    public String summary() {
        return "Eliminate arrows from the relations or, with --side, from what the elements generate.";
    }

    @Override
    public List<Option> options() {
        return List.of(ARROWS, Option.SIDE, Option.ELEMENT);
    }

    @Override
    public void check(Arguments arguments) {
        arguments.required(ARROWS);
        if (arguments.has(Option.SIDE)) {
            Sides.check(arguments);
        } else if (arguments.has(Option.ELEMENT)) {
            throw new UsageException("-e needs --side, to say what the elements generate");
        }
    }

    @Override
    public void run(Job job) throws IOException {
        List<String> arrows = job.arguments().all(ARROWS).stream()
                .flatMap(names -> Stream.of(names.split(",", -1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        job.report().data("basis", List.of());
        if (job.declaration().isPbw()) {
            new PbwCommands(job).eliminate(arrows);
            return;
        }
        if (Sides.isBoth(job)) {
            Ideal ideal = Ideal.of(job.declaration().presentation());
            if (job.arguments().has(Option.SIDE)) {
                ideal = ideal.plus(Ideal.of(ideal.algebra(), job.elements(ideal.algebra())));
            }
            Presentation smaller = Sides.noted(job, ideal.eliminate(arrows, job.limits()));
            putArrows(job, smaller.algebra());
            Sides.putBasis(job, smaller.relations());
        } else {
            Submodule smaller = Sides.noted(job, Sides.submodule(job, "").eliminate(arrows, job.limits()));
            putArrows(job, smaller.algebra());
            Sides.putBasis(job, smaller.generators(), job.declaration().hasRows(""));
        }
    }

    private static void putArrows(Job job, Algebra algebra) {
        List<String> names = algebra.quiver().arrows().stream().map(Arrow::name).toList();
        job.report().data("arrows", names);
        job.report().show("Arrows left", names.isEmpty() ? "none" : String.join(", ", names));
    }
}
