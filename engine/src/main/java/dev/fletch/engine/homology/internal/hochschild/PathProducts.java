package dev.fletch.engine.homology.internal.hochschild;

import dev.fletch.engine.homology.internal.representation.GradedTables;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quotient.internal.PathLayer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The products of the normal paths of an algebra of finite dimension, found on demand. Not thread-safe. */
final class PathProducts {
    final GradedTables tables;
    private final List<PathLayer> paths = new ArrayList<>();
    private final Map<PathLayer.Entry, List<SparseVector>> products = new HashMap<>();
    private final Accumulator sum;

    /** Takes tables with the zero grading. */
    PathProducts(GradedTables tables, Budget budget) {
        this.tables = tables;
        sum = Accumulator.of(tables.algebra().field(), budget);
        for (int v = 0; v < tables.quiver().vertices().size(); v++) {
            paths.add(tables.layer(v, 0, sum));
        }
    }

    int vertices() {
        return paths.size();
    }

    PathLayer from(int vertex) {
        return paths.get(vertex);
    }

    /** Returns the products of a normal path with all those that start at its end. */
    List<SparseVector> of(PathLayer.Entry left) {
        return products.computeIfAbsent(left, key -> {
            PathLayer from = paths.get(left.path.source().index());
            PathLayer right = paths.get(left.target);
            List<SparseVector> row = new ArrayList<>(List.of(sum.unit(left.index())));
            for (int q = 1; q < right.size(); q++) {
                PathLayer.Entry entry = right.get(q);
                SparseVector prefix =
                        row.get(Objects.requireNonNull(entry.parent).index());
                row.add(tables.times(from, prefix, entry.lastArrow(), sum));
            }
            return row;
        });
    }
}
