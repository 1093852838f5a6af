package dev.fletch.engine.module;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Membership;
import dev.fletch.engine.internal.Budget;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether an element lies in the ideal of some relations, with a {@link Certificate} if it does. The history that
 * certificates need is kept by a completion of their own, so no other computation pays for it. Immutable.
 */
public final class Proof {
    private final @Nullable Certificate certificate;
    private final @Nullable Stop stop;
    private final boolean certified;

    Proof(@Nullable Certificate certificate, @Nullable Stop stop, boolean certified) {
        this.certificate = certificate;
        this.stop = stop;
        this.certified = certified;
    }

    /** Seeks a proof for one minute, and up to a length of 100 plus ten times the longest path given. */
    public static Proof of(Presentation presentation, Element f) {
        int degree = presentation.relations().stream().mapToInt(Element::degree).reduce(f.degree(), Math::max);
        return of(presentation, f, Algebras.standardLimits(presentation.algebra(), degree));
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
        for (int i = 0; i < elements.size(); i++) {
            Algebras.requireIn(presentation.algebra(), elements.get(i), "Element " + (i + 1));
        }
        return new Prover(presentation, elements, Budget.start(limits)).run();
    }

    /** Returns YES if there is a certificate, NO if the element is not in the ideal, and UNKNOWN at a limit. */
    public Membership membership() {
        return certificate != null ? Membership.YES : stop == null ? Membership.NO : Membership.UNKNOWN;
    }

    /** Returns the certificate, if one was found. */
    public Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    /** Returns the limit that left this unknown, if one did. */
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }

    /** Returns true unless this is a NO that rests on a basis checked only modulo random primes. */
    public boolean isCertified() {
        return certified;
    }

    @Override
    public String toString() {
        if (certificate != null) {
            return certificate.toString();
        }
        return stop != null
                ? "unknown: " + stop.description()
                : "not in the ideal" + (certified ? "" : " (not certified)");
    }
}
