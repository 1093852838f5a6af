package dev.fletch.cli.picture;

import static dev.fletch.cli.picture.Markup.escape;
import static dev.fletch.cli.picture.Markup.format;

import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.format.Drawing;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.quiver.Vertex;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** One HTML page about an algebra: quiver, relations, basis, Hilbert plot, Cartan matrix and automaton. */
public final class HtmlReport {
    private static final int MAX_LIST_CHARACTERS = 2_000_000;
    private static final int MAX_STATES = 60;
    private static final int MAX_CARTAN_ROWS = 200;
    private static final int PLOTTED_IF_INFINITE = 15;
    private static final int MAX_PLOTTED = 400;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; color: #0f172a; background: white;
                   max-width: 56rem; margin: 2rem auto; padding: 0 1rem; }
            h1, td, li { overflow-wrap: anywhere; }
            h2 { border-bottom: 1px solid #e2e8f0; font-size: 1.2rem; margin-top: 2rem; }
            table { border-collapse: collapse; }
            th { text-align: left; font-weight: 600; padding-right: 1.5rem; vertical-align: top; white-space: nowrap; }
            .matrix td, .matrix th { border: 1px solid #e2e8f0; padding: .2rem .7rem; text-align: right;
                                     white-space: nowrap; }
            .zero, li::marker { color: #94a3b8; }
            .scroll { overflow: auto; max-height: 44rem; }
            .warning { background: #fff7ed; border-left: 4px solid #c2410c; padding: .6rem 1rem; }
            ol { font-family: monospace; font-size: 14px; padding-left: 4em; margin: 0; }
            </style>
            """;

    private final StringBuilder out = new StringBuilder(HEAD);
    private final long start = System.nanoTime();
    private final Limits limits;

    private HtmlReport(Limits limits) {
        this.limits = limits;
    }

    /**
     * Returns a page that needs no other file and runs no script. For a partial basis it holds only what is proved.
     * A part that meets a limit is left out, with the reason in its place.
     */
    public static String html(String title, Completion basis, Limits limits) {
        return new HtmlReport(limits).write(title, basis);
    }

    private String write(String title, Completion basis) {
        PathAlgebra algebra = basis.presentation().algebra();
        out.append(format("<title>%1$s</title>\n</head>\n<body>\n<h1>%1$s</h1>\n", escape(title)));
        if (basis instanceof PartialBasis partial) {
            out.append(format("<p class=\"warning\">The basis is partial: %s.</p>\n", escape(partial)));
        }
        out.append("<table>\n");
        fact("Field", algebra.field());
        fact("Order", algebra.order());
        fact("Certified", basis.isCertified() ? "yes" : "no: checked only modulo random primes");
        if (!basis.assumedNonzero().isEmpty()) {
            fact("Assumed nonzero", basis.assumedNonzero());
        }
        if (basis instanceof GroebnerBasis complete) {
            facts(complete.normalPaths());
        } else {
            fact("Dimension", "unknown");
        }
        out.append("</table>\n");
        section("Quiver", () -> picture(Drawing.of(algebra.quiver())));
        section("Relations", () -> list(basis.presentation().relations()));
        section(basis.isComplete() ? "Gröbner basis" : "Partial Gröbner basis", () -> list(basis.elements()));
        section("Normal paths by length", () -> plot(basis));
        if (basis instanceof GroebnerBasis complete) {
            section(
                    "Cartan matrix",
                    () -> cartan(complete.normalPaths(), algebra.quiver().vertices()));
            section("Automaton of normal paths", () -> automaton(complete.normalPaths()));
        }
        return out.append("</body>\n</html>\n").toString();
    }

    private void facts(NormalPaths paths) {
        fact("Dimension", paths.dimension().map(BigInteger::toString).orElse("infinite"));
        if (!paths.isFinite()) {
            OptionalInt growth = paths.growth();
            fact("Growth", growth.isEmpty() ? "exponential" : "polynomial, of degree " + growth.getAsInt());
            fact("Witness", "every power of " + paths.witness().orElseThrow() + " is normal");
        }
        try {
            fact("Hilbert series", paths.hilbertSeries(remaining()));
        } catch (StoppedException e) {
            fact("Hilbert series", "unknown: " + e.stop().description());
        }
    }

    private void fact(String name, Object value) {
        out.append(format("<tr><th>%s</th><td>%s</td></tr>\n", name, escape(value)));
    }

    private void section(String heading, Supplier<String> body) {
        out.append("<h2>").append(heading).append("</h2>\n");
        try {
            out.append(body.get());
        } catch (StoppedException e) {
            out.append(note("Left out, because " + e.stop().description() + "."));
        }
    }

    private Limits remaining() {
        Duration left = limits.timeout().orElse(Duration.ZERO).minusNanos(System.nanoTime() - start);
        return limits.timeout().isEmpty() ? limits : limits.withTimeout(left.isNegative() ? Duration.ZERO : left);
    }

    private String picture(Drawing drawing) {
        // A small picture is quick, and belongs in the report of a run that used up its time.
        Limits allowed = drawing.edges().size() <= ElkLayout.SMALL ? Limits.none() : remaining();
        return Svg.fits(drawing) ? scroll(Svg.of(drawing, allowed)) : note("Too large to draw here.");
    }

    private String automaton(NormalPaths paths) {
        int states = paths.automaton().size();
        if (states == 0 || states > MAX_STATES) {
            return note("It has " + states + " states, and is not drawn here.");
        }
        return note("Each walk from a shaded state spells one normal path. "
                        + (paths.isFinite() ? "No cycle remains." : "The remaining cycles are thick and orange."))
                + picture(Drawing.of(paths.automaton()));
    }

    private static String list(List<Element> elements) {
        StringBuilder items = new StringBuilder();
        int shown = 0;
        while (shown < elements.size() && items.length() < MAX_LIST_CHARACTERS) {
            items.append("<li>").append(escape(elements.get(shown++))).append("</li>\n");
        }
        return (shown < elements.size() ? note("The first " + shown + " of " + elements.size() + ":") : "")
                + (shown == 0 ? note("None.") : scroll("<ol>\n" + items + "</ol>"));
    }

    private String plot(Completion basis) {
        if (basis instanceof PartialBasis partial) {
            List<BigInteger> proved = partial.hilbert(MAX_PLOTTED);
            return proved.isEmpty()
                    ? note("A partial basis proves none of them here.")
                    : scroll(HilbertPlot.of(proved));
        }
        NormalPaths paths = basis.orThrow().normalPaths();
        List<BigInteger> counts = paths.hilbert(paths.isFinite() ? MAX_PLOTTED : PLOTTED_IF_INFINITE, remaining());
        int end = counts.indexOf(BigInteger.ZERO);
        return scroll(HilbertPlot.of(end < 0 ? counts : counts.subList(0, end + 1)));
    }

    private String cartan(NormalPaths paths, List<Vertex> vertices) {
        if (!paths.isFinite()) {
            return note("There is none, since the dimension is infinite.");
        }
        if (vertices.size() > MAX_CARTAN_ROWS) {
            return note("It has " + vertices.size() + " rows, and is not shown here.");
        }
        List<List<BigInteger>> matrix = paths.cartan(remaining()).orElseThrow();
        StringBuilder table = new StringBuilder("<table class=\"matrix\">\n<tr><th>from \\ to</th>");
        vertices.forEach(vertex -> table.append("<th>").append(escape(vertex)).append("</th>"));
        for (Vertex vertex : vertices) {
            table.append("</tr>\n<tr><th>").append(escape(vertex)).append("</th>");
            for (BigInteger entry : matrix.get(vertex.index())) {
                table.append(entry.signum() == 0 ? "<td class=\"zero\">" : "<td>");
                table.append(entry).append("</td>");
            }
        }
        return scroll(table + "</tr>\n</table>");
    }

    private static String note(String text) {
        return "<p>" + escape(text) + "</p>\n";
    }

    private static String scroll(String content) {
        return "<div class=\"scroll\">\n" + content + "</div>\n";
    }
}
