package dev.fletch.engine.representation.internal.translates;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.representation.internal.summands.MapVectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Ext^n(M, N) as the maps to N from the n-th syzygy of M, modulo those that extend to a projective. Thread-safe. */
public final class ExtSpace {
    private final MinimalCover source;
    private final int degree;
    private final Representation target;
    private final Echelon classes;
    private final List<RowMatrix> basis = new ArrayList<>();

    public ExtSpace(MinimalCover source, int degree, Representation target, Accumulator sum) {
        this.source = source;
        this.degree = degree;
        this.target = target;
        MinimalCover before = source.after(degree - 1, sum);
        classes = degree == 0 ? Echelon.byLastColumn() : before.coboundaries(target, sum);
        for (RowMatrix map : MapVectors.hom(degree == 0 ? source.module() : before.syzygy(), target, sum)) {
            if (classes.addIfIndependent(basis.size(), MapVectors.toVector(map, sum), sum)) {
                basis.add(map);
            }
        }
    }

    public MinimalCover source() {
        return source;
    }

    public int degree() {
        return degree;
    }

    public Representation target() {
        return target;
    }

    /** Returns cocycles whose classes are a basis. */
    public List<RowMatrix> basis() {
        return Collections.unmodifiableList(basis);
    }

    /** Returns the class of a cocycle on the basis. */
    public SparseVector coordinates(RowMatrix cocycle, Accumulator sum) {
        return classes.project(MapVectors.toVector(cocycle, sum), sum);
    }

    /** Returns a cocycle of a class. */
    public RowMatrix cocycle(SparseVector coordinates, Accumulator sum) {
        if (basis.isEmpty()) {
            int height = source.after(degree, sum).module().dimension();
            return new RowMatrix(Collections.nCopies(height, SparseVector.zero()), target.dimension());
        }
        return MapVectors.combination(coordinates, basis, sum);
    }

    /** Returns a cocycle of the Yoneda product of a class here and one of a space that starts at this one's target. */
    public RowMatrix product(SparseVector first, ExtSpace next, SparseVector second, Accumulator sum) {
        RowMatrix lifted = cocycle(first, sum);
        MinimalCover from = source.after(degree, sum);
        MinimalCover to = next.source;
        for (int step = 0; step < next.degree; step++) {
            lifted = from.syzygyOf(lifted, to, sum);
            from = from.after(1, sum);
            to = to.after(1, sum);
        }
        return lifted.times(next.cocycle(second, sum), sum);
    }
}
