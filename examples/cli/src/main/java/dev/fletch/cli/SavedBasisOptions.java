package dev.fletch.cli;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.format.BasisFile;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import java.io.IOException;
import java.nio.file.Path;

/** Completion under the options {@code --save}, {@code --load} and {@code --checkpoint}. */
final class SavedBasisOptions {
    private SavedBasisOptions() {}

    static void check(Arguments arguments) {
        OutputOption.check(arguments, Option.SAVE);
        OutputOption.check(arguments, Option.CHECKPOINT);
        if (arguments.has(Option.CHECKPOINT) && (arguments.has(Option.LOAD) || arguments.has(Option.SAVE))) {
            throw new UsageException("--checkpoint both loads and saves, so it takes neither --load nor --save");
        }
    }

    static Completion complete(Job job, Presentation presentation) throws IOException {
        Arguments arguments = job.arguments();
        if (arguments.has(Option.CHECKPOINT)) {
            return BasisFile.complete(OutputOption.path(job, Option.CHECKPOINT), presentation, job.limits());
        }
        // Checked first, so that a mistyped name does not cost a long run.
        Path save = arguments.has(Option.SAVE) ? OutputOption.path(job, Option.SAVE) : null;
        if (save != null) {
            BasisFile.checkWritable(save);
        }
        Completion completion = arguments.has(Option.LOAD)
                ? BasisFile.resume(Job.path(arguments.required(Option.LOAD)), presentation, job.limits())
                : Groebner.complete(presentation, job.limits());
        if (save != null) {
            BasisFile.save(completion, save);
        }
        return completion;
    }

    /** Refuses the options for a job that completed no two-sided basis, since they would have done nothing. */
    static void refuseUnused(Arguments arguments) {
        for (Option option : new Option[] {Option.SAVE, Option.LOAD, Option.CHECKPOINT}) {
            if (arguments.has(option)) {
                throw new InputException(option
                        + " is for the Gröbner basis of a path algebra's relations, which this command does not"
                        + " compute for this file");
            }
        }
    }
}
