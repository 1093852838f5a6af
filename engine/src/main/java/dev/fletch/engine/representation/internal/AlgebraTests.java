package dev.fletch.engine.representation.internal;

import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import dev.fletch.engine.representation.internal.translates.PathModule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The invariants of an algebra that its quiver and its projectives show. */
public final class AlgebraTests {
    private AlgebraTests() {}

    /** Returns the most arrows that start, or that end, at one vertex. */
    public static int valency(Quiver quiver) {
        int[] entering = new int[quiver.vertices().size()];
        int most = 0;
        for (Arrow arrow : quiver.arrows()) {
            most = Math.max(most, ++entering[arrow.target().index()]);
            most = Math.max(most, quiver.arrowsFrom(arrow.source()).size());
        }
        return most;
    }

    /** Returns whether the valency is at most 2, and each arrow has a nonzero product with at most one on each side. */
    public static boolean isSpecialBiserial(QuotientAlgebra algebra) {
        Quiver quiver = algebra.quiver();
        if (valency(quiver) > 2) {
            return false;
        }
        Set<Arrow> followed = new HashSet<>();
        Set<Arrow> preceded = new HashSet<>();
        for (Arrow a : quiver.arrows()) {
            for (Arrow b : quiver.arrowsFrom(a.target())) {
                boolean zero =
                        algebra.element(quiver.path(a.index(), b.index())).isZero();
                if (!zero && !(followed.add(a) && preceded.add(b))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the dimension vectors of the layers of a module's radical series, from the top down. */
    public static List<int[]> radicalLayers(Representation module, Accumulator sum) {
        List<int[]> layers = new ArrayList<>();
        List<SparseVector> power = RowMatrix.identity(module.dimension(), sum).rows();
        while (!power.isEmpty()) {
            int[] layer = new int[module.quiver().vertices().size()];
            Echelon next = Echelon.byLastColumn();
            for (SparseVector v : power) {
                layer[module.vertexOf(v.lastColumn())]++;
                for (Arrow arrow : module.arrowsAt(v.lastColumn())) {
                    next.add(module.times(v, arrow, sum), sum);
                }
            }
            power = next.rows();
            for (SparseVector v : power) {
                layer[module.vertexOf(v.lastColumn())]--;
            }
            layers.add(layer);
        }
        return layers;
    }

    /**
     * Returns whether a self-injective algebra is symmetric. That needs a linear form which kills the commutators and
     * no socle of a projective. One exists over the algebraic closure if no socle consists of commutators, and then
     * over the field too, by the theorem of Noether and Deuring.
     */
    public static boolean isSymmetric(BoundQuiver algebra, Accumulator sum) {
        int[] starts = new int[algebra.rank() + 1];
        for (int v = 0; v < algebra.rank(); v++) {
            starts[v + 1] = starts[v] + algebra.projective(v, sum).module().dimension();
        }
        Echelon commutators = Echelon.byLastColumn();
        for (Arrow arrow : algebra.quiver().arrows()) {
            int from = arrow.source().index();
            int to = arrow.target().index();
            PathModule source = algebra.projective(from, sum);
            Representation target = algebra.projective(to, sum).module();
            List<SparseVector> onLeft = algebra.projective(to, sum)
                    .mapTo(source.module(), source.module().image(source.generator(), arrow), sum);
            for (int back = target.start(from); back < target.start(from + 1); back++) {
                sum.add(onLeft.get(back), starts[from]);
                sum.subtract(target.image(back, arrow), starts[to]);
                commutators.add(sum.take(), sum);
            }
        }
        for (int v = 0; v < algebra.rank(); v++) {
            Representation projective = algebra.projective(v, sum).module();
            SparseVector socle = projective.killed(sum).get(0);
            if (projective.vertexOf(socle.lastColumn()) != v || commutators.contains(socle.shifted(starts[v]), sum)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the matrix over Q whose rows write the dimension vectors of the injectives in those of the projectives,
     * with the sign changed, or null if the Cartan matrix is singular. It is similar to the Coxeter matrix.
     */
    public static @Nullable RowMatrix coxeterMatrix(BoundQuiver algebra, Accumulator sum) {
        Accumulator rational = Accumulator.of(Fields.Q, sum.budget());
        List<SparseVector> rows = new ArrayList<>();
        for (int v = 0; v < algebra.rank(); v++) {
            Representation projective = algebra.projective(v, sum).module();
            for (int i = 0; i < projective.dimension(); i++) {
                rational.add(projective.vertexOf(i), Fields.Q.one());
            }
            rows.add(rational.take());
        }
        RowMatrix cartan = new RowMatrix(rows, rows.size());
        RowMatrix inverse = cartan.inverse(rational);
        if (inverse == null) {
            return null;
        }
        RowMatrix product = cartan.transpose(rational).times(inverse, rational);
        return product.plus(Fields.Q.of(-2), product, rational);
    }

    /** Returns whether all entries of a matrix over Q are integers. */
    public static boolean isIntegral(RowMatrix matrix) {
        for (SparseVector row : matrix.rows()) {
            for (int k = 0; k < row.size(); k++) {
                if (!((Rational) row.scalar(k, Fields.Q)).denominator().equals(BigInteger.ONE)) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Returns whether some block is not self-injective, but has each of its simple modules in its socle on one side, as
     * a local algebra has. No projective module on the other side then lies in the radical of another.
     */
    public static boolean hasFullSocle(BoundQuiver algebra, Accumulator sum) {
        Quiver quiver = algebra.quiver();
        int[] blocks = IntStream.range(0, algebra.rank()).toArray();
        for (Arrow arrow : quiver.arrows()) {
            int from = blocks[arrow.source().index()];
            int to = blocks[arrow.target().index()];
            sum.budget().spend(blocks.length);
            Arrays.setAll(blocks, v -> blocks[v] == from ? to : blocks[v]);
        }
        // A block is self-injective if, on both sides, no simple module occurs twice in the socle, and none is missing.
        Set<Integer> full = new HashSet<>();
        Set<Integer> uneven = new HashSet<>();
        for (BoundQuiver side : List.of(algebra, algebra.opposite())) {
            int[] inSocle = new int[blocks.length];
            for (int v = 0; v < blocks.length; v++) {
                Representation projective = side.projective(v, sum).module();
                projective.killed(sum).forEach(x -> inSocle[projective.vertexOf(x.lastColumn())]++);
            }
            Set<Integer> whole = new HashSet<>(Arrays.stream(blocks).boxed().toList());
            for (int v = 0; v < blocks.length; v++) {
                if (inSocle[v] != 1) {
                    uneven.add(blocks[v]);
                }
                if (inSocle[v] == 0) {
                    whole.remove(blocks[v]);
                }
            }
            full.addAll(whole);
        }
        return !Collections.disjoint(full, uneven);
    }
}
