package dev.fletch.engine.map.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Proves that images extend to a map of algebras: they keep the identity, the quiver's own rules, and the relations. */
final class MapProof<T> {
    private static final int MOST_SHOWN = 5;

    private final Substitution<T> map;
    private final Codomain<T> codomain;
    private final Quiver quiver;
    private final Field field;

    MapProof(Substitution<T> map) {
        this.map = map;
        codomain = map.codomain();
        quiver = map.source().quiver();
        field = map.source().field();
    }

    /** Throws {@link InputException} with what fails. */
    void check(Function<Element, String> quote) {
        checkVertices();
        if (quiver.vertices().size() > 1) {
            quiver.arrows().forEach(this::checkEnds);
        }
        List<String> failures = new ArrayList<>();
        for (Element relation : Presentations.relations(map.source())) {
            T image = map.apply(relation);
            if (!codomain.isZero(image)) {
                failures.add("The relation " + quote.apply(relation) + " goes to " + text(image) + ", not to zero");
                if (failures.size() == MOST_SHOWN) {
                    break;
                }
            }
        }
        if (!failures.isEmpty()) {
            throw new InputException(String.join("\n", failures));
        }
    }

    // Idempotents are orthogonal if each is orthogonal to the sum of those before it.
    private void checkVertices() {
        T before = codomain.combination(List.of(), List.of());
        for (Vertex vertex : quiver.vertices()) {
            T image = map.vertices().get(vertex.index());
            String subject = "The vertex " + vertex.symbol() + " goes to ";
            if (!same(codomain.times(image, image), image)) {
                throw new InputException(subject + text(image) + ", which is not its own square");
            }
            if (!codomain.isZero(codomain.times(image, before)) || !codomain.isZero(codomain.times(before, image))) {
                throw new InputException(
                        subject + text(image) + ", whose product with the image of another vertex is not zero");
            }
            before = codomain.combination(Collections.nCopies(2, field.one()), List.of(before, image));
        }
        if (!same(before, codomain.one())) {
            throw new InputException("The images of the vertices add up to " + text(before) + ", not to the identity");
        }
    }

    private void checkEnds(Arrow arrow) {
        T image = map.arrows().get(arrow.index());
        T between = map.product(
                map.product(map.vertices().get(arrow.source().index()), image),
                map.vertices().get(arrow.target().index()));
        if (!same(between, image)) {
            throw new InputException("The arrow " + arrow + " goes to " + text(image) + ", but "
                    + arrow.source().symbol() + "*" + arrow.name() + "*"
                    + arrow.target().symbol()
                    + ", which is the same, goes to " + text(between));
        }
    }

    private boolean same(T left, T right) {
        return codomain.isZero(codomain.combination(List.of(field.one(), field.of(-1)), List.of(left, right)));
    }

    private String text(T value) {
        return Excerpts.brief(codomain.text(value));
    }
}
