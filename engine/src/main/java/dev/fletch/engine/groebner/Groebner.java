package dev.fletch.engine.groebner;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.internal.Divisions;
import dev.fletch.engine.groebner.internal.CompletionEngine;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import dev.fletch.engine.groebner.internal.Interreduction;
import dev.fletch.engine.groebner.internal.Rewriter;
import dev.fletch.engine.groebner.internal.TrustedBases;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Completes relations to the reduced Gröbner basis of the two-sided ideal that they generate. */
public final class Groebner {
    private Groebner() {}

    /**
     * Completes within one minute, and up to overlaps of length 100 plus ten times that of the longest relation, so
     * that a plainly infinite basis comes back at once.
     */
    public static Completion complete(Presentation presentation) {
        long longest = 0;
        for (Element relation : presentation.relations()) {
            longest = Math.max(longest, relation.degree());
        }
        int degree = (int) Math.min(Integer.MAX_VALUE, 100 + 10 * longest);
        return complete(presentation, Limits.standard().withMaxDegree(degree));
    }

    /**
     * Completes within limits. The basis may be infinite, so meeting a limit is a result, a {@link PartialBasis}, and
     * not an exception. The engine chooses its method; the basis does not depend on that, nor on the thread count.
     */
    public static Completion complete(Presentation presentation, Limits limits) {
        return run(presentation, null, limits, null);
    }

    /** Completes within limits, and hands {@code checkpoints} a basis to {@link #resume} from after each degree. */
    public static Completion complete(Presentation presentation, Limits limits, Consumer<PartialBasis> checkpoints) {
        return run(presentation, null, limits, checkpoints);
    }

    /** Goes on from a partial basis, to the result that one unbroken completion would have given. */
    public static Completion resume(PartialBasis from, Limits limits) {
        return run(from.presentation(), from, limits, null);
    }

    /** Goes on from a partial basis, and hands {@code checkpoints} a further one after each degree. */
    public static Completion resume(PartialBasis from, Limits limits, Consumer<PartialBasis> checkpoints) {
        return run(from.presentation(), from, limits, checkpoints);
    }

    private static Completion run(
            Presentation presentation,
            @Nullable PartialBasis from,
            Limits limits,
            @Nullable Consumer<PartialBasis> checkpoints) {
        CompletionOutcome start = from == null
                ? null
                : new CompletionOutcome(from.elements(), from.stop(), from.degree(), from.isCertified());
        Budget budget = Budget.start(limits);
        try (Divisions divisions = Divisions.watch()) {
            Consumer<CompletionOutcome> listener = checkpoints == null
                    ? null
                    : outcome -> checkpoints.accept((PartialBasis)
                            TrustedBases.trusted(presentation, outcome.assuming(divisions.factors(budget))));
            Divisions.assume(from == null ? List.of() : from.assumedNonzero());
            for (Element relation : presentation.relations()) {
                for (int i = 0; i < relation.size(); i++) {
                    Divisions.note(relation.coefficient(i));
                }
            }
            CompletionOutcome outcome = CompletionEngine.complete(presentation, start, budget, listener);
            return TrustedBases.trusted(presentation, outcome.assuming(divisions.factors(budget)));
        }
    }

    /**
     * Returns uniform monic generators of the same ideal in which no tip occurs in another tip, by ascending tips.
     *
     * @throws StoppedException at a limit
     */
    public static List<Element> tipReduce(List<Element> elements, Limits limits) {
        return Interreduction.tipReduce(Operands.uniformParts(elements), Budget.start(limits));
    }

    /**
     * Returns uniform monic generators of the same ideal in which no tip occurs in any other term, by ascending tips.
     *
     * @throws StoppedException at a limit
     */
    public static List<Element> interreduce(List<Element> elements, Limits limits) {
        return Interreduction.interreduce(Operands.uniformParts(elements), Budget.start(limits));
    }

    /**
     * Tests whether the uniform parts of {@code elements} are a Gröbner basis, in exact arithmetic. Returns empty if
     * so, and otherwise an overlap or inclusion whose S-polynomial has a nonzero remainder.
     *
     * @throws StoppedException at a limit; at the degree limit only if all shorter overlaps resolve
     */
    public static Optional<Overlap> unresolvedOverlap(List<Element> elements, Limits limits) {
        List<Element> parts = Operands.uniformParts(elements);
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        Budget budget = Budget.start(limits);
        Rewriter rewriter = new Rewriter((PathAlgebra) parts.get(0).algebra(), parts);
        boolean skipped = false;
        for (Element f : parts) {
            for (Element g : parts) {
                budget.spend(1L + f.size() + g.size());
                for (Overlap overlap : ambiguities(f, g)) {
                    if (overlap.path().length() > budget.maxDegree()) {
                        skipped = true;
                    } else if (!rewriter.reduce(overlap.sPolynomial(), budget).isZero()) {
                        return Optional.of(overlap);
                    }
                }
            }
        }
        if (skipped) {
            throw new StoppedException(Stop.DEGREE);
        }
        return Optional.empty();
    }

    private static List<Overlap> ambiguities(Element f, Element g) {
        List<Overlap> all = new ArrayList<>(Overlap.between(f, g));
        for (int at = 0; at + g.tip().length() <= f.tip().length(); at++) {
            if (f.tip().subpath(at, at + g.tip().length()).equals(g.tip())) {
                all.add(new Overlap(f, g, at));
            }
        }
        return all;
    }
}
