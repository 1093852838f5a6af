package dev.fletch.processor;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.pbw.Commutation;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.RegularAlgebra;
import dev.fletch.engine.quotient.TruncatedAlgebra;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import dev.fletch.processor.source.Reporter;
import java.util.List;
import java.util.function.IntFunction;

/** Describes an algebra at the top of its class. */
final class AlgebraJavadoc {
    private static final int MOST_LINES = 64;

    private AlgebraJavadoc() {}

    static String of(AlgebraModel model) {
        Quiver quiver = model.algebra().quiver();
        StringBuilder out =
                new StringBuilder("An algebra over " + model.algebra().field() + ", " + size(model) + ".\n");
        List<Arrow> arrows = quiver.arrows();
        if (model.isTyped()) {
            list(out, "Vertices", quiver.vertices().size(), quiver.vertices()::get);
            list(out, "Arrows, which compose from left to right", arrows.size(), arrows::get);
        } else {
            list(out, "Generators", arrows.size(), i -> arrows.get(i).name());
        }
        if (model.algebra() instanceof PbwAlgebra algebra) {
            List<Commutation> commutation = algebra.commutation();
            list(out, "The pairs that do not commute", commutation.size(), commutation::get);
        }
        list(out, "Assumed to be nonzero", model.assumed().size(), model.assumed()::get);
        String order = Reporter.brief(model.algebra().order());
        list(
                out,
                "Rules, under " + order,
                model.rules().size(),
                i -> rule(model.rules().get(i)));
        if (model.algebra() instanceof RegularAlgebra regular) {
            list(out, "The rules go on for ever", 1, i -> regular.basis());
        }
        PathNumbering basis = model.coordinates();
        if (basis != null) {
            list(out, "Coordinates", basis.dimension(), i -> i + ": " + basis.path(i));
        }
        return out.toString();
    }

    private static String size(AlgebraModel model) {
        AlgebraModel.Size size = model.size();
        if (size == null) {
            return model.algebra() instanceof TruncatedAlgebra truncated
                    ? "known up to degree " + truncated.basis().degree()
                            + ". A result of a higher degree throws StoppedException"
                    : "of unknown dimension";
        }
        if (size.dimension().isPresent()) {
            return "of dimension " + size.dimension().orElseThrow();
        }
        return "of infinite dimension and "
                + (size.growth().isEmpty()
                        ? "exponential growth"
                        : "growth " + size.growth().getAsInt());
    }

    private static String rule(Element rule) {
        return rule.tip() + " = " + rule.algebra().element(rule.tip()).minus(rule);
    }

    private static void list(StringBuilder out, String title, int count, IntFunction<Object> line) {
        if (count == 0) {
            return;
        }
        out.append("\n<p>").append(title).append(":\n\n<pre>{@code\n");
        for (int i = 0; i < Math.min(count, MOST_LINES); i++) {
            out.append(Reporter.brief(line.apply(i))).append('\n');
        }
        if (count > MOST_LINES) {
            out.append("... and ").append(count - MOST_LINES).append(" more\n");
        }
        out.append("}</pre>\n");
    }
}
