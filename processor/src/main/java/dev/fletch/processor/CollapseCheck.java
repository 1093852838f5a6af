package dev.fletch.processor;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FamilyExpander;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.Reporter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of relations that make the algebra or a vertex zero, where every identity holds for the wrong reason. */
final class CollapseCheck {
    private CollapseCheck() {}

    static void check(AlgebraModel model, Attributes claims, Reporter reporter) {
        Algebra algebra = model.algebra();
        Quiver quiver = algebra.quiver();
        List<Vertex> zero = quiver.vertices().stream()
                .filter(vertex -> algebra.element(quiver.path(vertex)).isZero())
                .toList();
        if (zero.isEmpty() || (claims.has("dimension") && claims.number("dimension") == 0)) {
            return;
        }
        Set<Integer> claimed = claimedZero(algebra, claims);
        List<String> unclaimed = zero.stream()
                .filter(vertex -> !claimed.contains(vertex.index()))
                .map(Vertex::symbol)
                .toList();
        if (unclaimed.isEmpty()) {
            return;
        }
        String message = zero.size() == quiver.vertices().size()
                ? "The relations collapse the algebra to zero: they imply 1 = 0, so every identity holds."
                        + " If that is meant, claim it with @Verify(dimension = 0)"
                : "The relations make the " + (unclaimed.size() == 1 ? "vertex " : "vertices ")
                        + Reporter.brief(String.join(", ", unclaimed)) + " zero, and every path that passes there."
                        + " If that is meant, claim it with @Verify(identities = "
                        + Reporter.quote(unclaimed.stream().map(v -> v + " = 0").collect(Collectors.joining(", ")))
                        + ")";
        reporter.warning(model.declared().place("relations", "preset"), message);
    }

    /** Returns the vertices in the identities that name no arrow, such as {@code u = 0} and {@code 1 = 0}. */
    private static Set<Integer> claimedZero(Algebra algebra, Attributes claims) {
        Quiver.Builder vertices = Quiver.builder();
        algebra.quiver().vertices().forEach(vertex -> vertices.vertex(vertex.name()));
        ExpressionParser parser = new ExpressionParser(
                PathAlgebra.of(algebra.field(), algebra.quiver().isFree() ? Quiver.free() : vertices.build()));
        Set<Integer> claimed = new HashSet<>();
        for (Attributes.Entry entry : claims.entries("identities")) {
            for (DeclarationItem identity : members(entry)) {
                claimed.addAll(verticesOf(identity, parser));
            }
        }
        return claimed;
    }

    private static List<DeclarationItem> members(Attributes.Entry entry) {
        try {
            return new FamilyExpander().members(entry.text());
        } catch (InputException reportedAsAClaim) {
            return List.of();
        }
    }

    private static List<Integer> verticesOf(DeclarationItem identity, ExpressionParser parser) {
        try {
            Element sum = identity.evaluate(parser, true);
            return sum.terms().keySet().stream()
                    .map(path -> path.source().index())
                    .toList();
        } catch (InputException namesAnArrow) {
            return List.of();
        }
    }
}
