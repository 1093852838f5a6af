package dev.fletch.engine.format;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the key {@code invertible} means: an arrow {@code a^-1} just above {@code a}, and two relations. */
final class InvertibleArrows {
    private InvertibleArrows() {}

    /** Returns the quiver with an inverse for each arrow of these names. */
    static Quiver adjoin(Quiver quiver, Set<String> names) {
        List<Arrow> arrows = new ArrayList<>();
        for (Arrow arrow : quiver.arrows()) {
            if (names.contains(arrow.name())) {
                arrows.add(new Arrow(
                        arrows.size(),
                        Names.inverse(arrow.name()),
                        /* source= */ arrow.target(),
                        /* target= */ arrow.source()));
            }
            arrows.add(arrow);
        }
        return withArrows(quiver, arrows);
    }

    private static Quiver withArrows(Quiver quiver, List<Arrow> arrows) {
        if (quiver.isFree()) {
            List<String> names = new ArrayList<>();
            for (Arrow arrow : arrows) {
                names.add(arrow.name());
            }
            return Quiver.free(names);
        }
        Quiver.Builder builder = Quiver.builder();
        for (Vertex vertex : quiver.vertices()) {
            builder.vertex(vertex.name());
        }
        for (Arrow arrow : arrows) {
            builder.arrow(arrow.name(), arrow.source().name(), arrow.target().name());
        }
        return builder.build();
    }

    /** Returns the relations that make every arrow {@code a^-1} the inverse of {@code a}. */
    static List<Element> relations(PathAlgebra algebra) {
        List<Element> relations = new ArrayList<>();
        for (Arrow arrow : algebra.quiver().arrows()) {
            if (Names.isInverse(arrow.name())) {
                relations.addAll(relations(algebra, arrow));
            }
        }
        return relations;
    }

    private static List<Element> relations(PathAlgebra algebra, Arrow inverse) {
        Quiver quiver = algebra.quiver();
        int back = inverse.index();
        return List.of(
                algebra.element(quiver.path(back + 1, back)).minus(algebra.element(quiver.path(inverse.target()))),
                algebra.element(quiver.path(back, back + 1)).minus(algebra.element(quiver.path(inverse.source()))));
    }

    /**
     * Returns the presentation as a declaration can say it: without the relations that {@code invertible} adds. An
     * arrow {@code a^-1} that the key would not bring back, as after an elimination, becomes {@code a_inv}.
     */
    static Presentation declarable(Presentation presentation) {
        PathAlgebra algebra = presentation.algebra();
        Quiver quiver = algebra.quiver();
        Set<Element> given = new HashSet<>(presentation.relations());
        Set<Element> implied = new HashSet<>();
        List<Arrow> arrows = new ArrayList<>();
        for (Arrow arrow : quiver.arrows()) {
            String name = arrow.name();
            if (Names.isInverse(name)) {
                Arrow partner = quiver.inverse(arrow).orElse(arrow);
                if (partner.index() == arrow.index() + 1 && given.containsAll(relations(algebra, arrow))) {
                    implied.addAll(relations(algebra, arrow));
                } else {
                    name = freeName(Names.plain(name), algebra, arrows);
                }
            }
            arrows.add(new Arrow(arrow.index(), name, arrow.source(), arrow.target()));
        }
        PathAlgebra renamed = PathAlgebra.of(algebra.field(), withArrows(quiver, arrows), algebra.order());
        List<Element> relations = new ArrayList<>();
        for (Element relation : presentation.relations()) {
            if (!implied.contains(relation)) {
                relations.add(copy(relation, renamed));
            }
        }
        return Presentation.of(renamed, relations);
    }

    private static String freeName(String wanted, PathAlgebra algebra, List<Arrow> earlier) {
        boolean taken = algebra.quiver().find(wanted).isPresent()
                || algebra.field().parameters().containsKey(wanted)
                || earlier.stream().anyMatch(arrow -> arrow.name().equals(wanted));
        return taken ? freeName(wanted + "_", algebra, earlier) : wanted;
    }

    private static Element copy(Element f, PathAlgebra target) {
        Quiver quiver = target.quiver();
        Map<Path, Scalar> terms = new HashMap<>();
        for (int i = 0; i < f.size(); i++) {
            Path path = f.path(i);
            terms.put(
                    path.length() == 0 ? quiver.path(path.source()) : quiver.path(path.arrowIndices()),
                    f.coefficient(i));
        }
        return target.element(terms);
    }
}
