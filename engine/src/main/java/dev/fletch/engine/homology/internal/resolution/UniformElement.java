package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An element of a module that ends at one vertex and has one degree, by its coordinates in that degree. */
public record UniformElement(int vertex, int degree, SparseVector value) {
    /** Returns the projective whose generator this can be the image of. */
    Summand summand() {
        return new Summand(vertex, degree);
    }

    /** Returns an element at the same vertex and in the same degree. */
    UniformElement with(SparseVector other) {
        return new UniformElement(vertex, degree, other);
    }

    static Map<Integer, List<UniformElement>> byDegree(List<UniformElement> elements) {
        Map<Integer, List<UniformElement>> byDegree = new HashMap<>();
        for (UniformElement element : elements) {
            byDegree.computeIfAbsent(element.degree, unused -> new ArrayList<>())
                    .add(element);
        }
        return byDegree;
    }
}
