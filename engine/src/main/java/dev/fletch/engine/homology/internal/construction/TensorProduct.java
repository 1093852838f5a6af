package dev.fletch.engine.homology.internal.construction;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The tensor product of two presentations, on the product of their quivers. */
public final class TensorProduct {
    private final Quiver left;
    private final Quiver right;
    private final PathAlgebra algebra;

    private TensorProduct(Field field, Quiver left, Quiver right, String suffix) {
        this.left = left;
        this.right = right;
        boolean leftSingle = left.vertices().size() == 1;
        boolean rightSingle = right.vertices().size() == 1;
        QuiverDraft draft = new QuiverDraft(field, left.isFree() && right.isFree());
        for (Vertex u : left.vertices()) {
            for (Vertex v : right.vertices()) {
                draft.vertex(rightSingle ? u.name() : leftSingle ? v.name() : u.symbol() + "_" + v.name());
            }
        }
        for (Arrow a : left.arrows()) {
            for (Vertex v : right.vertices()) {
                String name = rightSingle ? a.name() : a.name() + "_" + v.name();
                draft.arrow(name, vertex(a.source(), v), vertex(a.target(), v));
            }
        }
        for (Vertex u : left.vertices()) {
            for (Arrow b : right.arrows()) {
                String name = (leftSingle ? "" : u.symbol() + "_") + b.name() + suffix;
                draft.arrow(name, vertex(u, b.source()), vertex(u, b.target()));
            }
        }
        algebra = draft.algebra();
    }

    /** Returns the product, in which the names of the second factor's arrows end in {@code suffix}. */
    public static Presentation of(Presentation first, Presentation second, String suffix) {
        Field field = first.algebra().field();
        if (!field.equals(second.algebra().field())) {
            throw new InputException("A tensor product needs one field, but the factors are over " + field + " and "
                    + second.algebra().field());
        }
        return new TensorProduct(
                        field, first.algebra().quiver(), second.algebra().quiver(), suffix)
                .withRelations(first.relations(), second.relations());
    }

    private Presentation withRelations(List<Element> first, List<Element> second) {
        List<Element> relations = new ArrayList<>();
        for (Element relation : first) {
            for (Vertex v : right.vertices()) {
                relations.add(map(relation, path -> pair(path, right.path(v))));
            }
        }
        for (Element relation : second) {
            for (Vertex u : left.vertices()) {
                relations.add(map(relation, path -> pair(left.path(u), path)));
            }
        }
        for (Arrow a : left.arrows()) {
            for (Arrow b : right.arrows()) {
                Path secondFirst =
                        pair(left.path(a.source()), right.path(b)).times(pair(left.path(a), right.path(b.target())));
                relations.add(algebra.element(pair(left.path(a), right.path(b))).minus(algebra.element(secondFirst)));
            }
        }
        return Presentation.of(algebra, relations);
    }

    private Element map(Element f, Function<Path, Path> image) {
        Map<Path, Scalar> terms = new LinkedHashMap<>();
        f.terms().forEach((path, coefficient) -> terms.put(image.apply(path), coefficient));
        return algebra.element(terms);
    }

    // The path that runs along p first, and then along q.
    private Path pair(Path p, Path q) {
        int width = right.vertices().size();
        int[] word = new int[p.length() + q.length()];
        for (int i = 0; i < p.length(); i++) {
            word[i] = p.arrowIndex(i) * width + q.source().index();
        }
        int base = left.arrows().size() * width
                + p.target().index() * right.arrows().size();
        for (int i = 0; i < q.length(); i++) {
            word[p.length() + i] = base + q.arrowIndex(i);
        }
        Quiver quiver = algebra.quiver();
        return word.length > 0
                ? quiver.path(word)
                : quiver.path(quiver.vertices().get(vertex(p.source(), q.source())));
    }

    private int vertex(Vertex u, Vertex v) {
        return u.index() * right.vertices().size() + v.index();
    }
}
