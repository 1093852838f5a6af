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
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.module.internal.proof.SummandCollector;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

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
        // Filed by length as they come, so that no sorting is left to do after a limit.
        Map<Integer, List<TwoSidedSyzygy>> found = new TreeMap<>();
        Stop stop = null;
        Budget outer = budget.enter();
        try {
            budget.check();
            for (int i = 0; i < elements.size(); i++) {
                for (int j = 0; j < elements.size(); j++) {
                    budget.spend(1L
                            + elements.get(i).tip().length()
                            + elements.get(j).tip().length());
                    for (Overlap overlap : Overlap.between(elements.get(i), elements.get(j))) {
                        int length = overlap.offset() + overlap.second().tip().length();
                        budget.spend(length);
                        if (length > maxDegree) {
                            stop = Stop.DEGREE;
                        } else {
                            lift(overlap, i, j, presentation, rewriter, budget)
                                    .ifPresent(syzygy -> found.computeIfAbsent(length, key -> new ArrayList<>())
                                            .add(syzygy));
                        }
                    }
                }
            }
        } catch (StoppedException e) {
            stop = e.stop();
        } catch (OutOfMemoryError e) {
            stop = Stop.MEMORY;
        } finally {
            Budget.restore(outer);
        }
        List<TwoSidedSyzygy> all = found.values().stream().flatMap(List::stream).toList();
        return new Computed<>(new ResultSoFar<>(all, stop, true)
                .restingOn(basis instanceof PartialBasis partial ? partial.stop() : null, basis.isCertified()));
    }

    private static Optional<TwoSidedSyzygy> lift(
            Overlap overlap, int first, int second, Presentation basis, Rewriter rewriter, Budget budget) {
        PathAlgebra algebra = basis.algebra();
        Path path = overlap.path();
        int end = path.length();
        Scalar one = algebra.field().one();
        SummandCollector summands = new SummandCollector();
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
