package dev.fletch.engine.summary;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.module.internal.ModuleInput;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Completes under deglex and degrightlex with the arrows in up to 24 orders: one after another, in rounds, each with
 * four times the steps of the last. An order is dropped once it passes the degree limit.
 */
final class OrderTrials {
    private static final int MOST_RANKINGS = 24;
    private static final long FIRST_ALLOWANCE = 1 << 14;

    private record Trial(List<Arrow> ranking, PathOrder order, long allowance) {}

    private final Presentation presentation;
    private final Queue<Trial> trials = new ArrayDeque<>();

    /** Plans the trials, with or without the order that is given. */
    OrderTrials(Presentation presentation, boolean withGiven) {
        this.presentation = presentation;
        List<Arrow> given = presentation.algebra().quiver().arrows();
        PathOrder order = presentation.algebra().order();
        if (withGiven) {
            trials.add(new Trial(given, order, FIRST_ALLOWANCE));
        }
        for (List<Arrow> ranking : rankings(presentation.algebra().quiver())) {
            for (PathOrder other : List.of(PathOrder.DEGLEX, PathOrder.DEGRIGHTLEX)) {
                if (!ranking.equals(given) || !other.equals(order)) {
                    trials.add(new Trial(ranking, other, FIRST_ALLOWANCE));
                }
            }
        }
    }

    // A declared inverse stays just above its generator, since no declaration could say otherwise.
    private static Set<List<Arrow>> rankings(Quiver quiver) {
        List<List<Arrow>> blocks = new ArrayList<>();
        for (int at = 0; at < quiver.arrows().size(); ) {
            int end = Math.min(
                    quiver.arrows().size(),
                    at + (Names.isInverse(quiver.arrows().get(at).name()) ? 2 : 1));
            blocks.add(quiver.arrows().subList(at, end));
            at = end;
        }
        Set<List<Arrow>> rankings = new LinkedHashSet<>();
        Random random = new Random(0);
        for (int draw = 0; draw < 20 * MOST_RANKINGS && rankings.size() < MOST_RANKINGS; draw++) {
            rankings.add(blocks.stream().flatMap(List::stream).toList());
            if (draw == 0) {
                Collections.reverse(blocks);
            } else {
                Collections.shuffle(blocks, random);
            }
        }
        return rankings;
    }

    /** Returns the steps that the next trial may take, or 0 if none is left. */
    long nextAllowance() {
        return trials.isEmpty() ? 0 : trials.element().allowance();
    }

    /** Runs the next trial, and returns its basis if it finishes. */
    @Nullable
    GroebnerBasis tryNext(Budget budget) {
        Trial trial = trials.remove();
        Presentation reordered = reordered(trial, budget);
        long longest = ModuleInput.degree(presentation.relations());
        Limits limits = budget.remaining()
                .withMaxSteps(trial.allowance())
                .withMaxDegree(
                        budget.limits().maxDegree().orElse((int) Math.min(Integer.MAX_VALUE, 100 + 10 * longest)));
        var completion = Groebner.complete(reordered, limits);
        if (completion instanceof PartialBasis partial) {
            if (partial.stop() != Stop.DEGREE && partial.stop() != Stop.MEMORY) {
                trials.add(new Trial(trial.ranking(), trial.order(), 4 * trial.allowance()));
            }
            return null;
        }
        return completion.orThrow();
    }

    private Presentation reordered(Trial trial, Budget budget) {
        Quiver given = presentation.algebra().quiver();
        budget.spend(FIRST_ALLOWANCE / 4 + 16L * given.arrows().size());
        Quiver quiver = withArrows(given, trial.ranking());
        int[] index = new int[given.arrows().size()];
        for (int rank = 0; rank < index.length; rank++) {
            index[trial.ranking().get(rank).index()] = rank;
        }
        PathAlgebra algebra = PathAlgebra.of(presentation.algebra().field(), quiver, trial.order());
        List<Element> relations = new ArrayList<>();
        for (Element relation : presentation.relations()) {
            TermSum sum = new TermSum();
            for (int term = 0; term < relation.size(); term++) {
                Path path = relation.path(term);
                budget.spend(8L + path.length());
                sum.add(
                        path.length() == 0
                                ? quiver.path(
                                        quiver.vertices().get(path.source().index()))
                                : quiver.path(Arrays.stream(path.arrowIndices())
                                        .map(arrow -> index[arrow])
                                        .toArray()),
                        relation.coefficient(term));
            }
            relations.add(sum.toElement(algebra));
        }
        return Presentation.of(algebra, relations);
    }

    private static Quiver withArrows(Quiver given, List<Arrow> arrows) {
        if (given.isFree()) {
            return Quiver.free(arrows.stream().map(Arrow::name).toList());
        }
        Quiver.Builder builder = Quiver.builder();
        given.vertices().forEach(vertex -> builder.vertex(vertex.name()));
        arrows.forEach(arrow -> builder.arrow(
                arrow.name(), arrow.source().name(), arrow.target().name()));
        return builder.build();
    }
}
