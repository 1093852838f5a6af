package dev.fletch.engine.representation.internal.type;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import dev.fletch.engine.representation.internal.translates.PathModule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for vertices u and v such that uAv, as a bimodule over uAu and vAv, has a radical layer of dimension 2 or more.
 * The lines in that layer give infinitely many ideals, and so a family of modules (Jans).
 */
final class Distributivity {
    private final BoundQuiver algebra;
    private final Accumulator sum;
    // For each vertex, the basis vector of its projective that generates the radical of vAv, or -1 if that is zero.
    private final int[] cycles;

    private Distributivity(BoundQuiver algebra, Accumulator sum) {
        this.algebra = algebra;
        this.sum = sum;
        cycles = new int[algebra.rank()];
    }

    /** Returns such a pair of vertices, or null if the lattice of ideals is distributive. */
    static @Nullable List<Vertex> violation(BoundQuiver algebra, Accumulator sum) {
        Distributivity test = new Distributivity(algebra, sum);
        List<Vertex> vertices = algebra.quiver().vertices();
        for (Vertex v : vertices) {
            if (!test.findCycle(v.index())) {
                return List.of(v, v);
            }
        }
        for (Vertex u : vertices) {
            for (Vertex v : vertices) {
                if (u.index() != v.index() && !test.isUniserial(u.index(), v.index())) {
                    return List.of(u, v);
                }
            }
        }
        return null;
    }

    // vAv is uniserial if it is k[x]/(x^n), and then a cycle of the basis outside the square of the radical is an x.
    private boolean findCycle(int v) {
        PathModule projective = algebra.projective(v, sum);
        Representation module = projective.module();
        cycles[v] = -1;
        for (int i = module.start(v); i < module.start(v + 1) && module.dimension(v) > 1; i++) {
            if (i != projective.generator()) {
                List<SparseVector> times = projective.mapTo(module, sum.unit(i), sum);
                int powers = 1;
                for (SparseVector x = sum.unit(i); !x.isZero(); x = sum.apply(x, times)) {
                    powers++;
                }
                if (powers == module.dimension(v)) {
                    cycles[v] = i;
                    return true;
                }
            }
        }
        return module.dimension(v) == 1;
    }

    private boolean isUniserial(int u, int v) {
        PathModule projective = algebra.projective(u, sum);
        Representation module = projective.module();
        sum.budget().spend(1);
        if (module.dimension(v) < 2) {
            return true;
        }
        List<SparseVector> onLeft =
                projective.mapTo(module, cycles[u] < 0 ? SparseVector.zero() : sum.unit(cycles[u]), sum);
        List<Arrow> onRight =
                cycles[v] < 0 ? List.of() : algebra.projective(v, sum).path(cycles[v]);
        List<SparseVector> layer =
                RowMatrix.identity(module.dimension(), sum).rows().subList(module.start(v), module.start(v + 1));
        while (layer.size() > 1) {
            Echelon lower = Echelon.byLastColumn();
            for (SparseVector x : layer) {
                lower.add(sum.apply(x, onLeft), sum);
                SparseVector product = onRight.isEmpty() ? SparseVector.zero() : x;
                for (Arrow arrow : onRight) {
                    product = module.times(product, arrow, sum);
                }
                lower.add(product, sum);
            }
            if (lower.rank() < layer.size() - 1) {
                return false;
            }
            layer = lower.rows();
        }
        return true;
    }
}
