package dev.fletch.engine.homology.internal.hochschild;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.lifting.LiftedMatrices;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The centre of an algebra. */
public final class Centre {
    private Centre() {}

    /** Returns a basis of the central combinations of {@code paths}, which are normal, by ascending tips. */
    public static List<Element> within(QuotientAlgebra algebra, Stream<Path> paths, Accumulator sum) {
        Quiver quiver = algebra.quiver();
        // Commuting with the vertices leaves only cycles.
        List<Path> cycles = new ArrayList<>();
        paths.forEach(path -> {
            sum.budget().spend(1L + path.length());
            if (path.source().equals(path.target())) {
                cycles.add(path);
            }
        });
        cycles.sort(sum.budget().polling(algebra.order()));
        Map<Vertex, List<Arrow>> touching = new HashMap<>();
        for (Arrow arrow : quiver.arrows()) {
            Stream.of(arrow.source(), arrow.target())
                    .distinct()
                    .forEach(end -> touching.computeIfAbsent(end, unused -> new ArrayList<>())
                            .add(arrow));
        }
        Map<Map.Entry<Arrow, Path>, Integer> columns = new HashMap<>();
        List<SparseVector> rows = new ArrayList<>();
        for (Path cycle : cycles) {
            for (Arrow arrow : touching.getOrDefault(cycle.source(), List.of())) {
                sum.budget().check();
                Path a = quiver.path(arrow);
                Element left = a.meets(cycle) ? algebra.element(a.times(cycle)) : algebra.zero();
                Element right = cycle.meets(a) ? algebra.element(cycle.times(a)) : algebra.zero();
                left.minus(right)
                        .terms()
                        .forEach((path, coefficient) -> sum.add(
                                columns.computeIfAbsent(Map.entry(arrow, path), key -> columns.size()), coefficient));
            }
            rows.add(sum.take());
        }
        List<Element> basis = new ArrayList<>();
        for (SparseVector v : LiftedMatrices.kernel(rows, sum)) {
            Map<Path, Scalar> terms = new LinkedHashMap<>();
            for (int k = 0; k < v.size(); k++) {
                terms.put(cycles.get(v.column(k)), v.scalar(k, algebra.field()));
            }
            basis.add(algebra.element(terms));
        }
        return List.copyOf(basis);
    }
}
