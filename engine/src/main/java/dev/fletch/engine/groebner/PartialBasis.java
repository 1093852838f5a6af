package dev.fletch.engine.groebner;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * What a completion had found when it stopped. It answers what it can prove: that a remainder of zero means
 * membership and, for homogeneous relations, everything up to its {@link #degree}.
 */
public final class PartialBasis extends Completion {
    private final Stop stop;
    private final int degree;
    private final boolean homogeneous;

    PartialBasis(Presentation presentation, CompletionOutcome outcome, Stop stop) {
        super(presentation, outcome);
        this.stop = stop;
        this.degree = outcome.degree();
        this.homogeneous = presentation.isHomogeneous();
    }

    /** Returns why the completion stopped. */
    public Stop stop() {
        return stop;
    }

    /** Returns the length up to which every relation and every overlap has been resolved, or -1 if there is none. */
    public int degree() {
        return degree;
    }

    /** Returns whether the relations are homogeneous, so that the elements are the reduced basis up to the degree. */
    public boolean isHomogeneous() {
        return homogeneous;
    }

    /** Returns the normal form of {@code f} in the quotient, if this basis can prove it. */
    public Optional<Element> normalForm(Element f) {
        Element remainder = remainder(f);
        boolean proved = remainder.isZero() || (homogeneous && remainder.degree() <= degree);
        return proved ? Optional.of(remainder) : Optional.empty();
    }

    /** Returns the dimensions of the quotient in degrees 0 to {@code maxLength}, as far as they are proved. */
    public List<BigInteger> hilbert(int maxLength) {
        if (!homogeneous || degree < 0) {
            return List.of();
        }
        return NormalPaths.avoiding(presentation().algebra().quiver(), tips()).hilbert(Math.min(maxLength, degree));
    }

    @Deprecated(since = "0.2.0")
    @Override
    public Membership membership(Element f) {
        Element remainder = remainder(f);
        // A homogeneous ideal holds each homogeneous part of a member, so one low part that is left decides.
        for (int i = 0; homogeneous && i < remainder.size(); i++) {
            if (remainder.path(i).length() <= degree) {
                return Membership.NO;
            }
        }
        return remainder.isZero() ? Membership.YES : Membership.UNKNOWN;
    }

    @Override
    public GroebnerBasis orThrow() {
        throw new StoppedException(stop, "The Gröbner basis is not complete, and may be infinite: " + this);
    }

    @Override
    public String toString() {
        return elements().size() + " elements, resolved up to length " + degree + ", when " + stop.description();
    }
}
