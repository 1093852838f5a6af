package dev.fletch.engine.representation;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.homology.HomologicalDimension;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.representation.internal.AlgebraTests;
import dev.fletch.engine.representation.internal.SyzygyGraph;
import dev.fletch.engine.representation.internal.summands.LinearOperator;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The classes that an algebra belongs to, and its numbers, from {@link Representations#invariants()}. No class needs a
 * connected quiver. Immutable and thread-safe.
 */
public final class AlgebraInvariants {
    private final boolean selfInjective;
    private final boolean symmetric;
    private final boolean nakayama;
    private final boolean gentle;
    private final boolean specialBiserial;
    private final int loewyLength;
    private final int centre;
    private final @Nullable List<Rational> coxeterPolynomial;
    private HomologicalDimension dominant = new HomologicalDimension.Unknown(0);
    private HomologicalDimension gorenstein = new HomologicalDimension.Unknown(1);
    private @Nullable Stop stop;

    AlgebraInvariants(Representations representations, int bound, Accumulator sum) {
        BoundQuiver algebra = representations.bound();
        Homology homology = representations.homology();
        selfInjective = homology.isSelfInjective();
        symmetric = selfInjective && AlgebraTests.isSymmetric(algebra, sum);
        nakayama = AlgebraTests.valency(algebra.quiver()) <= 1;
        gentle = homology.isGentle();
        specialBiserial = AlgebraTests.isSpecialBiserial(algebra.algebra());
        int longest = 0;
        for (int v = 0; v < algebra.rank(); v++) {
            Representation projective = algebra.projective(v, sum).module();
            longest = Math.max(
                    longest, AlgebraTests.radicalLayers(projective, sum).size());
        }
        loewyLength = longest;
        centre = homology.centre().size();
        RowMatrix coxeter = AlgebraTests.coxeterMatrix(algebra, sum);
        coxeterPolynomial = coxeter == null
                ? null
                : new LinearOperator(coxeter, Accumulator.of(Fields.Q, sum.budget()))
                        .characteristicPolynomial().stream()
                                .map(Rational.class::cast)
                                .toList();
        if (selfInjective) {
            dominant = new HomologicalDimension.Infinite("the algebra is self-injective");
            gorenstein = new HomologicalDimension.Finite(0);
            return;
        }
        if (coxeter != null && !AlgebraTests.isIntegral(coxeter)) {
            gorenstein = new HomologicalDimension.Infinite(
                    "the dimension vector of an injective is no integer combination of those of the projectives");
        } else if (AlgebraTests.hasFullSocle(algebra, sum)) {
            gorenstein = new HomologicalDimension.Infinite("a block that is not self-injective has every simple module"
                    + " in its socle, so on one side only its projectives have finite resolutions");
        }
        try {
            resolve(algebra, bound, sum);
        } catch (StoppedException e) {
            stop = e.stop();
        }
    }

    // The dominant dimension is the same on both sides, and so is the Gorenstein dimension if both are finite.
    private void resolve(BoundQuiver algebra, int bound, Accumulator sum) {
        SyzygyGraph right = new SyzygyGraph(algebra, sum);
        SyzygyGraph left = new SyzygyGraph(algebra.opposite(), sum);
        boolean moving = true;
        for (int step = 0; moving && step <= bound && (isOpen(dominant) || isOpen(gorenstein)); step++) {
            moving = right.advance();
            moving |= left.advance();
            int depth = Math.max(right.depth(), left.depth());
            int first = Math.max(right.dominantDimension(), left.dominantDimension());
            dominant = first < 0 ? new HomologicalDimension.Unknown(depth) : new HomologicalDimension.Finite(first);
            if (right.isCyclic() || left.isCyclic()) {
                gorenstein = new HomologicalDimension.Infinite(
                        "a summand of a syzygy of an injective comes back in a later syzygy of its own");
            } else if (right.hasEnded() && left.hasEnded()) {
                gorenstein = new HomologicalDimension.Finite(depth - 1);
            } else if (isOpen(gorenstein)) {
                gorenstein = new HomologicalDimension.Unknown(Math.max(1, depth - 1));
            }
        }
    }

    private static boolean isOpen(HomologicalDimension dimension) {
        return dimension instanceof HomologicalDimension.Unknown;
    }

    /** Returns whether every projective module is injective. */
    public boolean isSelfInjective() {
        return selfInjective;
    }

    /** Returns whether the algebra is isomorphic to its dual as a bimodule. */
    public boolean isSymmetric() {
        return symmetric;
    }

    /** Returns whether at most one arrow starts, and at most one ends, at each vertex. */
    public boolean isNakayama() {
        return nakayama;
    }

    /** Returns {@link Homology#isGentle}, which is about these arrows: other generators may do what they do not. */
    public boolean isGentle() {
        return gentle;
    }

    /**
     * Returns whether at most two arrows start, and two end, at each vertex, and on each side of an arrow at most one
     * gives a nonzero product. It is about these arrows: other generators may do what they do not.
     */
    public boolean isSpecialBiserial() {
        return specialBiserial;
    }

    /** Returns the least n for which the n-th power of the radical is zero. */
    public int loewyLength() {
        return loewyLength;
    }

    /** Returns the dimension of the centre. */
    public int centreDimension() {
        return centre;
    }

    /** Returns how many terms at the start of the algebra's minimal injective resolution are projective. */
    public HomologicalDimension dominantDimension() {
        return dominant;
    }

    /** Returns the greater of the algebra's injective dimensions as a right module and as a left one. */
    public HomologicalDimension gorensteinDimension() {
        return gorenstein;
    }

    /**
     * Returns the characteristic polynomial of the Coxeter matrix, from the constant term up, unless the Cartan matrix
     * is singular. The coefficients are integers if the Gorenstein dimension is finite.
     */
    public Optional<List<Rational>> coxeterPolynomial() {
        return Optional.ofNullable(coxeterPolynomial);
    }

    /** Returns the limit that left a dimension unknown, if any. */
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }
}
