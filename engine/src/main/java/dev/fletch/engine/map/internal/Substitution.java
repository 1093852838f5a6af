package dev.fletch.engine.map.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A map, as the images of the vertices and the arrows. The work is charged to the current budget.
 *
 * @param <T> the type of the images
 */
public record Substitution<T>(
        Algebra source, Codomain<T> codomain, List<T> vertices, List<T> arrows, boolean reverses) {
    /** Returns the image of the product of two elements, given theirs. */
    T product(T left, T right) {
        return reverses ? codomain.times(right, left) : codomain.times(left, right);
    }

    /** Returns the image of an element; throws {@link IllegalArgumentException} unless it lies in the source. */
    public T applyChecked(Element f) {
        if (!f.algebra().equals(source)) {
            throw new IllegalArgumentException("The element " + Excerpts.brief(f.toString())
                    + " belongs to another algebra than the map's source; Algebra.image moves it there");
        }
        return apply(f);
    }

    /** Returns the image of any combination of the source's paths. Paths share the products of common prefixes. */
    public T apply(Element f) {
        List<Scalar> coefficients = new ArrayList<>();
        List<T> images = new ArrayList<>();
        TreeMap<int[], Scalar> words = new TreeMap<>(Arrays::compare);
        for (int term = 0; term < f.size(); term++) {
            Path path = f.path(term);
            if (path.length() > 0) {
                words.put(path.arrowIndices(), f.coefficient(term));
            } else {
                coefficients.add(f.coefficient(term));
                images.add(vertices.get(path.source().index()));
            }
        }
        List<T> prefixes = new ArrayList<>();
        words.forEach((word, coefficient) -> {
            int[] next = words.higherKey(word);
            coefficients.add(coefficient);
            images.add(image(word, prefixes, next == null ? 0 : Arrays.mismatch(word, next)));
        });
        return codomain.combination(coefficients, images);
    }

    /** Goes on from the images of a word's first prefixes, and leaves those of the first {@code kept}. */
    private T image(int[] word, List<T> prefixes, int kept) {
        if (prefixes.isEmpty()) {
            prefixes.add(arrows.get(word[0]));
        }
        T image = prefixes.get(prefixes.size() - 1);
        for (int at = prefixes.size(); at < word.length; at++) {
            image = product(image, arrows.get(word[at]));
            if (at < kept) {
                prefixes.add(image);
            }
        }
        prefixes.subList(kept, prefixes.size()).clear();
        return image;
    }

    /** Returns this after a map into its source. */
    public Substitution<T> after(Substitution<Element> first) {
        if (!first.codomain.equals(new AlgebraCodomain(source))) {
            throw new IllegalArgumentException("The first map's target is not the second map's source");
        }
        return new Substitution<>(
                first.source,
                codomain,
                first.vertices.stream().map(this::apply).toList(),
                first.arrows.stream().map(this::apply).toList(),
                first.reverses != reverses);
    }

    /** Returns the images by name, in a form of the caller's choice: of the vertices, if they have names, and the arrows. */
    public <R> Map<String, R> byName(Function<T, R> form) {
        Quiver quiver = source.quiver();
        Map<String, R> images = new LinkedHashMap<>();
        if (!quiver.isFree()) {
            quiver.vertices().forEach(vertex -> images.put(vertex.symbol(), form.apply(vertices.get(vertex.index()))));
        }
        quiver.arrows().forEach(arrow -> images.put(arrow.name(), form.apply(arrows.get(arrow.index()))));
        return images;
    }

    /** Returns the images as text that reads back. */
    @Override
    public String toString() {
        return byName(codomain::text).entrySet().stream()
                .map(image -> image.getKey() + " -> " + image.getValue())
                .collect(Collectors.joining(", "));
    }
}
