package dev.fletch.engine.groebner;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reduced Gröbner basis of a two-sided ideal. Two are equal when their path algebras and ideals are. */
public final class GroebnerBasis extends Completion {
    // Built on first use; a race only repeats the work.
    private volatile @Nullable NormalPaths normalPaths;

    GroebnerBasis(Presentation presentation, CompletionOutcome outcome) {
        super(presentation, outcome);
    }

    /** Returns the paths in which no tip occurs: a basis of the quotient. */
    public NormalPaths normalPaths() {
        NormalPaths known = normalPaths;
        if (known == null) {
            known = NormalPaths.avoiding(presentation().algebra().quiver(), tips());
            normalPaths = known;
        }
        return known;
    }

    /** Returns whether {@code f} lies in the ideal. */
    public boolean contains(Element f) {
        return remainder(f).isZero();
    }

    /** Returns the basis of the opposite presentation, by reversing paths. Nothing is completed. */
    public GroebnerBasis opposite() {
        Presentation opposite = presentation().opposite();
        PathAlgebra algebra = opposite.algebra();
        List<Element> reversed = new ArrayList<>();
        for (Element element : elements()) {
            reversed.add(element.reversedIn(algebra));
        }
        return new GroebnerBasis(
                opposite, CompletionOutcome.complete(reversed, isCertified()).assuming(assumedNonzero()));
    }

    @Deprecated(since = "0.2.0")
    @Override
    public Membership membership(Element f) {
        return contains(f) ? Membership.YES : Membership.NO;
    }

    @Override
    public GroebnerBasis orThrow() {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof GroebnerBasis that
                        && presentation().algebra().equals(that.presentation().algebra())
                        && elements().equals(that.elements()));
    }

    @Override
    public int hashCode() {
        return tips().hashCode();
    }

    @Override
    public String toString() {
        return elements().toString();
    }
}
