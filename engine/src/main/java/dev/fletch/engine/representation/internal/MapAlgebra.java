package dev.fletch.engine.representation.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.summands.MapVectors;
import java.util.ArrayList;
import java.util.List;

/** The maps between some indecomposables, no two of which are isomorphic, as an algebra with a vertex for each. */
public final class MapAlgebra extends GabrielQuiver<RowMatrix> {
    private final boolean backwards;
    private final List<List<List<RowMatrix>>> radical = new ArrayList<>();

    /**
     * Computes the maps. An element from one vertex to another is a map in that direction, or else {@code backwards}.
     *
     * @throws InputException if a module's endomorphisms have a residue field that is larger than the ground field
     */
    public MapAlgebra(List<Indecomposable> modules, boolean backwards, Accumulator sum) {
        super(sum);
        this.backwards = backwards;
        for (int i = 0; i < modules.size(); i++) {
            Indecomposable from = modules.get(i);
            if (from.residueDegree() > 1) {
                throw new InputException("No quiver with admissible relations over " + sum.field() + " gives this"
                        + " algebra: modulo its radical it has a field of degree " + from.residueDegree()
                        + " as a factor. Work over a field that holds that one");
            }
            radical.add(new ArrayList<>());
            for (int j = 0; j < modules.size(); j++) {
                radical.get(i)
                        .add(
                                i == j
                                        ? from.radical()
                                        : MapVectors.hom(
                                                from.module(), modules.get(j).module(), sum));
            }
        }
    }

    @Override
    List<RowMatrix> radical(int from, int to) {
        return backwards ? radical.get(to).get(from) : radical.get(from).get(to);
    }

    @Override
    RowMatrix times(RowMatrix first, RowMatrix second) {
        return backwards ? second.times(first, sum) : first.times(second, sum);
    }

    @Override
    SparseVector coordinates(RowMatrix map) {
        return MapVectors.toVector(map, sum);
    }
}
