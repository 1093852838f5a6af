package dev.fletch.engine.representation.internal.translates;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.summands.MapVectors;
import java.util.ArrayList;
import java.util.List;

/** Minimal approximations by the sums of some indecomposables, no two of which are isomorphic. */
public final class Approximations {
    private final List<Indecomposable> summands;
    private final boolean left;
    private final Accumulator sum;

    /** A sum of the indecomposables, with its map from or to the approximated module. */
    public record Approximation(Representation module, RowMatrix map) {}

    private Approximations(List<Indecomposable> summands, boolean left, Accumulator sum) {
        this.summands = summands;
        this.left = left;
        this.sum = sum;
    }

    /** Returns the least map out of a module through which all its maps to the summands factor. */
    public static Approximation left(Representation module, List<Indecomposable> summands, Accumulator sum) {
        return new Approximations(summands, true, sum).of(module);
    }

    /** Returns the least map into a module through which all maps from the summands factor. */
    public static Approximation right(Representation module, List<Indecomposable> summands, Accumulator sum) {
        return new Approximations(summands, false, sum).of(module);
    }

    // The two sides differ only in which way maps run; the names below are those of the left one.
    private List<RowMatrix> hom(Representation from, Representation to) {
        return left ? MapVectors.hom(from, to, sum) : MapVectors.hom(to, from, sum);
    }

    private void addProducts(List<RowMatrix> firsts, List<RowMatrix> seconds, Echelon span) {
        for (RowMatrix first : firsts) {
            for (RowMatrix second : seconds) {
                span.add(MapVectors.toVector(left ? first.times(second, sum) : second.times(first, sum), sum), sum);
            }
        }
    }

    private Approximation of(Representation module) {
        List<List<RowMatrix>> maps = new ArrayList<>();
        for (Indecomposable summand : summands) {
            maps.add(hom(module, summand.module()));
        }
        List<Representation> parts = new ArrayList<>();
        List<RowMatrix> chosen = new ArrayList<>();
        for (int i = 0; i < summands.size(); i++) {
            Indecomposable summand = summands.get(i);
            Echelon factoring = Echelon.byLastColumn();
            for (int j = 0;
                    j < summands.size() && factoring.rank() < maps.get(i).size();
                    j++) {
                if (!maps.get(j).isEmpty()) {
                    List<RowMatrix> radical =
                            i == j ? summand.radical() : hom(summands.get(j).module(), summand.module());
                    addProducts(maps.get(j), radical, factoring);
                }
            }
            for (RowMatrix map : maps.get(i)) {
                if (!factoring.add(MapVectors.toVector(map, sum), sum).isZero()) {
                    parts.add(summand.module());
                    chosen.add(map);
                    if (summand.residueDegree() > 1) {
                        addProducts(List.of(map), hom(summand.module(), summand.module()), factoring);
                    }
                }
            }
        }
        DirectSum whole = new DirectSum(module.quiver(), parts);
        return new Approximation(
                whole.module(),
                left
                        ? whole.mapInto(chosen, module.dimension(), sum)
                        : whole.mapFrom(chosen.stream().map(RowMatrix::rows).toList(), module.dimension()));
    }
}
