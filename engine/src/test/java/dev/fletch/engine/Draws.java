package dev.fletch.engine;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Small random fields, quivers, orders, paths and elements, drawn from one seed. */
public final class Draws {
    private final SplittableRandom random;

    public Draws(long seed) {
        random = new SplittableRandom(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public Field field() {
        return oneOf(List.of(Fields.Q, Fields.gf(2), Fields.gf(7), Fields.gf(Integer.MAX_VALUE)));
    }

    public Quiver quiver() {
        int arrows = 1 + below(4);
        if (below(4) == 0) {
            return Quiver.free(List.of("x", "y", "z", "t").subList(0, arrows));
        }
        int vertices = 1 + below(3);
        Quiver.Builder builder = Quiver.builder();
        for (int v = 0; v < vertices; v++) {
            builder.vertex(String.valueOf(v));
        }
        for (int a = 0; a < arrows; a++) {
            builder.arrow("a" + a, String.valueOf(below(vertices)), String.valueOf(below(vertices)));
        }
        return builder.build();
    }

    /** Returns rows of small weights, many of them zero, with a positive one for each arrow. */
    public int[][] weights(Quiver quiver) {
        int[][] rows = new int[1 + below(3)][quiver.arrows().size()];
        for (int a = 0; a < rows[0].length; a++) {
            for (int[] row : rows) {
                row[a] = below(2);
            }
            rows[below(rows.length)][a] = 1 + below(3);
        }
        return rows;
    }

    public PathOrder order(Quiver quiver) {
        return oneOf(List.of(
                PathOrder.DEGLEX,
                PathOrder.DEGRIGHTLEX,
                PathOrder.TOTALLEX,
                PathOrder.weighted(weights(quiver)),
                PathOrder.weightedRight(weights(quiver))));
    }

    public PathAlgebra algebra() {
        Quiver quiver = quiver();
        return PathAlgebra.of(field(), quiver, order(quiver));
    }

    public Path path(Quiver quiver, int maxLength) {
        return pathFrom(quiver, oneOf(quiver.vertices()), maxLength);
    }

    public Path pathFrom(Quiver quiver, Vertex source, int maxLength) {
        Path path = quiver.path(source);
        for (int left = below(maxLength + 1); left > 0; left--) {
            List<Arrow> next = quiver.arrowsFrom(path.target());
            if (!next.isEmpty()) {
                path = path.times(quiver.path(oneOf(next)));
            }
        }
        return path;
    }

    public Scalar scalar(Field field) {
        return field.of(below(9) - 4, oneOf(List.of(1, 1, 3, 5)));
    }

    /** Returns up to four terms; the element may be zero, and need not be uniform. */
    public Element element(Algebra algebra, int maxLength) {
        Map<Path, Scalar> terms = new HashMap<>();
        for (int left = 1 + below(4); left > 0; left--) {
            terms.put(path(algebra.quiver(), maxLength), scalar(algebra.field()));
        }
        return algebra.element(terms);
    }

    public List<Element> elements(Algebra algebra, int count, int maxLength) {
        List<Element> elements = new ArrayList<>();
        while (elements.size() < count) {
            elements.add(element(algebra, maxLength));
        }
        return elements;
    }
}
