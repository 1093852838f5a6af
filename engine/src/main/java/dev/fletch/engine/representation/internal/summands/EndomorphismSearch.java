package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.PolynomialFactors;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Tries endomorphisms of a module until one splits it, by Fitting's lemma, or they prove the ring local. The proof is a
 * nilpotent ideal, and an endomorphism whose irreducible polynomial has the ideal's codimension as its degree. Over a
 * finite field one of the two soon happens. Over others the search may give up.
 */
final class EndomorphismSearch {
    private static final int ATTEMPTS = 96;

    private final Representation module;
    private final Accumulator sum;
    private final List<RowMatrix> ring;
    private final Random random = new Random(0);
    // Nonzero maps that lie in the radical if the ring is local with a commutative residue field.
    private final List<RowMatrix> suspects = new ArrayList<>();
    private final Echelon suspected = Echelon.byLastColumn();
    // A nilpotent ideal that holds the suspects, or null once there is none.
    private @Nullable List<RowMatrix> ideal = List.of();

    /** Either the bases of two or more submodules whose sum is direct, or the module with what was proved of it. */
    record Finding(List<List<SparseVector>> parts, Indecomposable whole) {}

    private EndomorphismSearch(Representation module, Accumulator sum) {
        this.module = module;
        this.sum = sum;
        ring = MapVectors.hom(module, module, sum);
    }

    static Finding examine(Representation module, Accumulator sum) {
        return new EndomorphismSearch(module, sum).search();
    }

    private Finding search() {
        Indecomposable unproved = new Indecomposable(module, Indecomposable.Evidence.NONE, List.of(), 1);
        RowMatrix before = ring.get(0);
        int degree = 1;
        for (int attempt = 0; ideal == null || ideal.size() + degree != ring.size(); attempt++) {
            if (attempt == ATTEMPTS && !PolynomialFactors.isFinite(sum.field())) {
                return new Finding(List.of(), unproved);
            }
            RowMatrix map = candidate(attempt);
            LinearOperator operator = new LinearOperator(map, sum);
            List<LinearOperator.Primary> components = operator.primaryComponents();
            if (components.size() > 1) {
                List<List<SparseVector>> parts = new ArrayList<>();
                for (LinearOperator.Primary component : components) {
                    parts.add(component.basis());
                }
                return new Finding(parts, unproved);
            }
            LinearOperator.Primary only = components.get(0);
            // Modulo any proper ideal the map generates at least a field of this degree.
            degree = Math.max(degree, only.factor().degree());
            boolean grown = only.exponent() > 1 && suspect(operator.substitutedInto(only.factor()));
            grown |= suspect(map.times(before, sum).plus(sum.field().of(-1), before.times(map, sum), sum));
            if (grown && ideal != null) {
                ideal = nilpotentIdeal();
            }
            before = map;
        }
        return new Finding(List.of(), new Indecomposable(module, Indecomposable.Evidence.LOCAL, ideal, degree));
    }

    private boolean suspect(RowMatrix map) {
        return !suspected.add(MapVectors.toVector(map, sum), sum).isZero() && suspects.add(map);
    }

    // Over Q a random element of a matrix ring is irreducible, so most candidates are sparse or singular by design.
    private RowMatrix candidate(int attempt) {
        int round = attempt / 4;
        if (attempt % 4 == 1) {
            return ring.get(round < ring.size() ? round : random.nextInt(ring.size()));
        }
        RowMatrix any = MapVectors.combination(randomVector(ring.size(), random, sum), ring, sum);
        if (attempt % 4 == 2) {
            int vector = module.dimension() - 1 - round * module.dimension() * 4 / ATTEMPTS % module.dimension();
            List<SparseVector> images = new ArrayList<>();
            for (RowMatrix map : ring) {
                images.add(map.rows().get(vector));
            }
            List<SparseVector> killing = RowMatrix.kernel(images, sum);
            if (!killing.isEmpty()) {
                return MapVectors.combination(sum.apply(randomVector(killing.size(), random, sum), killing), ring, sum);
            }
        }
        return attempt % 4 == 3 && !suspects.isEmpty()
                ? suspects.get(random.nextInt(suspects.size())).times(any, sum)
                : any;
    }

    /** Returns a vector of small entries, which can be any vector over a small finite field. */
    static SparseVector randomVector(int length, Random random, Accumulator sum) {
        Field field = sum.field();
        int terms = field.characteristic() == 0 || field.parameters().isEmpty() ? 0 : 4;
        for (int i = 0; i < length; i++) {
            Scalar value = field.zero();
            for (int k = 0; k < terms; k++) {
                for (Scalar parameter : field.parameters().values()) {
                    value = value.plus(field.of(random.nextInt(6))).times(parameter);
                }
            }
            int range = field.characteristic() == 0 ? 7 : field.characteristic();
            sum.add(i, value.plus(field.of(random.nextInt(range) - 3)));
        }
        return sum.take();
    }

    /** Returns the maps that lower the series of the module by the ideal of the suspects, if that series reaches 0. */
    private @Nullable List<RowMatrix> nilpotentIdeal() {
        List<RowMatrix> lowering = ring;
        List<SparseVector> layer = RowMatrix.identity(module.dimension(), sum).rows();
        while (!layer.isEmpty()) {
            Echelon lower = images(images(layer, suspects).rows(), ring);
            if (lower.rank() == layer.size()) {
                return null;
            }
            List<SparseVector> excess = new ArrayList<>();
            for (RowMatrix map : lowering) {
                List<SparseVector> rows = new ArrayList<>();
                for (SparseVector v : layer) {
                    rows.add(lower.remainder(sum.apply(v, map.rows()), sum));
                }
                excess.add(MapVectors.toVector(new RowMatrix(rows, module.dimension()), sum));
            }
            lowering = MapVectors.combinations(RowMatrix.kernel(excess, sum), lowering, sum);
            layer = lower.reducedRows(sum);
        }
        return lowering;
    }

    private Echelon images(List<SparseVector> vectors, List<RowMatrix> maps) {
        Echelon span = Echelon.byLastColumn();
        for (RowMatrix map : maps) {
            for (SparseVector v : vectors) {
                span.add(sum.apply(v, map.rows()), sum);
            }
        }
        return span;
    }
}
