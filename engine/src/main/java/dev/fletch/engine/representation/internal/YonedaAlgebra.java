package dev.fletch.engine.representation.internal;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import dev.fletch.engine.representation.internal.translates.ExtSpace;
import dev.fletch.engine.representation.internal.translates.MinimalCover;
import java.util.ArrayList;
import java.util.List;

/** Ext of the simple modules under the Yoneda product, modulo the degrees above a bound. */
public final class YonedaAlgebra extends GabrielQuiver<YonedaAlgebra.Homogeneous> {
    private final int maxDegree;
    // By source, target and degree.
    private final ExtSpace[][][] spaces;

    /** An element of one degree. Above the bound it is zero. */
    public record Homogeneous(int from, int to, int degree, SparseVector coordinates) {}

    public YonedaAlgebra(BoundQuiver algebra, int maxDegree, Accumulator sum) {
        super(sum);
        spaces = new ExtSpace[algebra.rank()][algebra.rank()][];
        List<MinimalCover> covers = new ArrayList<>();
        int longest = 0;
        for (int v = 0; v < spaces.length; v++) {
            covers.add(new MinimalCover(algebra, Representation.simple(algebra.quiver(), v), sum));
            while (longest < maxDegree
                    && covers.get(v).after(longest, sum).syzygy().dimension() > 0) {
                longest++;
            }
        }
        this.maxDegree = longest;
        for (int from = 0; from < spaces.length; from++) {
            for (int to = 0; to < spaces.length; to++) {
                spaces[from][to] = new ExtSpace[longest + 1];
                for (int degree = 1; degree <= longest; degree++) {
                    spaces[from][to][degree] = new ExtSpace(
                            covers.get(from), degree, covers.get(to).module(), sum);
                }
            }
        }
    }

    @Override
    List<Homogeneous> radical(int from, int to) {
        List<Homogeneous> basis = new ArrayList<>();
        for (int degree = 1; degree <= maxDegree; degree++) {
            for (int i = 0; i < spaces[from][to][degree].basis().size(); i++) {
                basis.add(new Homogeneous(from, to, degree, sum.unit(i)));
            }
        }
        return basis;
    }

    @Override
    Homogeneous times(Homogeneous first, Homogeneous second) {
        int degree = first.degree + second.degree;
        SparseVector product = SparseVector.zero();
        if (degree <= maxDegree
                && !spaces[first.from][second.to][degree].basis().isEmpty()) {
            RowMatrix cocycle = spaces[first.from][first.to][first.degree].product(
                    first.coordinates, spaces[second.from][second.to][second.degree], second.coordinates, sum);
            product = spaces[first.from][second.to][degree].coordinates(cocycle, sum);
        }
        return new Homogeneous(first.from, second.to, degree, product);
    }

    @Override
    SparseVector coordinates(Homogeneous element) {
        int before = 0;
        for (int degree = 1; degree < element.degree && degree <= maxDegree; degree++) {
            before += spaces[element.from][element.to][degree].basis().size();
        }
        return element.coordinates.shifted(before);
    }
}
