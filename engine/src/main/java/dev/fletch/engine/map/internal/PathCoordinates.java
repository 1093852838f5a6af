package dev.fletch.engine.map.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers paths as it meets them, so that elements of an algebra of any dimension become vectors. */
public final class PathCoordinates {
    private final Map<Path, Integer> columns = new HashMap<>();
    private final List<Path> paths = new ArrayList<>();

    /** Returns the column of a path, which is the next one if the path is new. */
    public int column(Path path) {
        return columns.computeIfAbsent(path, key -> {
            paths.add(key);
            return paths.size() - 1;
        });
    }

    /** Returns an element as a vector. */
    public SparseVector vector(Element f, Accumulator sum) {
        for (int term = 0; term < f.size(); term++) {
            sum.add(column(f.path(term)), f.coefficient(term));
        }
        return sum.take();
    }

    /** Returns the element that a vector stands for. */
    public Element element(SparseVector vector, Algebra algebra) {
        Map<Path, Scalar> terms = new HashMap<>();
        for (int entry = 0; entry < vector.size(); entry++) {
            terms.put(paths.get(vector.column(entry)), vector.scalar(entry, algebra.field()));
        }
        return algebra.element(terms);
    }
}
