package dev.fletch.engine.homology.internal.representation;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.lifting.LiftedMatrices;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.ColumnBlocks;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Spaces of module maps. A map is the list of the images of a basis. */
public final class HomSpaces {
    private static final int ATTEMPTS = 32;

    private HomSpaces() {}

    /** An entry of the image of a basis vector under an arrow, whose equations start at a column. */
    private record Occurrence(int start, SparseVector image, int entry) {}

    /** Returns the matrix that takes the entries of f to those of f(m*a) - f(m)*a, for all arrows a and basis vectors m. */
    private static List<SparseVector> equations(Representation from, Representation to, Accumulator sum) {
        List<List<Occurrence>> occurrences = new ArrayList<>();
        int[][] starts = new int[from.dimension()][];
        for (int i = 0; i < starts.length; i++) {
            occurrences.add(new ArrayList<>());
            starts[i] = new int[from.arrowsAt(i).size()];
        }
        int width = 0;
        for (int first = 0; first < starts.length; first = from.start(from.vertexOf(first) + 1)) {
            int end = from.start(from.vertexOf(first) + 1);
            for (int place = 0; place < starts[first].length; place++) {
                Arrow arrow = from.arrowsAt(first).get(place);
                int size = to.dimension(arrow.target().index());
                for (int i = first; i < end && size > 0; i++) {
                    SparseVector image = from.image(i, arrow);
                    for (int k = 0; k < image.size(); k++) {
                        occurrences.get(image.column(k)).add(new Occurrence(width, image, k));
                    }
                    sum.budget().poll(image.size());
                    starts[i][place] = width - to.start(arrow.target().index());
                    width = Accumulator.width((long) width + size);
                }
            }
        }
        List<SparseVector> rows = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            int first = to.start(from.vertexOf(i));
            int size = to.dimension(from.vertexOf(i));
            for (int j = 0; j < size; j++) {
                for (int place = 0; place < starts[i].length; place++) {
                    sum.subtract(to.image(first + j, from.arrowsAt(i).get(place)), starts[i][place]);
                }
                for (Occurrence at : occurrences.get(i)) {
                    sum.add(at.start + j, at.image, at.entry);
                }
                rows.add(sum.take());
            }
        }
        return rows;
    }

    /** Returns the dimension of Hom. */
    public static int dimension(Representation from, Representation to, Accumulator sum) {
        List<SparseVector> rows = equations(from, to, sum);
        return rows.size() - LiftedMatrices.rank(rows, sum);
    }

    /** Returns a basis of Hom, by solving f(m*a) = f(m)*a for the entries of f. */
    public static List<List<SparseVector>> basis(Representation from, Representation to, Accumulator sum) {
        ColumnBlocks unknowns = new ColumnBlocks(from.dimension(), i -> to.dimension(from.vertexOf(i)));
        List<SparseVector> rows = equations(from, to, sum);
        List<List<SparseVector>> maps = new ArrayList<>();
        for (SparseVector solution : LiftedMatrices.kernel(rows, sum)) {
            sum.budget().spend(from.dimension());
            List<SparseVector> map = new ArrayList<>(Collections.nCopies(from.dimension(), SparseVector.zero()));
            for (ColumnBlocks.Part part : unknowns.split(solution)) {
                int start = to.start(from.vertexOf(part.block()));
                map.set(part.block(), part.value().shifted(start));
            }
            maps.add(map);
        }
        return maps;
    }

    /** Returns true only if it finds an isomorphism, among some combinations of maps that depend on no seed. */
    public static boolean findIsomorphism(Representation from, Representation to, Accumulator sum) {
        if (!from.hasDimensionsOf(to)) {
            return false;
        }
        List<List<SparseVector>> maps = basis(from, to, sum);
        Random random = new Random(0);
        boolean large = sum.field().characteristic() == 0 || sum.field().characteristic() > 100;
        for (int attempt = 0; attempt < (large ? 2 : ATTEMPTS); attempt++) {
            List<Scalar> factors = maps.stream()
                    .map(map -> sum.field().of(random.nextInt(1000)))
                    .toList();
            List<SparseVector> rows = new ArrayList<>();
            for (int i = 0; i < from.dimension(); i++) {
                for (int m = 0; m < maps.size(); m++) {
                    sum.add(maps.get(m).get(i), 0, factors.get(m));
                }
                rows.add(sum.take());
            }
            if (LiftedMatrices.rank(rows, sum) == from.dimension()) {
                return true;
            }
        }
        return false;
    }
}
