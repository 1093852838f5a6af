package dev.fletch.engine.module;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.internal.NamedProductTable;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/**
 * An algebra given by a finite basis in which each product is a basis element or zero, under an admissible order. It
 * is a path algebra modulo a 2-nomial ideal (Green 3.8): the vertices are the idempotents of the basis, and the arrows
 * are the other elements that are no product of two such others. Immutable.
 */
public final class MultiplicativeBasis {
    private final Quiver quiver;
    private final Map<String, Path> paths = new HashMap<>();
    private final Map<Path, Optional<Path>> relations = new LinkedHashMap<>();

    private MultiplicativeBasis(NamedProductTable table) {
        List<String> names = table.names();
        Quiver.Builder builder = Quiver.builder();
        table.idempotents().forEach(v -> builder.vertex(names.get(v)));
        List<Integer> arrows = table.indecomposables();
        arrows.forEach(a -> builder.arrow(names.get(a), names.get(table.source(a)), names.get(table.target(a))));
        quiver = builder.build();
        // Each element gets its least path. They are met in ascending order, and so are the tips.
        record Named(int element, Path path) {}
        Queue<Named> open = new ArrayDeque<>();
        quiver.vertices().forEach(vertex -> paths.put(vertex.name(), quiver.path(vertex)));
        for (int a = arrows.size() - 1; a >= 0; a--) {
            paths.put(names.get(arrows.get(a)), quiver.path(a));
            open.add(new Named(arrows.get(a), quiver.path(a)));
        }
        Set<Path> normal = new HashSet<>(paths.values());
        while (!open.isEmpty()) {
            Named shorter = open.remove();
            List<Arrow> next = quiver.arrowsFrom(shorter.path().target());
            for (int k = next.size() - 1; k >= 0; k--) {
                Path path = shorter.path().times(quiver.path(next.get(k)));
                int product =
                        table.product(shorter.element(), arrows.get(next.get(k).index()));
                if (product != NamedProductTable.ZERO && paths.putIfAbsent(names.get(product), path) == null) {
                    normal.add(path);
                    open.add(new Named(product, path));
                } else if (normal.contains(path.subpath(1, path.length()))) {
                    relations.put(
                            path,
                            product == NamedProductTable.ZERO
                                    ? Optional.empty()
                                    : Optional.of(path(names.get(product))));
                }
            }
        }
    }

    /** Reads a table within the {@link Limits#standard} limits. */
    public static MultiplicativeBasis of(List<String> basis, List<List<String>> products) {
        return of(basis, products, Limits.standard());
    }

    /**
     * Reads a table, in time cubic in the dimension. The basis is listed greatest first. Entry j of row i names the
     * product of elements i and j, or is {@code "0"}. Vertices and arrows keep their names.
     *
     * @throws InputException with the reason, if the table is malformed or not associative, if the identity is no sum
     *     of orthogonal idempotents of the basis, or if the order is not admissible
     * @throws StoppedException at a limit
     */
    public static MultiplicativeBasis of(List<String> basis, List<List<String>> products, Limits limits) {
        return new MultiplicativeBasis(new NamedProductTable(basis, products, Budget.start(limits)));
    }

    /** Returns the quiver. */
    public Quiver quiver() {
        return quiver;
    }

    /** Returns the algebra over a field. The relations are its reduced Gröbner basis under {@code deglex}. */
    public Presentation presentation(Field field) {
        PathAlgebra algebra = PathAlgebra.of(field, quiver);
        List<Element> elements = new ArrayList<>();
        relations.forEach((tip, rest) -> elements.add(
                algebra.element(tip).minus(rest.map(algebra::element).orElse(algebra.zero()))));
        return Presentation.of(algebra, elements);
    }

    /** Returns the normal path that stands for a basis element; throws {@link InputException} if there is none. */
    public Path path(String name) {
        Path path = paths.get(name);
        if (path == null) {
            throw new InputException(name + " is not in the basis");
        }
        return path;
    }
}
