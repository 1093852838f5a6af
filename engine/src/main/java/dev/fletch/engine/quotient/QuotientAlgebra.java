package dev.fletch.engine.quotient;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.automaton.HilbertSeries;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quotient.internal.Multiplication;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The quotient kQ/I, with its complete Gröbner basis behind it. Its elements are normal forms, so their
 * {@code equals} is equality in the quotient. Two quotients of one path algebra by the same ideal are equal.
 */
public final class QuotientAlgebra extends PresentedAlgebra {
    private final GroebnerBasis basis;
    private final Reducer reducer;

    private QuotientAlgebra(GroebnerBasis basis, Reducer reducer) {
        super(
                basis.presentation().algebra().field(),
                basis.presentation().algebra().quiver());
        this.basis = basis;
        this.reducer = reducer;
    }

    /**
     * Completes the relations as {@link Groebner#complete(Presentation)} does.
     *
     * @throws dev.fletch.engine.StoppedException if the basis does not finish
     */
    public static QuotientAlgebra of(Presentation presentation) {
        return of(Groebner.complete(presentation).orThrow());
    }

    /**
     * Completes the relations within limits.
     *
     * @throws dev.fletch.engine.StoppedException if the basis does not finish
     */
    public static QuotientAlgebra of(Presentation presentation, Limits limits) {
        return of(Groebner.complete(presentation, limits).orThrow());
    }

    /** Returns the quotient by {@code basis}. It multiplies by rewriting, or by tables once those pay. */
    public static QuotientAlgebra of(GroebnerBasis basis) {
        return new QuotientAlgebra(basis, Multiplication.of(basis));
    }

    /** Returns the quotient that runs on {@code reducer}, which must give the normal forms of {@code basis}. */
    public static QuotientAlgebra of(GroebnerBasis basis, Reducer reducer) {
        return new QuotientAlgebra(basis, reducer);
    }

    /** Returns the reduced basis of the ideal. */
    public GroebnerBasis basis() {
        return basis;
    }

    /** Returns the relations as they were given. */
    public Presentation presentation() {
        return basis.presentation();
    }

    /** Returns kQ. */
    public PathAlgebra pathAlgebra() {
        return basis.presentation().algebra();
    }

    /** Returns the normal paths, a basis of this algebra over its field. */
    public NormalPaths normalPaths() {
        return basis.normalPaths();
    }

    @Override
    public Optional<BigInteger> dimension() {
        return normalPaths().dimension();
    }

    @Override
    public PathAlgebra ambient() {
        return pathAlgebra();
    }

    @Override
    public List<Element> relations() {
        return basis.elements();
    }

    @Override
    public boolean isCertified() {
        return basis.isCertified();
    }

    @Override
    public List<Scalar> assumedNonzero() {
        return basis.assumedNonzero();
    }

    @Override
    public OptionalInt growthDegree(Limits limits) {
        return normalPaths().growth();
    }

    @Override
    public HilbertSeries hilbertSeries(Limits limits) {
        return normalPaths().hilbertSeries(limits);
    }

    @Override
    public Optional<Path> witness() {
        return normalPaths().witness();
    }

    @Override
    public Optional<List<List<BigInteger>>> cartan(Limits limits) {
        return normalPaths().cartan(limits);
    }

    @Override
    public List<BigInteger> hilbert(int maxLength, Limits limits) {
        return normalPaths().hilbert(maxLength, limits);
    }

    /** Returns the opposite algebra; {@link Element#reversedIn} takes elements there. Nothing is completed. */
    public QuotientAlgebra opposite() {
        return of(basis.opposite());
    }

    @Override
    public PathOrder order() {
        return pathAlgebra().order();
    }

    @Override
    protected boolean hasFiniteDimension() {
        return dimension().isPresent();
    }

    @Override
    protected Element normalize(Element f) {
        return TrustedElements.moved(this, reducer.reduce(TrustedElements.moved(pathAlgebra(), f)));
    }

    @Override
    protected Element multiply(Element f, Element g) {
        PathAlgebra free = pathAlgebra();
        return TrustedElements.moved(
                this, reducer.multiply(TrustedElements.moved(free, f), TrustedElements.moved(free, g)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof QuotientAlgebra that && basis.equals(that.basis));
    }

    @Override
    public int hashCode() {
        return basis.hashCode();
    }

    @Override
    public String toString() {
        return pathAlgebra() + ", modulo " + presentation().relations().size() + " relations";
    }
}
