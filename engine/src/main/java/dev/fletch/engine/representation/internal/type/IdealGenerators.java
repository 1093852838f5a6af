package dev.fletch.engine.representation.internal.type;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import dev.fletch.engine.representation.internal.translates.DirectSum;
import dev.fletch.engine.representation.internal.translates.PathModule;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** What the Tits form needs of an admissible ideal: few generators, and a grading. */
final class IdealGenerators {
    private static final int RANDOM_BITS = 16;
    private static final int MAX_WEIGHT_BITS = 28;

    private IdealGenerators() {}

    /** Returns elements of the Gröbner basis that generate the ideal, and of which none can be left out. */
    static List<Element> minimal(BoundQuiver algebra, Accumulator sum) {
        List<Element> all = algebra.algebra().basis().elements();
        if (all.size() < 2) {
            return all;
        }
        // The relations at a vertex, with their first arrows taken off, generate the second syzygy of its simple.
        List<Element> kept = new ArrayList<>();
        for (Vertex vertex : algebra.quiver().vertices()) {
            List<Arrow> arrows = algebra.quiver().arrowsFrom(vertex);
            List<Representation> parts = new ArrayList<>();
            for (Arrow arrow : arrows) {
                parts.add(algebra.projective(arrow.target().index(), sum).module());
            }
            DirectSum first = new DirectSum(algebra.quiver(), parts);
            List<Element> relations = new ArrayList<>();
            List<SparseVector> syzygies = new ArrayList<>();
            for (Element f : all) {
                if (f.tip().source().equals(vertex)) {
                    relations.add(f);
                    syzygies.add(tail(f, algebra, arrows, first, sum));
                }
            }
            Echelon radical = Echelon.byLastColumn();
            Deque<SparseVector> open = new ArrayDeque<>(syzygies);
            while (!open.isEmpty()) {
                SparseVector v = open.remove();
                for (Arrow arrow :
                        v.isZero() ? List.<Arrow>of() : first.module().arrowsAt(v.lastColumn())) {
                    open.add(radical.add(first.module().times(v, arrow, sum), sum));
                }
            }
            for (int r = 0; r < relations.size(); r++) {
                if (!radical.add(syzygies.get(r), sum).isZero()) {
                    kept.add(relations.get(r));
                }
            }
        }
        return kept;
    }

    private static SparseVector tail(
            Element f, BoundQuiver algebra, List<Arrow> arrows, DirectSum first, Accumulator sum) {
        SparseVector total = SparseVector.zero();
        for (int t = 0; t < f.size(); t++) {
            List<Arrow> path = f.path(t).arrows();
            PathModule projective = algebra.projective(path.get(0).target().index(), sum);
            SparseVector v = sum.unit(projective.generator());
            for (Arrow arrow : path.subList(1, path.size())) {
                v = projective.module().times(v, arrow, sum);
            }
            sum.add(total, 0);
            sum.add(first.include(arrows.indexOf(path.get(0)), v), 0, f.coefficient(t));
            total = sum.take();
        }
        return total;
    }

    /**
     * Returns weights of the arrows under which the relations are homogeneous, and which are zero on a spanning forest.
     * They are a seeded choice among all such, and so nearly always tell apart the closed walks that any weights do.
     */
    static long[] grading(Quiver quiver, List<Element> relations, Budget budget) {
        long[] weights = new long[quiver.arrows().size()];
        List<Arrow> free = outsideForest(quiver);
        if (free.isEmpty()) {
            return weights;
        }
        Accumulator sum = Accumulator.of(Fields.Q, budget);
        List<SparseVector> rows = new ArrayList<>();
        for (Arrow arrow : free) {
            int column = 0;
            for (Element f : relations) {
                for (int t = 1; t < f.size(); t++) {
                    int excess = Collections.frequency(f.path(t).arrows(), arrow)
                            - Collections.frequency(f.tip().arrows(), arrow);
                    sum.add(column++, Fields.Q.of(excess));
                }
            }
            rows.add(sum.take());
        }
        Random random = new Random(0);
        for (SparseVector solution : RowMatrix.kernel(rows, sum)) {
            sum.add(solution, 0, Fields.Q.of(1 + random.nextInt(1 << RANDOM_BITS)));
        }
        SparseVector chosen = sum.take();
        for (int k = 0; k < chosen.size(); k++) {
            chosen = sum.times(chosen, Fields.Q.of(((Rational) chosen.scalar(k, Fields.Q)).denominator()));
        }
        for (int k = 0; k < chosen.size(); k++) {
            BigInteger weight = ((Rational) chosen.scalar(k, Fields.Q)).numerator();
            if (weight.bitLength() > MAX_WEIGHT_BITS) {
                return new long[weights.length];
            }
            weights[free.get(chosen.column(k)).index()] = weight.longValue();
        }
        return weights;
    }

    private static List<Arrow> outsideForest(Quiver quiver) {
        int[] parents = new int[quiver.vertices().size()];
        Arrays.fill(parents, -1);
        List<Arrow> outside = new ArrayList<>();
        for (Arrow arrow : quiver.arrows()) {
            int source = root(parents, arrow.source().index());
            int target = root(parents, arrow.target().index());
            if (source == target) {
                outside.add(arrow);
            } else {
                parents[target] = source;
            }
        }
        return outside;
    }

    private static int root(int[] parents, int vertex) {
        int root = vertex;
        while (parents[root] >= 0) {
            root = parents[root];
        }
        return root;
    }
}
