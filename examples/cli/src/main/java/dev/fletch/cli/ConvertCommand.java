package dev.fletch.cli;

import dev.fletch.engine.format.Format;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Writes a file's algebra in another notation. */
final class ConvertCommand implements Command {
    private static final List<String> FORMATS = List.of("quiver", "qpa", "singular", "macaulay2", "latex", "java");
    private static final Option TO =
            Option.value("--to", "FORMAT", "One of " + String.join(", ", FORMATS) + "; quiver by default.");

    @Override
    public String summary() {
        return "Write the algebra as a .quiver file, for another system, in LaTeX or in Java.";
    }

    @Override
    public List<Option> options() {
        return List.of(TO);
    }

    @Override
    public void check(Arguments arguments) {
        Format unused = format(arguments);
    }

    @Override
    public boolean printsFile() {
        return true;
    }

    @Override
    public void run(Job job) throws IOException {
        SavedBasisOptions.refuseUnused(job.arguments());
        String name = job.file().substring(job.file().lastIndexOf('/') + 1);
        int dot = name.lastIndexOf('.');
        String text = format(job.arguments()).write(job.wholeDeclaration(), dot < 0 ? name : name.substring(0, dot));
        job.report().data("text", text);
        job.report().text(text);
    }

    private static Format format(Arguments arguments) {
        return arguments.has(TO)
                ? Format.valueOf(arguments.choice(TO, FORMATS).toUpperCase(Locale.ROOT))
                : Format.QUIVER;
    }
}
