package dev.fletch.engine.module.internal.twosided;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.module.internal.ArrowElimination;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A path algebra with a further loop at each vertex. Their sum t is greater than every path without them. */
final class CentralIdempotent {
    private final PathAlgebra base;
    private final PathAlgebra extended;
    private final int loops;

    CentralIdempotent(PathAlgebra base) {
        this.base = base;
        Quiver quiver = base.quiver();
        loops = quiver.vertices().size();
        List<Arrow> arrows = new ArrayList<>();
        for (Vertex vertex : quiver.vertices()) {
            StringBuilder name = new StringBuilder("t").append(vertex.index());
            while (quiver.find(name.toString()).isPresent()
                    || base.field().parameters().containsKey(name.toString())) {
                name.append('_');
            }
            arrows.add(new Arrow(arrows.size(), name.toString(), vertex, vertex));
        }
        arrows.addAll(quiver.arrows());
        int[][] weights = base.order().weights(quiver);
        int[][] rows = new int[weights.length + 1][arrows.size()];
        Arrays.fill(rows[0], 0, loops, 1);
        for (int r = 0; r < weights.length; r++) {
            System.arraycopy(weights[r], 0, rows[r + 1], loops, weights[r].length);
        }
        extended = PathAlgebra.of(
                base.field(),
                ArrowElimination.withArrows(quiver, arrows),
                ArrowElimination.weighted(base.order(), rows));
    }

    /** Returns the relations that make t central and idempotent, with {@code shared}, t*first and (1 - t)*second. */
    Presentation mix(List<Element> shared, List<Element> first, List<Element> second) {
        Quiver quiver = extended.quiver();
        TermSum sum = new TermSum();
        for (int loop = 0; loop < loops; loop++) {
            sum.add(quiver.path(loop), base.field().one());
        }
        Element t = sum.toElement(extended);
        Element rest = extended.one().minus(t);
        List<Element> relations = new ArrayList<>(List.of(t.times(rest)));
        for (int arrow = loops; arrow < quiver.arrows().size(); arrow++) {
            Element a = extended.element(quiver.path(arrow));
            relations.add(t.times(a).minus(a.times(t)));
        }
        int[] up = IntStream.range(loops, quiver.arrows().size()).toArray();
        shared.forEach(f -> relations.add(ArrowElimination.renumbered(f, up, extended)));
        first.forEach(f -> relations.add(t.times(ArrowElimination.renumbered(f, up, extended))));
        second.forEach(f -> relations.add(rest.times(ArrowElimination.renumbered(f, up, extended))));
        return Presentation.of(extended, relations);
    }

    /** Returns the elements that are free of t, in the original algebra. */
    List<Element> restrict(List<Element> basis) {
        int[] down = IntStream.range(-loops, base.quiver().arrows().size()).toArray();
        return basis.stream()
                .filter(f -> Arrays.stream(f.tip().arrowIndices()).allMatch(arrow -> arrow >= loops))
                .map(f -> ArrowElimination.renumbered(f, down, base))
                .toList();
    }
}
