package dev.fletch.engine.representation.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Writes a basic algebra as a quiver with admissible relations. The algebra is given by a basis of its radical between
 * each two vertices, and has the ground field at each.
 *
 * @param <T> an element from one vertex to another
 */
public abstract class GabrielQuiver<T> {
    final Accumulator sum;
    private final List<T> arrows = new ArrayList<>();

    GabrielQuiver(Accumulator sum) {
        this.sum = sum;
    }

    abstract List<T> radical(int from, int to);

    abstract T times(T first, T second);

    /** Returns coordinates of an element, which are linear between each two vertices. */
    abstract SparseVector coordinates(T element);

    /** Returns the element of each arrow of the last {@link #present presentation}. */
    public List<T> arrows() {
        return arrows;
    }

    /** Returns the presentation on vertices with these names. The arrows are numbered, after a letter. */
    public Presentation present(List<String> vertices) {
        Quiver.Builder builder = Quiver.builder();
        vertices.forEach(builder::vertex);
        String letter = "a";
        while (isTaken(letter, vertices)
                || isTaken(letter, sum.field().parameters().keySet())) {
            letter += "a";
        }
        arrows.clear();
        for (int from = 0; from < vertices.size(); from++) {
            for (int to = 0; to < vertices.size(); to++) {
                Echelon square = square(from, to, vertices.size());
                for (T element : radical(from, to)) {
                    if (!square.add(coordinates(element), sum).isZero()) {
                        arrows.add(element);
                        builder.arrow(letter + arrows.size(), vertices.get(from), vertices.get(to));
                    }
                }
            }
        }
        PathAlgebra algebra = PathAlgebra.of(sum.field(), builder.build());
        return Presentation.of(algebra, relations(algebra));
    }

    private static boolean isTaken(String letter, Collection<String> names) {
        return names.stream().anyMatch(name -> name.matches(letter + "\\d+"));
    }

    private Echelon square(int from, int to, int count) {
        Echelon span = Echelon.byLastColumn();
        int whole = radical(from, to).size();
        for (int middle = 0; middle < count && span.rank() < whole; middle++) {
            for (T first : radical(from, middle)) {
                for (T second : radical(middle, to)) {
                    span.add(coordinates(times(first, second)), sum);
                }
            }
        }
        return span;
    }

    // Paths are taken in ascending order. One that depends on smaller ones, but none of whose parts does, is a tip.
    private List<Element> relations(PathAlgebra algebra) {
        Quiver quiver = algebra.quiver();
        List<Element> relations = new ArrayList<>();
        List<Path> normal = new ArrayList<>();
        Map<Path, T> values = new HashMap<>();
        Map<List<Vertex>, Echelon> spans = new HashMap<>();
        TreeMap<Path, T> open = new TreeMap<>(algebra.order());
        quiver.arrows().forEach(arrow -> open.put(quiver.path(arrow), arrows.get(arrow.index())));
        while (!open.isEmpty()) {
            Map.Entry<Path, T> least = open.pollFirstEntry();
            Path path = least.getKey();
            if (path.length() > 1 && !values.containsKey(path.subpath(1, path.length()))) {
                continue;
            }
            SparseVector relation = spans.computeIfAbsent(
                            List.of(path.source(), path.target()), ends -> Echelon.byLastColumn())
                    .addOrRelate(normal.size(), coordinates(least.getValue()), sum);
            if (relation.isZero()) {
                normal.add(path);
                values.put(path, least.getValue());
                for (Arrow arrow : quiver.arrowsFrom(path.target())) {
                    open.put(path.times(quiver.path(arrow)), times(least.getValue(), arrows.get(arrow.index())));
                }
            } else {
                Map<Path, Scalar> terms = new HashMap<>();
                for (int k = 0; k < relation.size(); k++) {
                    int column = relation.column(k);
                    terms.put(column == normal.size() ? path : normal.get(column), relation.scalar(k, sum.field()));
                }
                relations.add(algebra.element(terms));
            }
        }
        return relations;
    }

    /** Returns the names 1 to {@code count}. */
    public static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }
}
