package dev.fletch.engine.module;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Overlap;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.groebner.internal.Rewriter;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The relation among the elements of a two-sided basis that one overlap gives: its S-polynomial, less the standard
 * representation of that (Lorke 2.12 to 2.17).
 *
 * @param overlap the obstruction that this lifts
 * @param identity a combination of the basis elements, which are its relations, that adds up to zero
 */
public record TwoSidedSyzygy(Overlap overlap, Certificate identity) {
    /** Returns the syzygies within the {@link Limits#standard} limits. */
    public static Computed<List<TwoSidedSyzygy>> of(Completion basis) {
        return of(basis, Limits.standard());
    }

    /**
     * Returns a syzygy for each overlap of two tips, shortest first. They generate the bimodule of all two-sided
     * syzygies together with the trivial ones: those in which a vertex kills an element, and the two readings of
     * g*p*h, whose tips do not overlap. Of a partial basis, the overlaps up to its degree that resolve are taken.
     */
    public static Computed<List<TwoSidedSyzygy>> of(Completion basis, Limits limits) {
        Budget budget = Budget.start(limits);
        Presentation presentation = Presentation.of(basis.presentation().algebra(), basis.elements());
        int maxDegree = Math.min(
                budget.maxDegree(), basis instanceof PartialBasis partial ? partial.degree() : Integer.MAX_VALUE);
        List<Element> elements = presentation.relations();
        Rewriter rewriter = new Rewriter(presentation.algebra(), elements);
        List<TwoSidedSyzygy> found = new ArrayList<>();
        Stop stop = null;
        try {
            budget.check();
            for (int i = 0; i < elements.size(); i++) {
                for (int j = 0; j < elements.size(); j++) {
                    budget.spend((long) elements.get(i).size() + elements.get(j).size());
                    for (Overlap overlap : Overlap.between(elements.get(i), elements.get(j))) {
                        if (overlap.path().length() > maxDegree) {
                            stop = Stop.DEGREE;
                        } else {
                            lift(overlap, i, j, presentation, rewriter, budget).ifPresent(found::add);
                        }
                    }
                }
            }
        } catch (StoppedException e) {
            stop = e.stop();
        }
        found.sort(Comparator.comparingInt(syzygy -> syzygy.overlap().path().length()));
        return new Computed<>(List.copyOf(found), stop, true).restingOn(Deepening.stop(basis), basis.isCertified());
    }

    private static Optional<TwoSidedSyzygy> lift(
            Overlap overlap, int first, int second, Presentation basis, Rewriter rewriter, Budget budget) {
        PathAlgebra algebra = basis.algebra();
        Path path = overlap.path();
        int end = path.length();
        Scalar one = algebra.field().one();
        Summands summands = new Summands();
        summands.add(
                one,
                path.subpath(0, 0),
                first,
                path.subpath(overlap.first().tip().length(), end));
        summands.add(one.unaryMinus(), path.subpath(0, overlap.offset()), second, path.subpath(end, end));
        Element rest = rewriter.reduce(
                overlap.sPolynomial(), budget, (c, left, i, right) -> summands.add(c.unaryMinus(), left, i, right));
        return rest.isZero()
                ? Optional.of(new TwoSidedSyzygy(overlap, new Certificate(basis, rest, summands.toList(algebra))))
                : Optional.empty();
    }

    /** Returns the identity, with r0, r1, ... for the elements of the basis. */
    @Override
    public String toString() {
        return identity.toString();
    }
}
