package dev.fletch.cli;

import dev.fletch.cli.picture.Svg;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.format.Drawing;
import dev.fletch.engine.groebner.RegularBasis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Draws the quiver, or the automaton of normal paths. */
final class DrawCommand implements Command {
    private static final Option AUTOMATON =
            Option.flag("--automaton", "Draw the automaton of normal paths, with its remaining cycles marked.");
    private static final Option FORMAT =
            Option.value("--to", "FORMAT", "svg or dot. The default is svg, but dot for an output named .dot or .gv.");
    private static final Option OUTPUT = Option.value("--output", "FILE", "Write the picture to this file.");

    @Override
    public String summary() {
        return "Draw the quiver, or the automaton of normal paths, as SVG or DOT.";
    }

    @Override
    public List<Option> options() {
        return List.of(AUTOMATON, FORMAT, OUTPUT);
    }

    @Override
    public void check(Arguments arguments) {
        format(arguments);
        OutputOption.check(arguments, OUTPUT);
    }

    @Override
    public void run(Job job) throws IOException {
        String format = format(job.arguments());
        job.report().data(format, null);
        if (!job.arguments().has(AUTOMATON)) {
            SavedBasisOptions.refuseUnused(job.arguments());
        }
        Path output = job.arguments().has(OUTPUT) ? OutputOption.path(job, OUTPUT) : null;
        Drawing drawing = job.arguments().has(AUTOMATON)
                ? Drawing.of(normalPaths(job).automaton())
                : Drawing.of(job.declaration().presentation().algebra().quiver());
        String picture = format.equals("dot") ? drawing.toDot() : Svg.of(drawing, job.limits());
        job.report().data(format, picture);
        if (output != null) {
            OutputOption.write(job, output, picture);
        } else if (!job.report().isCertified()) {
            job.report().onlyText(picture + comment(format));
        } else {
            job.report().text(picture);
        }
    }

    private static NormalPaths normalPaths(Job job) throws IOException {
        Presentation unused = job.declaration().presentation(); // refuses a G-algebra at once
        RegularBasis regular = job.basisOrRegular().regular().orElse(null);
        return regular != null
                ? regular.normalPaths()
                : job.completion().orThrow().normalPaths();
    }

    // The usual closing note would spoil a picture that is redirected to a file.
    private static String comment(String format) {
        String note = "The basis was checked modulo random primes, and is not certified.";
        return format.equals("dot") ? "// " + note : "<!-- " + note + " -->";
    }

    private static String format(Arguments arguments) {
        if (arguments.has(FORMAT)) {
            return arguments.choice(FORMAT, List.of("svg", "dot"));
        }
        String name = arguments.has(OUTPUT) ? arguments.required(OUTPUT).toLowerCase(Locale.ROOT) : "";
        if (name.matches(".*\\.(png|pdf|jpe?g|gif|e?ps)")) {
            throw new UsageException("Pictures are written as SVG or DOT, so name the output .svg or .dot");
        }
        return name.endsWith(".dot") || name.endsWith(".gv") ? "dot" : "svg";
    }
}
