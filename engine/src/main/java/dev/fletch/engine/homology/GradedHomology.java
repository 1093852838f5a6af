package dev.fletch.engine.homology;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.homology.internal.ModuleCategory;
import dev.fletch.engine.homology.internal.resolution.SharedResolution;
import dev.fletch.engine.homology.internal.resolution.Summand;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The minimal graded resolutions of the simple modules up to a degree, for relations that are homogeneous in length.
 * The Gröbner basis is needed only that far, so it may be infinite. Immutable and thread-safe. Each call runs within
 * the {@link #withLimits limits}, and throws {@link StoppedException} at them.
 */
public final class GradedHomology {
    private final Completion basis;
    private final int maxDegree;
    private final Limits limits;
    private final Map<Vertex, SharedResolution> simples;

    private GradedHomology(Completion basis, int maxDegree, Limits limits, Map<Vertex, SharedResolution> simples) {
        this.basis = basis;
        this.maxDegree = maxDegree;
        this.limits = limits;
        this.simples = simples;
    }

    /**
     * Completes the relations up to the degree, within one minute.
     *
     * @throws InputException unless they are homogeneous
     * @throws StoppedException if the time runs out
     */
    public static GradedHomology of(Presentation presentation, int maxDegree) {
        return of(Groebner.complete(presentation, Limits.standard().withMaxDegree(maxDegree)), maxDegree);
    }

    /**
     * Takes a basis that has been computed.
     *
     * @throws InputException unless it is homogeneous
     * @throws StoppedException if it is partial, and does not reach the degree
     */
    public static GradedHomology of(Completion basis, int maxDegree) {
        ArgumentChecks.notNegative(maxDegree, "The degree");
        boolean homogeneous = basis instanceof PartialBasis partial
                ? partial.isHomogeneous()
                : basis.elements().stream().allMatch(Element::isHomogeneous);
        if (!homogeneous) {
            throw new InputException("A graded Betti table needs homogeneous relations: in each uniform part of a"
                    + " relation, all paths must have one length");
        }
        if (basis instanceof PartialBasis partial && partial.degree() < maxDegree) {
            throw new StoppedException(
                    partial.stop(), "The Gröbner basis is needed up to degree " + maxDegree + ", but has " + partial);
        }
        return new GradedHomology(basis, maxDegree, Limits.standard(), SharedResolution.ofSimples(basis));
    }

    /** Returns this under other limits, sharing what has been computed. Their degree is ignored. */
    public GradedHomology withLimits(Limits other) {
        return new GradedHomology(basis, maxDegree, other, simples);
    }

    /** Returns the degree up to which everything here is exact. */
    public int maxDegree() {
        return maxDegree;
    }

    /** Returns the vertices that have a simple module, which are those outside the ideal. */
    public List<Vertex> vertices() {
        return List.copyOf(simples.keySet());
    }

    /** Returns the table of the sum of the simple modules, for the steps from 0 to {@code length}. */
    public BettiTable bettiTable(int length) {
        ArgumentChecks.notNegative(length, "The length");
        return run(sum -> {
            List<List<Summand>> merged = new ArrayList<>();
            for (Vertex vertex : simples.keySet()) {
                List<List<Summand>> terms = terms(vertex, length, sum);
                for (int n = 0; n < terms.size(); n++) {
                    if (n == merged.size()) {
                        merged.add(new ArrayList<>());
                    }
                    merged.get(n).addAll(terms.get(n));
                }
            }
            return new BettiTable(merged);
        });
    }

    /** Returns the table of the simple module at a vertex, for the steps from 0 to {@code length}. */
    public BettiTable bettiTable(Vertex vertex, int length) {
        return new BettiTable(run(sum -> terms(vertex, length, sum)));
    }

    /** Returns {@link Resolution#betti} for the simple module at a vertex, counting summands up to the degree. */
    public List<List<Integer>> betti(Vertex vertex, int length) {
        return run(sum -> terms(vertex, length, sum)).stream()
                .map(term -> Resolution.tally(quiver(), term))
                .toList();
    }

    /**
     * Returns whether the resolutions are linear up to the degree: each summand of step n has degree n. False proves
     * that the algebra is not Koszul. True says nothing of higher degrees.
     */
    public boolean isKoszul() {
        return run(sum -> IntStream.rangeClosed(0, maxDegree)
                .mapToObj(step -> simples.values().stream()
                        .flatMap(simple -> simple.ask(sum, known -> known.summands(step, maxDegree, sum)).stream())
                        .map(summand -> summand.degree() == step)
                        .toList())
                .takeWhile(linear -> !linear.isEmpty())
                .noneMatch(linear -> linear.contains(false)));
    }

    List<Summand> summands(Vertex vertex, int step) {
        return run(sum -> simple(vertex).ask(sum, known -> known.summands(step, maxDegree, sum)));
    }

    private List<List<Summand>> terms(Vertex vertex, int length, Accumulator sum) {
        return simple(vertex).ask(sum, known -> Resolution.terms(known, length, maxDegree, sum));
    }

    private SharedResolution simple(Vertex vertex) {
        SharedResolution simple = simples.get(quiver().vertices().get(ArgumentChecks.index(quiver(), vertex)));
        if (simple == null) {
            throw new InputException("The vertex " + vertex + " lies in the ideal, so it has no simple module");
        }
        return simple;
    }

    private Quiver quiver() {
        return basis.presentation().algebra().quiver();
    }

    private <T> T run(Function<Accumulator, T> computation) {
        return ModuleCategory.run(basis.presentation().algebra().field(), limits, computation);
    }
}
