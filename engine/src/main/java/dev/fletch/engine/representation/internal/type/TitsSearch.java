package dev.fletch.engine.representation.internal.type;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a dimension vector on which the Tits form of a covering is not positive. The modules of that dimension then
 * have more parameters than the changes of basis can remove, so there are infinitely many.
 *
 * <p>The covering is that of a grading, and has a point for each vertex and degree. A relation counts only if one of its
 * terms runs within the support. The search adds one point at a time to the vectors of value 1, up to a shift.
 */
final class TitsSearch {
    // A relation that counts for this much keeps the search to supports without any.
    private static final long FORBIDDEN = 1L << 24;

    private final int rank;
    private final Budget budget;
    private final long relationCost;
    // A point is degree * rank + vertex. By vertex: what an arrow adds to a point, also backwards, and the relations.
    private final List<List<Long>> forwards = new ArrayList<>();
    private final List<List<Long>> neighbours = new ArrayList<>();
    private final List<List<List<long[]>>> relations = new ArrayList<>();
    private final Deque<Root> open = new ArrayDeque<>();
    private final Set<Root> seen = new HashSet<>();

    /** A dimension vector, by its ascending points. */
    private static final class Root {
        final long[] points;
        final int[] values;

        Root(long[] points, int[] values) {
            this.points = points;
            this.values = values;
        }

        int at(long point) {
            int index = Arrays.binarySearch(points, point);
            return index < 0 ? 0 : values[index];
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Root that
                    && Arrays.equals(points, that.points)
                    && Arrays.equals(values, that.values);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(points) * 31 + Arrays.hashCode(values);
        }
    }

    /** Prepares the search for an ideal with these generators, which are homogeneous for the weights. */
    TitsSearch(Quiver quiver, List<Element> generators, long[] weights, Budget budget) {
        this(quiver, generators, weights, false, budget);
    }

    /** Prepares a search within the quotients, by vertices and loops, that have no relations. */
    static TitsSearch hereditary(Quiver quiver, List<Element> generators, Budget budget) {
        return new TitsSearch(quiver, generators, new long[quiver.arrows().size()], true, budget);
    }

    private TitsSearch(Quiver quiver, List<Element> generators, long[] weights, boolean hereditary, Budget budget) {
        rank = quiver.vertices().size();
        this.budget = budget;
        relationCost = hereditary ? FORBIDDEN : 1;
        for (int v = 0; v < rank; v++) {
            forwards.add(new ArrayList<>());
            neighbours.add(new ArrayList<>(List.of(0L)));
            relations.add(new ArrayList<>());
            open.add(new Root(new long[] {v}, new int[] {1}));
        }
        long[] steps = new long[weights.length];
        for (Arrow arrow : quiver.arrows()) {
            long step = weights[arrow.index()] * rank
                    + arrow.target().index()
                    - arrow.source().index();
            steps[arrow.index()] = step;
            if (step != 0 || !hereditary) {
                forwards.get(arrow.source().index()).add(step);
                neighbours.get(arrow.source().index()).add(step);
                neighbours.get(arrow.target().index()).add(-step);
            }
        }
        for (Element f : generators) {
            List<long[]> terms = new ArrayList<>();
            for (int t = 0; t < f.size(); t++) {
                long[] visited = new long[f.path(t).length()];
                boolean loop = false;
                for (int i = 0; i < visited.length; i++) {
                    long step = steps[f.path(t).arrowIndex(i)];
                    visited[i] = (i == 0 ? 0 : visited[i - 1]) + step;
                    loop |= step == 0;
                }
                if (!hereditary || !loop) {
                    terms.add(visited);
                }
            }
            relations.get(f.tip().source().index()).add(terms);
        }
    }

    /** Goes on from so many more roots. Returns the dimension at each vertex of a vector that it found, or null. */
    int @Nullable [] advance(long count) {
        for (long done = 0; done < count && !open.isEmpty(); done++) {
            Root root = open.remove();
            Set<Long> tried = new HashSet<>();
            for (long point : root.points) {
                for (long step : neighbours.get(vertex(point))) {
                    if (!tried.add(point + step)) {
                        continue;
                    }
                    Root larger = plus(root, point + step);
                    long value = value(larger);
                    if (value <= 0) {
                        return pushedDown(larger);
                    }
                    if (value == 1 && seen.add(larger)) {
                        open.add(larger);
                    }
                }
            }
        }
        return null;
    }

    private int vertex(long point) {
        return Math.floorMod(point, rank);
    }

    private Root plus(Root root, long point) {
        int index = Arrays.binarySearch(root.points, point);
        if (index >= 0) {
            int[] values = root.values.clone();
            values[index]++;
            return new Root(root.points, values);
        }
        int place = -index - 1;
        long least = Math.min(point, root.points[0]);
        long shift = least - vertex(least);
        long[] points = new long[root.points.length + 1];
        int[] values = new int[points.length];
        for (int i = 0; i < points.length; i++) {
            int old = i < place ? i : i - 1;
            points[i] = Math.subtractExact(i == place ? point : root.points[old], shift);
            values[i] = i == place ? 1 : root.values[old];
        }
        return new Root(points, values);
    }

    private long value(Root x) {
        budget.spend(x.points.length);
        long value = 0;
        for (int i = 0; i < x.points.length; i++) {
            long point = x.points[i];
            long row = x.values[i];
            for (long step : forwards.get(vertex(point))) {
                row -= x.at(point + step);
            }
            for (List<long[]> relation : relations.get(vertex(point))) {
                row += relationCost * end(x, point, relation);
            }
            value += row * x.values[i];
        }
        return value;
    }

    /** Returns the dimension at the end of a relation, or 0 if each of its terms leaves the support. */
    private static int end(Root x, long start, List<long[]> relation) {
        for (long[] term : relation) {
            int dimension = 1;
            for (int i = 0; i < term.length && dimension > 0; i++) {
                dimension = x.at(start + term[i]);
            }
            if (dimension > 0) {
                return dimension;
            }
        }
        return 0;
    }

    private int[] pushedDown(Root root) {
        int[] dimensions = new int[rank];
        for (int i = 0; i < root.points.length; i++) {
            dimensions[vertex(root.points[i])] += root.values[i];
        }
        return dimensions;
    }
}
