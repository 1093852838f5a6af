package dev.fletch.engine.quotient;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.Elements;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.quiver.PathOrder;

/**
 * A graded quotient kQ/I whose basis is known only up to a degree. Arithmetic is exact there. A result with a term of
 * higher degree that does not reduce to zero throws {@link StoppedException} with {@link Stop#DEGREE}.
 */
public final class TruncatedAlgebra extends Algebra {
    private final PartialBasis basis;
    private final Reducer reducer;

    private TruncatedAlgebra(PartialBasis basis, Reducer reducer) {
        super(
                basis.presentation().algebra().field(),
                basis.presentation().algebra().quiver());
        this.basis = basis;
        this.reducer = reducer;
    }

    /**
     * Returns the algebra that rewrites with {@code basis}.
     *
     * @throws InputException unless the relations are homogeneous
     */
    public static TruncatedAlgebra of(PartialBasis basis) {
        return of(basis, basis::remainder);
    }

    /**
     * Returns the algebra that runs on {@code reducer}, which must give remainders on division by {@code basis}.
     *
     * @throws InputException unless the relations are homogeneous
     */
    public static TruncatedAlgebra of(PartialBasis basis, Reducer reducer) {
        if (!basis.isHomogeneous()) {
            throw new InputException("A partial basis gives normal forms only for homogeneous relations:"
                    + " with others, a longer overlap can still change a short path");
        }
        return new TruncatedAlgebra(basis, reducer);
    }

    /** Returns the basis, whose {@link PartialBasis#degree} is how far this algebra reaches. */
    public PartialBasis basis() {
        return basis;
    }

    /** Returns kQ. */
    public PathAlgebra pathAlgebra() {
        return basis.presentation().algebra();
    }

    @Override
    public PathOrder order() {
        return pathAlgebra().order();
    }

    @Override
    protected Element normalize(Element f) {
        return proved(reducer.reduce(Elements.moved(pathAlgebra(), f)));
    }

    @Override
    protected Element multiply(Element f, Element g) {
        return proved(reducer.multiply(Elements.moved(pathAlgebra(), f), Elements.moved(pathAlgebra(), g)));
    }

    private Element proved(Element remainder) {
        if (remainder.degree() > basis.degree()) {
            throw new StoppedException(
                    Stop.DEGREE,
                    "The result has degree " + remainder.degree() + ", but this algebra is known only up to degree "
                            + basis.degree() + "; raise maxDegree");
        }
        return Elements.moved(this, remainder);
    }

    @Override
    public String toString() {
        return pathAlgebra() + ", modulo its relations up to degree " + basis.degree();
    }
}
