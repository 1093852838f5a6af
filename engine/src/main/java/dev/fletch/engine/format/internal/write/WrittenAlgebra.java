package dev.fletch.engine.format.internal.write;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A sound declaration, evaluated.
 *
 * @param algebra the path algebra or the G-algebra
 * @param relations the relations that are not zero
 */
record WrittenAlgebra(Algebra algebra, List<Element> relations) {
    private static final int LEAST_BOUND = 20;

    static WrittenAlgebra of(Declaration declaration) {
        List<Element> relations = new ArrayList<>(declaration.ideal().generators());
        relations.removeIf(Element::isZero);
        return new WrittenAlgebra(declaration.ambient(), relations);
    }

    Quiver quiver() {
        return algebra.quiver();
    }

    Field field() {
        return algebra.field();
    }

    List<String> arrowNames() {
        return quiver().arrows().stream().map(Arrow::name).toList();
    }

    /** Returns the generators of the free algebra that this is a quotient of: arrows, and vertices if several. */
    List<String> freeGenerators() {
        List<String> names = new ArrayList<>(arrowNames());
        if (quiver().vertices().size() > 1) {
            quiver().vertices().forEach(vertex -> names.add(vertex.symbol()));
        }
        if (names.isEmpty()) {
            throw new InputException("That system needs at least one generator, but this algebra has none");
        }
        return names;
    }

    /** Returns the rules of a G-algebra as relations, or else those that make a free algebra the path algebra. */
    List<String> structure() {
        List<String> rules = new ArrayList<>();
        if (algebra instanceof PbwAlgebra pbw) {
            List<Element> variables = pbw.ambient().variables();
            for (int j = 0; j < variables.size(); j++) {
                for (int i = 0; i < j; i++) {
                    Element product = variables.get(j).times(variables.get(i));
                    rules.add(variables.get(j) + "*" + variables.get(i) + " - (" + text(product) + ")");
                }
            }
        } else if (quiver().vertices().size() > 1) {
            List<String> vertices =
                    quiver().vertices().stream().map(Vertex::symbol).toList();
            rules.add(String.join(" + ", vertices) + " - 1");
            for (String u : vertices) {
                for (String v : vertices) {
                    rules.add(u + "*" + v + (u.equals(v) ? " - " + u : ""));
                }
            }
            for (Arrow arrow : quiver().arrows()) {
                rules.add(arrow.source().symbol() + "*" + arrow.name() + " - " + arrow.name());
                rules.add(arrow.name() + "*" + arrow.target().symbol() + " - " + arrow.name());
            }
        }
        return rules;
    }

    /** Returns the relations in the path algebra under deglex, after the rules if this is a G-algebra. */
    List<Element> overPaths() {
        PathAlgebra paths = PathAlgebra.of(field(), quiver());
        Stream<Element> rules = algebra instanceof PbwAlgebra
                ? structure().stream().map(rule -> paths.parse(rule.replace(ForeignNames.ONE, "1")))
                : Stream.of();
        return Stream.concat(rules, relations.stream().map(relation -> paths.element(relation.terms())))
                .toList();
    }

    /** Returns the canonical text, but with a free algebra's constant as a multiple of {@link ForeignNames#ONE}. */
    String text(Element f) {
        boolean constant =
                quiver().isFree() && !f.isZero() && f.path(f.size() - 1).length() == 0;
        return constant ? f + "*" + ForeignNames.ONE : f.toString();
    }

    /** Returns a degree for a system that needs a bound. Every relation has to fit under it. */
    int bound(Declaration declaration) {
        int longest =
                Math.max(2, relations.stream().mapToInt(Element::degree).max().orElse(0));
        return Math.max(longest, declaration.maxDegree().orElse(Math.max(LEAST_BOUND, 3 * longest)));
    }

    /** Returns the polynomial whose root generates the field, if it is a simple extension. */
    Optional<String> minimalPolynomial() {
        String name = field().toString();
        int slash = name.indexOf("]/(");
        return slash < 0 ? Optional.empty() : Optional.of(name.substring(slash + "]/(".length(), name.length() - 1));
    }
}
