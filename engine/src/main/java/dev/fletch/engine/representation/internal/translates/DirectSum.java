package dev.fletch.engine.representation.internal.translates;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.List;

/** A direct sum of modules, which knows where the basis of each summand lies in it. */
public final class DirectSum {
    private final Representation module;
    private final int[][] places;
    private final int[] summands;
    private final int[] indices;

    public DirectSum(Quiver quiver, List<Representation> parts) {
        module = parts.size() == 1 ? parts.get(0) : Representation.sum(quiver, parts);
        places = new int[parts.size()][];
        summands = new int[module.dimension()];
        indices = new int[module.dimension()];
        int[] used = new int[module.dimension()];
        for (int s = 0; s < places.length; s++) {
            places[s] = new int[parts.get(s).dimension()];
            for (int i = 0; i < places[s].length; i++) {
                int start = module.start(parts.get(s).vertexOf(i));
                int place = start + used[start]++;
                places[s][i] = place;
                summands[place] = s;
                indices[place] = i;
            }
        }
    }

    public Representation module() {
        return module;
    }

    /** Returns the summand that a basis vector lies in. */
    int summandOf(int place) {
        return summands[place];
    }

    /** Returns the number of a basis vector within its summand. */
    int indexOf(int place) {
        return indices[place];
    }

    /** Returns a vector of a summand as one of the sum. */
    public SparseVector include(int summand, SparseVector v) {
        return v.renumbered(i -> places[summand][i]);
    }

    /** Returns the map out of the sum that has these images of the basis on each summand. */
    public RowMatrix mapFrom(List<List<SparseVector>> maps, int width) {
        List<SparseVector> rows = new ArrayList<>(summands.length);
        for (int place = 0; place < summands.length; place++) {
            rows.add(maps.get(summands[place]).get(indices[place]));
        }
        return new RowMatrix(rows, width);
    }

    /** Returns the map into the sum, from a module of this dimension, that has these maps to the summands. */
    public RowMatrix mapInto(List<RowMatrix> maps, int height, Accumulator sum) {
        List<SparseVector> rows = new ArrayList<>(height);
        for (int r = 0; r < height; r++) {
            for (int s = 0; s < maps.size(); s++) {
                sum.add(include(s, maps.get(s).rows().get(r)), 0);
            }
            rows.add(sum.take());
        }
        return new RowMatrix(rows, summands.length);
    }
}
