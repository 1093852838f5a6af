package dev.fletch.cli;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.homology.GradedHomology;
import dev.fletch.engine.homology.HomologicalDimension;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.Resolution;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.quiver.Vertex;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Prints the Betti numbers of the simple right modules, and the global dimension. */
final class ResolveCommand implements Command {
    private static final Option LENGTH = Option.value("--length", "N", "Go up to step N; 4 by default.");
    private static final Option GRADED = Option.flag("--graded", "Also give the Betti numbers by degree.");
    private static final int DEFAULT_LENGTH = 4;

    @Override
    public String summary() {
        return "Give the Betti numbers of the simple right modules, and the global dimension.";
    }

    @Override
    public List<Option> options() {
        return List.of(LENGTH, GRADED);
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
        job.report().data("betti", null);
        job.report().data("globalDimension", null);
        if (job.completion() instanceof PartialBasis partial) {
            if (!partial.isHomogeneous() || partial.stop() != Stop.DEGREE) {
                throw new StoppedException(
                        partial.stop(),
                        "The Gröbner basis is not complete, and may be infinite."
                                + (partial.isHomogeneous()
                                        ? " With --max-degree, resolve gives the part up to a degree"
                                        : " Nothing can be resolved without it"));
            }
            upToDegree(job, partial.degree());
            return;
        }
        Homology homology = Homology.of(job.quotient());
        List<RightModule> simples = homology.withLimits(job.limits()).simples();
        if (job.arguments().has(GRADED) && !homology.isGraded()) {
            throw new InputException("--graded needs homogeneous relations");
        }
        BettiReport tables = new BettiReport(job.quotient().quiver());
        try {
            resolve(job, simples, tables);
        } catch (StoppedException e) {
            if (e.stop() == Stop.DEGREE && job.quotient().presentation().isHomogeneous()) {
                upToDegree(job, job.limits().maxDegree().orElseThrow());
                return;
            }
            tables.addTo(job.report());
            throw e;
        }
        tables.addTo(job.report());
        if (simples.isEmpty()) {
            job.report().text("The zero algebra has no simple modules.");
        }
        globalDimension(job, homology);
    }

    // Step by step across the modules, so that a limit leaves the same steps of each.
    private static void resolve(Job job, List<RightModule> simples, BettiReport tables) throws IOException {
        int length = length(job.arguments());
        int reached = -1;
        boolean ended = false;
        try {
            while (reached < length && !ended) {
                ended = true;
                for (RightModule simple : simples) {
                    ended &= simple.resolution()
                            .withLimits(job.limits())
                            .term(reached + 1)
                            .isEmpty();
                }
                reached++;
            }
        } finally {
            // These steps are stored, so reading them needs no time, unless a full heap has dropped them.
            Limits reading = Limits.none().withTimeout(Duration.ofSeconds(1));
            for (int i = 0; reached >= 0 && i < simples.size(); i++) {
                Resolution resolution =
                        simples.get(i).resolution().withLimits(reached == length || ended ? Limits.none() : reading);
                Vertex vertex = resolution.term(0).get(0);
                tables.add(
                        vertex,
                        resolution.betti(reached),
                        job.arguments().has(GRADED) ? resolution.bettiTable(reached) : null);
            }
        }
    }

    private static void upToDegree(Job job, int degree) throws IOException {
        job.report().stopped(Stop.DEGREE);
        job.report().data("degree", degree);
        GradedHomology graded = GradedHomology.of(job.completion(), degree);
        int length = length(job.arguments());
        BettiReport tables =
                new BettiReport(job.declaration().presentation().algebra().quiver());
        for (Vertex vertex : graded.vertices()) {
            GradedHomology limited = graded.withLimits(job.limits());
            tables.add(
                    vertex,
                    limited.betti(vertex, length),
                    job.arguments().has(GRADED) ? limited.bettiTable(vertex, length) : null);
        }
        tables.addTo(job.report());
        job.report().text("Only summands up to degree " + degree + " are counted.");
        job.report().show("Global dimension", null);
    }

    private static void globalDimension(Job job, Homology homology) throws IOException {
        HomologicalDimension dimension = homology.withLimits(job.limits()).globalDimension(length(job.arguments()));
        if (dimension instanceof HomologicalDimension.Infinite infinite) {
            job.report().data("globalDimension", "infinite");
            job.report().data("proof", infinite.proof());
            job.report().show("Global dimension", "infinite, since " + infinite.proof());
        } else {
            job.report()
                    .data(
                            "globalDimension",
                            dimension instanceof HomologicalDimension.Finite finite ? finite.value() : null);
            job.report().show("Global dimension", dimension);
        }
    }
}
