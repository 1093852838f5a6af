package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.homology.internal.representation.HomSpaces;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.List;

/** Maps of modules as the vectors of a space: a matrix is its rows, one after another. */
public final class MapVectors {
    private MapVectors() {}

    /** Returns a basis of the maps between two modules. */
    public static List<RowMatrix> hom(Representation from, Representation to, Accumulator sum) {
        List<RowMatrix> maps = new ArrayList<>();
        for (List<SparseVector> rows : HomSpaces.basis(from, to, sum)) {
            maps.add(new RowMatrix(rows, to.dimension()));
        }
        return maps;
    }

    public static SparseVector toVector(RowMatrix map, Accumulator sum) {
        int unused = Accumulator.width((long) map.height() * map.width());
        for (int r = 0; r < map.height(); r++) {
            sum.add(map.rows().get(r), r * map.width());
        }
        return sum.take();
    }

    public static RowMatrix toMatrix(SparseVector map, int height, int width) {
        List<SparseVector> rows = new ArrayList<>(height);
        int first = 0;
        for (int r = 0; r < height; r++) {
            int end = map.entriesBefore((r + 1) * width);
            rows.add(first == end ? SparseVector.zero() : map.slice(first, end, -r * width));
            first = end;
        }
        return new RowMatrix(rows, width);
    }

    /** Returns a combination of maps of one shape, of which there is at least one. */
    public static RowMatrix combination(SparseVector coefficients, List<RowMatrix> maps, Accumulator sum) {
        List<SparseVector> rows = new ArrayList<>();
        for (int r = 0; r < maps.get(0).height(); r++) {
            for (int k = 0; k < coefficients.size(); k++) {
                sum.add(maps.get(coefficients.column(k)).rows().get(r), 0, coefficients, k);
            }
            rows.add(sum.take());
        }
        return new RowMatrix(rows, maps.get(0).width());
    }

    /** Returns several {@link #combination}s. */
    public static List<RowMatrix> combinations(List<SparseVector> coefficients, List<RowMatrix> maps, Accumulator sum) {
        List<RowMatrix> combined = new ArrayList<>();
        for (SparseVector row : coefficients) {
            combined.add(combination(row, maps, sum));
        }
        return combined;
    }
}
