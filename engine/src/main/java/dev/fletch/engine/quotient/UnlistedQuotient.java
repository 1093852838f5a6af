package dev.fletch.engine.quotient;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.automaton.HilbertSeries;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A quotient of a path algebra that does not hold its basis as a list. */
abstract class UnlistedQuotient extends PresentedAlgebra {
    private final Presentation presentation;

    UnlistedQuotient(Presentation presentation) {
        super(presentation.algebra().field(), presentation.algebra().quiver());
        this.presentation = presentation;
    }

    /** Returns all the normal paths, or throws {@link StoppedException}. */
    abstract NormalPaths normalPaths(Limits limits);

    final Element lifted(Element f) {
        return TrustedElements.moved(ambient(), f);
    }

    /** Returns the relations as they were given. */
    public Presentation presentation() {
        return presentation;
    }

    @Override
    public PathAlgebra ambient() {
        return presentation.algebra();
    }

    @Override
    public PathOrder order() {
        return ambient().order();
    }

    /** Throws {@link StoppedException} if the basis is infinite. */
    @Override
    public List<Element> relations() {
        throw new StoppedException(Stop.DEGREE, "The basis is infinite, so it can be listed only up to a degree");
    }

    @Override
    public Optional<BigInteger> dimension() {
        return normalPaths(Limits.none()).dimension();
    }

    @Override
    public OptionalInt growthDegree(Limits limits) {
        return normalPaths(limits).growth();
    }

    @Override
    public List<BigInteger> hilbert(int maxLength, Limits limits) {
        return normalPaths(limits).hilbert(maxLength, limits);
    }

    @Override
    public HilbertSeries hilbertSeries(Limits limits) {
        return normalPaths(limits).hilbertSeries(limits);
    }

    @Override
    public Optional<Path> witness() {
        return normalPaths(Limits.none()).witness();
    }

    @Override
    public Optional<List<List<BigInteger>>> cartan(Limits limits) {
        return normalPaths(limits).cartan(limits);
    }

    @Override
    public String toString() {
        return ambient() + ", modulo " + presentation.relations().size() + " relations";
    }
}
