package dev.fletch.engine.map.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Sorts paths into those whose images are independent, and those that give a member of the kernel.
 *
 * @param <T> the type of the images
 */
public final class KernelAndImage<T> {
    private final Algebra source;
    private final Accumulator sum;
    private final Function<T, SparseVector> coordinates;
    private final Echelon echelon = Echelon.byLastColumn();
    private final PathCoordinates labels = new PathCoordinates();
    private final List<Path> independent = new ArrayList<>();
    private final Map<Path, T> images = new HashMap<>();
    private final Set<Element> kernel = new LinkedHashSet<>();

    private KernelAndImage(Substitution<T> map) {
        source = map.source();
        sum = Accumulator.of(source.field(), Budget.current());
        coordinates = map.codomain().coordinates(sum);
    }

    /**
     * Walks through the paths by length, and extends only independent ones, as the algorithm of Faugère, Gianni, Lazard
     * and Mora does. So the work depends only on the image's dimension, and the {@link #kernel} generates an ideal.
     */
    public static <T> KernelAndImage<T> byGenerators(Substitution<T> map) {
        if (!Presentations.isFinite(map.source()) && !map.codomain().isFinite()) {
            throw new InputException("The kernel and the image need a source or a target of finite dimension");
        }
        KernelAndImage<T> found = new KernelAndImage<>(map);
        Quiver quiver = map.source().quiver();
        for (Vertex vertex : quiver.vertices()) {
            found.add(quiver.path(vertex), map.vertices().get(vertex.index()));
        }
        for (int next = 0; next < found.independent.size(); next++) {
            Path path = found.independent.get(next);
            for (Arrow arrow : quiver.arrowsFrom(path.target())) {
                Path longer = path.times(quiver.path(arrow));
                Budget.current().spend(1 + longer.length() / 16);
                // Any other path is a multiple of one that gave a member of the kernel.
                if (found.images.containsKey(longer.subpath(1, longer.length()))) {
                    found.add(
                            longer,
                            map.product(found.imageOf(path), map.arrows().get(arrow.index())));
                }
            }
        }
        return found;
    }

    /** Walks through the source's normal words, so that the {@link #kernel} is a basis over the field. */
    public static <T> KernelAndImage<T> byBasis(Substitution<T> map) {
        if (!Presentations.isFinite(map.source())) {
            throw new InputException("A basis of the kernel needs a source of finite dimension");
        }
        KernelAndImage<T> found = new KernelAndImage<>(map);
        for (Iterator<Path> words = Presentations.basis(map.source()).iterator(); words.hasNext(); ) {
            Path word = words.next();
            found.add(word, map.apply(map.source().element(word)));
        }
        return found;
    }

    private void add(Path path, T image) {
        SparseVector relation = echelon.addOrRelate(labels.column(path), coordinates.apply(image), sum);
        if (relation.isZero()) {
            independent.add(path);
            images.put(path, image);
        } else {
            kernel.add(labels.element(relation, source).monic());
        }
    }

    private T imageOf(Path path) {
        return Objects.requireNonNull(images.get(path));
    }

    /** Returns the nonzero members of the kernel that were found. */
    public List<Element> kernel() {
        return kernel.stream().filter(f -> !f.isZero()).toList();
    }

    /** Returns a basis of the image. */
    public List<T> image() {
        return independent.stream().map(this::imageOf).toList();
    }
}
