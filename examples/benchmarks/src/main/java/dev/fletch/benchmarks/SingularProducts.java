package dev.fletch.benchmarks;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Times one product and its reduction in Singular's free algebra, by Singular's own clock. It is given the finished
 * basis, and only the pairs of terms that meet. It has no vertices, so the terms of length 0 are left out.
 */
final class SingularProducts {
    private static final Duration CAP = Duration.ofSeconds(10);

    private SingularProducts() {}

    /** Returns the time, and its ratio to another, after checking the result. */
    static String describe(Element left, Element right, double otherNanos) throws IOException, InterruptedException {
        Element f = terms(left, path -> path.length() > 0);
        Element g = terms(right, path -> path.length() > 0);
        Peer.Result result = Peer.SINGULAR.run(script(f, g), CAP);
        List<String> lines = result.output().lines().toList();
        int start = lines.indexOf("START");
        if (result.status() == Peer.Status.TIMED_OUT && start > 0) {
            double nanos = result.seconds() * 1e9 - Long.parseLong(lines.get(start - 1)) * 1e6;
            return "> " + GeneratedSuite.time(nanos) + " (> " + GeneratedSuite.ratio(nanos / otherNanos) + ")";
        }
        if (result.status() != Peer.Status.FINISHED) {
            return result.toString();
        }
        if (!f.algebra().parse(lines.get(start + 2)).equals(f.times(g))) {
            throw new IllegalStateException("Singular's product differs");
        }
        double nanos = Long.parseLong(lines.get(start + 1)) * 1e6;
        return GeneratedSuite.time(nanos) + " (" + GeneratedSuite.ratio(nanos / otherNanos) + ")";
    }

    private static String script(Element f, Element g) {
        QuotientAlgebra algebra = (QuotientAlgebra) f.algebra();
        StringBuilder factors = new StringBuilder();
        StringJoiner product = new StringJoiner(" + ");
        for (Vertex vertex : algebra.quiver().vertices()) {
            int v = vertex.index();
            factors.append(
                    "poly left" + v + " = " + terms(f, path -> path.target().equals(vertex)) + ";\n");
            factors.append(
                    "poly right" + v + " = " + terms(g, path -> path.source().equals(vertex)) + ";\n");
            product.add("left" + v + "*right" + v);
        }
        return "system(\"--ticks-per-sec\", 1000); LIB \"freegb.lib\";\nring r = "
                + algebra.field().characteristic() + ", ("
                + algebra.quiver().arrows().stream().map(Arrow::name).collect(Collectors.joining(", "))
                + "), Dp; def R = freeAlgebra(r, " + (f.degree() + g.degree()) + "); setring R; short = 0;\nideal G = "
                + algebra.basis().elements().stream().map(Element::toString).collect(Collectors.joining(", "))
                + "; attrib(G, \"isSB\", 1);\n" + factors
                + "int t = rtimer; t; \"START\"; poly h = reduce(" + product + ", G); rtimer - t; string(h); quit;\n";
    }

    private static Element terms(Element f, Predicate<Path> wanted) {
        Map<Path, Scalar> terms = new LinkedHashMap<>(f.terms());
        terms.keySet().removeIf(wanted.negate());
        return f.algebra().element(terms);
    }
}
