package dev.fletch.engine.summary;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.automaton.HilbertSeries;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.RelationBasis;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.PresentedAlgebra;
import dev.fletch.engine.quotient.RegularAlgebra;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The dimension, growth and Hilbert series of a quotient of a path algebra or a G-algebra, as far as they are proved.
 * What a partial basis or a limit leaves unknown is empty, or false, and is never guessed. Immutable.
 */
public final class AlgebraSummary {
    private static final int LONGEST = 11;

    private final RelationBasis basis;
    // Null if the basis gives no normal forms.
    private final @Nullable PresentedAlgebra algebra;
    private final Findings found;

    // Written only before the constructor runs; the final field publishes it safely.
    private static final class Findings {
        OptionalInt growth = OptionalInt.empty();
        boolean exponential;
        boolean infinite;
        boolean certified = true;
        List<BigInteger> hilbert = List.of();

        @Nullable
        BigInteger dimension;

        @Nullable
        Path witness;

        @Nullable
        HilbertSeries series;

        @Nullable
        Stop stop;

        @Nullable
        String proof;

        // The series comes last, since it can be slow where nothing else is.
        void ask(PresentedAlgebra algebra, Budget budget, boolean byLength) {
            witness = algebra.witness().orElse(null);
            infinite = witness != null;
            growth = algebra.growthDegree(budget.remaining());
            exponential = growth.isEmpty();
            dimension = algebra.dimension().orElse(null);
            if (byLength) {
                hilbert = algebra.hilbert(LONGEST, budget.remaining());
                series = algebra.hilbertSeries(budget.remaining());
            }
        }
    }

    private AlgebraSummary(RelationBasis basis, @Nullable PresentedAlgebra algebra, Findings found) {
        this.basis = basis;
        this.algebra = algebra;
        this.found = found;
    }

    /**
     * Finds what a whole or partial basis proves. Meeting a limit is no error: what was found by then is kept. Only an
     * interrupt stops the counting for a partial basis, which is quick and comes when the limits are used up already.
     */
    public static AlgebraSummary of(RelationBasis basis, Limits limits) {
        Findings found = new Findings();
        found.proof = basis.regular().isPresent() ? "a regular basis" : null;
        boolean whole = basis.isComplete() || basis.regular().isPresent();
        PresentedAlgebra algebra = null;
        try {
            algebra = basis.algebra();
            if (!whole) {
                found.hilbert = algebra.hilbert(LONGEST, Limits.none());
            }
            found.ask(algebra, Budget.start(whole ? limits : Limits.none()), true);
        } catch (StoppedException e) {
            found.stop = e.stop();
        }
        return new AlgebraSummary(basis, algebra, found);
    }

    /**
     * Completes the relations, and finds what that proves. For an ideal of kQ, unless there is a degree limit, three
     * searches take turns with a completion that does not finish at once: for a regular basis, for another order with
     * a finite basis, and for a proof of infinite dimension. With such a proof, it goes on for half the time limit.
     */
    public static AlgebraSummary of(Ideal relations, Limits limits) {
        Budget budget = Budget.start(limits);
        if (!(relations.algebra() instanceof PathAlgebra) || limits.maxDegree().isPresent()) {
            RelationBasis basis = relations.complete(budget.remaining());
            return of(basis, budget.remaining());
        }
        SizeSearch search = new SizeSearch(relations.presentation(), budget);
        RelationBasis basis = search.complete();
        AlgebraSummary own = of(basis, budget.remaining());
        if (own.found.infinite || own.found.dimension != null) {
            return own;
        }
        PresentedAlgebra reordered = search.reordered();
        if (reordered != null) {
            return own.withOrder(reordered, search.countsAgree(), budget);
        }
        InfinityProof proof = search.proof();
        if (proof == null) {
            return own;
        }
        Findings found = new Findings();
        found.hilbert = own.found.hilbert;
        found.stop = own.found.stop;
        found.infinite = true;
        found.exponential = proof.exponential();
        found.proof = proof.reason();
        return new AlgebraSummary(basis, own.algebra, found);
    }

    // Takes from another order only what does not depend on the order.
    private AlgebraSummary withOrder(PresentedAlgebra reordered, boolean countsAgree, Budget budget) {
        Findings other = new Findings();
        other.certified = reordered.isCertified();
        other.proof = (reordered instanceof RegularAlgebra ? "a regular" : "a finite") + " basis under "
                + reordered.order() + " with "
                + reordered.quiver().arrows().stream().map(Arrow::name).collect(Collectors.joining(" > "));
        try {
            other.ask(reordered, countsAgree ? budget : Budget.unlimited(), countsAgree);
            other.stop = countsAgree ? null : found.stop;
        } catch (StoppedException e) {
            other.stop = e.stop();
        }
        other.witness = null;
        return new AlgebraSummary(basis, countsAgree ? reordered : null, other);
    }

    /** Returns the basis under the given order, as far as it is known. It says what is assumed nonzero. */
    public RelationBasis basis() {
        return basis;
    }

    /** Returns false if this rests on a basis that was lifted from primes and not checked exactly. */
    public boolean isCertified() {
        return found.certified && basis.isCertified();
    }

    /** Says what proves the dimension, such as "a regular basis"; empty if the listed elements do, or nothing does. */
    public Optional<String> proof() {
        return Optional.ofNullable(found.proof);
    }

    /** Returns the dimension, if it is proved finite. */
    public Optional<BigInteger> dimension() {
        return Optional.ofNullable(found.dimension);
    }

    /** Returns whether the dimension is proved infinite. */
    public boolean isInfinite() {
        return found.infinite;
    }

    /** Returns the {@linkplain PresentedAlgebra#growthDegree degree of growth}, if it is proved polynomial. */
    public OptionalInt growth() {
        return found.growth;
    }

    /** Returns whether the growth is proved exponential. */
    public boolean growsExponentially() {
        return found.exponential;
    }

    /** Returns how many normal words there are of each length from 0 to 11, as far as that is proved. */
    public List<BigInteger> hilbert() {
        return found.hilbert;
    }

    /**
     * Counts the normal words of each length from 0 to {@code maxLength}, as far as that is proved.
     *
     * @throws StoppedException at a limit
     */
    public List<BigInteger> hilbert(int maxLength, Limits limits) {
        return algebra == null ? List.of() : algebra.hilbert(maxLength, limits);
    }

    /** Returns the Hilbert series, if it is known. */
    public Optional<HilbertSeries> hilbertSeries() {
        return Optional.ofNullable(found.series);
    }

    /** Returns a word whose powers are all normal, if one is known. */
    public Optional<Path> witness() {
        return Optional.ofNullable(found.witness);
    }

    /**
     * Counts the normal words from each vertex to each, if the dimension is proved finite. It is not counted
     * beforehand, since its size is the square of the number of vertices.
     *
     * @throws StoppedException at a limit
     */
    public Optional<List<List<BigInteger>>> cartan(Limits limits) {
        return algebra == null || found.dimension == null ? Optional.empty() : algebra.cartan(limits);
    }

    /** Returns the limit that left something here unknown; empty if all is known, even if the basis is partial. */
    public Optional<Stop> stop() {
        return Optional.ofNullable(found.stop);
    }

    @Override
    public String toString() {
        Object dimension = found.dimension != null ? found.dimension : isInfinite() ? "infinite" : "unknown";
        Object growth = found.growth.isPresent()
                ? (Object) found.growth.getAsInt()
                : found.exponential ? "exponential" : "unknown";
        return "dimension " + dimension + ", growth " + growth + ", Hilbert series "
                + (found.series != null ? found.series : "unknown");
    }
}
