package dev.fletch.cli;

import dev.fletch.engine.module.TwoSidedSyzygy;
import java.io.IOException;
import java.util.List;

/** Prints generators of the syzygies of the elements, or the two-sided syzygies of the basis. */
final class SyzygiesCommand implements Command {
    @Override
    public String summary() {
        return "Give the left or right syzygies of the elements; with --side both, those of the basis.";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.SIDE, Option.ELEMENT);
    }

    @Override
    public void check(Arguments arguments) {
        if (Sides.choice(arguments).equals("both") && arguments.has(Option.ELEMENT)) {
            throw new UsageException("--side both gives the syzygies of the basis of the relations, and takes no -e");
        }
    }

    @Override
    public void run(Job job) throws IOException {
        job.report().data("syzygies", List.of());
        if (job.declaration().isPbw()) {
            new PbwCommands(job).syzygies();
            return;
        }
        if (Sides.isBoth(job)) {
            List<TwoSidedSyzygy> found = Sides.noted(job, TwoSidedSyzygy.of(job.completion(), job.limits()));
            job.report().put("basis", "Basis (r0, r1, ...)", job.completion().elements());
            job.report()
                    .data(
                            "syzygies",
                            found.stream()
                                    .map(syzygy -> ProveCommand.triples(syzygy.identity()))
                                    .toList());
            job.report().show("Syzygies", found);
        } else {
            Sides.putRows(
                    job,
                    "syzygies",
                    "Syzygies",
                    Sides.noted(job, Sides.submodule(job, "").syzygies(job.limits())));
        }
    }
}
