package dev.fletch.engine.module.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import dev.fletch.engine.groebner.internal.TrustedBases;
import dev.fletch.engine.module.Row;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A path algebra with some arrows made greater than all paths without them, and the algebra of those paths. */
public final class ArrowElimination {
    private final PathAlgebra ordered;
    private final PathAlgebra smaller;
    private final int[] kept; // each arrow's index in the smaller quiver, or -1

    public ArrowElimination(PathAlgebra algebra, List<String> names) {
        Quiver quiver = algebra.quiver();
        int[] first = new int[quiver.arrows().size()];
        for (String name : names) {
            Path path = quiver.find(name)
                    .filter(found -> found.length() == 1)
                    .orElseThrow(() ->
                            new InputException("Cannot eliminate " + name + ": it is not an arrow. The arrows are "
                                    + quiver.arrows().stream().map(Arrow::name).collect(Collectors.joining(", "))));
            first[path.arrowIndex(0)] = 1;
        }
        List<Arrow> rest = quiver.arrows().stream()
                .filter(arrow -> first[arrow.index()] == 0)
                .toList();
        kept = new int[first.length];
        Arrays.fill(kept, -1);
        for (int i = 0; i < rest.size(); i++) {
            kept[rest.get(i).index()] = i;
        }
        PathOrder order = algebra.order();
        int[][] weights = order.weights(quiver);
        int[][] rows = Stream.concat(Stream.of(first), Stream.of(weights)).toArray(int[][]::new);
        ordered = names.isEmpty() ? algebra : PathAlgebra.of(algebra.field(), quiver, weighted(order, rows));
        boolean unweighted = !order.toString().endsWith(")");
        int[][] restricted = Stream.of(weights)
                .map(row -> rest.stream().mapToInt(arrow -> row[arrow.index()]).toArray())
                .toArray(int[][]::new);
        smaller = PathAlgebra.of(
                algebra.field(), withArrows(quiver, rest), unweighted ? order : weighted(order, restricted));
    }

    /** Returns the order by rows of weights that breaks ties as {@code like} does. */
    public static PathOrder weighted(PathOrder like, int[][] rows) {
        if (like.isRecursive()) {
            return PathOrder.parse(Stream.of(rows)
                    .map(row -> Arrays.stream(row).mapToObj(String::valueOf).collect(Collectors.joining(",")))
                    .collect(Collectors.joining(";", like.isFromRight() ? "recursive(" : "recursiveleft(", ")")));
        }
        return like.isFromRight() ? PathOrder.weightedRight(rows) : PathOrder.weighted(rows);
    }

    /** Returns the quiver with the same vertices and other arrows. */
    public static Quiver withArrows(Quiver quiver, List<Arrow> arrows) {
        if (quiver.isFree()) {
            return Quiver.free(arrows.stream().map(Arrow::name).toList());
        }
        Quiver.Builder builder = Quiver.builder();
        quiver.vertices().forEach(vertex -> builder.vertex(vertex.name()));
        arrows.forEach(arrow -> builder.arrow(
                arrow.name(), arrow.source().name(), arrow.target().name()));
        return builder.build();
    }

    /** Returns the terms of {@code f}, unreduced, on a quiver with the same vertices and renumbered arrows. */
    public static Element renumbered(Element f, int[] arrows, Algebra target) {
        Quiver quiver = target.quiver();
        TermSum sum = new TermSum();
        for (int i = 0; i < f.size(); i++) {
            int[] word = Arrays.stream(f.path(i).arrowIndices())
                    .map(arrow -> arrows[arrow])
                    .toArray();
            sum.add(word.length == 0 ? quiver.path(f.path(i).source()) : quiver.path(word), f.coefficient(i));
        }
        return sum.toElement(target);
    }

    /** Renumbers each entry of a row. */
    public static Row renumbered(Row row, int[] arrows, Algebra target) {
        return Row.of(
                row.entries().stream().map(f -> renumbered(f, arrows, target)).toList());
    }

    /** Returns the whole path algebra under the elimination order. */
    public PathAlgebra ordered() {
        return ordered;
    }

    /** Returns the path algebra without the arrows, under the original order, to which the other one restricts. */
    public PathAlgebra smaller() {
        return smaller;
    }

    /** Returns the part of a basis under the elimination order that is free of the arrows: a basis again. */
    public Completion restrict(Completion completion) {
        List<Element> elements = completion.elements().stream()
                .filter(this::isFree)
                .map(f -> renumbered(f, kept, smaller))
                .toList();
        CompletionOutcome outcome = completion instanceof PartialBasis partial
                // Unless the whole ideal is graded, a relation of any length may still be missing.
                ? new CompletionOutcome(
                        elements,
                        partial.stop(),
                        partial.isHomogeneous() ? partial.degree() : -1,
                        partial.isCertified())
                : CompletionOutcome.complete(elements, completion.isCertified());
        return TrustedBases.trusted(Presentation.of(smaller, elements), outcome);
    }

    /** Returns the normal rows that are free of the arrows, in an algebra on the smaller quiver. */
    public List<Row> restrict(List<Row> rows, Algebra target) {
        return rows.stream()
                .filter(row -> row.entries().stream().allMatch(this::isFree))
                .map(row -> renumbered(row, kept, target))
                .toList();
    }

    // If any term has one of the arrows, the tip does.
    private boolean isFree(Element f) {
        return f.isZero() || Arrays.stream(f.tip().arrowIndices()).allMatch(arrow -> kept[arrow] >= 0);
    }
}
