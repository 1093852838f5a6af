package dev.fletch.cli;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.PathAlgebra;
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
        if (SubmoduleOptions.choice(arguments).equals("both") && arguments.has(Option.ELEMENT)) {
            throw new UsageException("--side both gives the syzygies of the basis of the relations, and takes no -e");
        }
    }

    @Override
    public void run(Job job) throws IOException {
        job.report().data("syzygies", List.of());
        if (SubmoduleOptions.isBoth(job)) {
            if (!(job.declaration().ambient() instanceof PathAlgebra)) {
                throw new InputException("Syzygies in a G-algebra need --side left or --side right");
            }
            List<TwoSidedSyzygy> found = SubmoduleOptions.noted(job, TwoSidedSyzygy.of(job.completion(), job.limits()));
            job.report().put("basis", "Basis (r0, r1, ...)", job.completion().elements());
            job.report()
                    .data(
                            "syzygies",
                            found.stream()
                                    .map(syzygy -> ProveCommand.triples(
                                            syzygy.identity().summands()))
                                    .toList());
            job.report().show("Syzygies", found);
        } else {
            SubmoduleOptions.putRows(
                    job,
                    "syzygies",
                    "Syzygies",
                    SubmoduleOptions.noted(
                            job, SubmoduleOptions.submodule(job, "").syzygies(job.limits())));
        }
    }
}
