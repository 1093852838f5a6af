package dev.fletch.engine.module;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Membership;
import dev.fletch.engine.module.internal.ModuleInput;
import dev.fletch.engine.module.internal.ResultSoFar;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether an element lies in the ideal of some relations, with the {@link #summands} if it does. The history that
 * they need is kept by a completion of their own, so no other computation pays for it. Immutable.
 */
public final class Proof {
    // Null in a G-algebra.
    private final @Nullable Presentation presentation;
    private final Element element;
    private final ResultSoFar<Optional<List<Certificate.Summand>>> found;

    Proof(
            @Nullable Presentation presentation,
            Element element,
            ResultSoFar<Optional<List<Certificate.Summand>>> found) {
        this.presentation = presentation;
        this.element = element;
        this.found = found;
    }

    /** Seeks a proof for one minute, and up to a length of 100 plus ten times the longest path given. */
    public static Proof of(Presentation presentation, Element f) {
        int degree = Math.max(f.degree(), ModuleInput.degree(presentation.relations()));
        return of(presentation, f, ModuleInput.standardLimits(presentation.algebra(), degree));
    }

    /** Seeks a proof within limits, as {@link #ofAll} does. */
    public static Proof of(Presentation presentation, Element f, Limits limits) {
        return ofAll(presentation, List.of(f), limits).get(0);
    }

    /**
     * Seeks a proof for each element, sharing the work. It completes only as far as it must, so given the time a member
     * is found even when the basis is infinite. A certificate can be exponentially longer than its element.
     *
     * @throws InputException unless the elements lie in the path algebra of the presentation
     */
    public static List<Proof> ofAll(Presentation presentation, List<Element> elements, Limits limits) {
        return Ideal.of(presentation).prove(elements, limits);
    }

    /**
     * Returns whether the element lies in the ideal.
     *
     * @deprecated Use {@link #verdict}.
     */
    @Deprecated(since = "0.2.0")
    public Membership membership() {
        return verdict().asMembership();
    }

    /** Returns YES if there are summands, NO if the element is not in the ideal, and UNKNOWN at a limit. */
    public Verdict verdict() {
        return summands().isPresent() ? Verdict.YES : found.stop() == null ? Verdict.NO : Verdict.UNKNOWN;
    }

    /** Returns multiples of the relations that add up to the element, if they were found. */
    public Optional<List<Certificate.Summand>> summands() {
        return found.value();
    }

    /**
     * Returns the summands as a claim that can be checked in kQ, if they were found.
     *
     * @throws InputException in a G-algebra, whose products are not those of paths; take the {@link #summands}
     */
    public Optional<Certificate> certificate() {
        Presentation relations = presentation;
        if (relations == null) {
            throw new InputException("A certificate lies in a path algebra. In a G-algebra, take the summands");
        }
        return summands().map(summands -> new Certificate(relations, element, summands));
    }

    /** Returns the limit that left this unknown, if one did. */
    public Optional<Stop> stop() {
        return Optional.ofNullable(found.stop());
    }

    /** Returns true unless this is a NO that rests on a basis checked only modulo random primes. */
    public boolean isCertified() {
        return found.certified();
    }

    @Override
    public String toString() {
        return summands()
                .map(summands -> Certificate.equation(element, summands))
                .or(() -> stop().map(stop -> "unknown: " + stop.description()))
                .orElse("not in the ideal" + (isCertified() ? "" : " (not certified)"));
    }
}
