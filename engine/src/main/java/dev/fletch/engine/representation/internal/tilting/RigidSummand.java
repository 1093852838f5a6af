package dev.fletch.engine.representation.internal.tilting;

import dev.fletch.engine.homology.internal.representation.HomSpaces;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.representation.internal.summands.Decomposer;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import dev.fletch.engine.representation.internal.translates.MinimalCover;
import org.jspecify.annotations.Nullable;

/** An indecomposable τ-rigid module, or a projective shifted by one. Its g-vector determines it. */
public final class RigidSummand {
    private final @Nullable Indecomposable module;
    private final int[] gVector;

    private RigidSummand(@Nullable Indecomposable module, int[] gVector) {
        this.module = module;
        this.gVector = gVector;
    }

    public static RigidSummand of(BoundQuiver algebra, Indecomposable module, Accumulator sum) {
        return new RigidSummand(module, new MinimalCover(algebra, module.module(), sum).gVector());
    }

    public static RigidSummand shifted(BoundQuiver algebra, int vertex) {
        int[] g = new int[algebra.rank()];
        g[vertex] = -1;
        return new RigidSummand(null, g);
    }

    /** Returns the module, or null for a shifted projective. */
    public @Nullable Indecomposable module() {
        return module;
    }

    /** Returns the g-vector, which must not be changed. */
    public int[] gVector() {
        return gVector;
    }

    /** Returns the vertex of a shifted projective, or of a projective. */
    public int vertex() {
        int vertex = 0;
        while (gVector[vertex] == 0) {
            vertex++;
        }
        return vertex;
    }

    /** Returns whether the sum with another is rigid: neither complex has a map to the shift of the other. */
    public boolean isCompatible(RigidSummand other, Accumulator sum) {
        sum.budget().spend(gVector.length);
        for (int v = 0; v < gVector.length; v++) {
            if ((long) gVector[v] * other.gVector[v] < 0) {
                return false;
            }
        }
        return pairing(other) >= 0
                && other.pairing(this) >= 0
                && homDimension(other, sum) == pairing(other)
                && other.homDimension(this, sum) == other.pairing(this);
    }

    // Hom(X, Y) less Hom(Y, τX) is the pairing of the g-vector of X with the dimension vector of Y.
    private long pairing(RigidSummand other) {
        long total = 0;
        for (int i = 0; other.module != null && i < other.module.module().dimension(); i++) {
            total += gVector[other.module.module().vertexOf(i)];
        }
        return total;
    }

    private int homDimension(RigidSummand to, Accumulator sum) {
        return module == null || to.module == null ? 0 : HomSpaces.dimension(module.module(), to.module.module(), sum);
    }

    /** Returns Hom(-, A) of the complex, shifted back to two terms. It lies over the opposite algebra. */
    RigidSummand turned(BoundQuiver algebra, Decomposer decomposer, Accumulator sum) {
        BoundQuiver opposite = algebra.opposite();
        Representation turned =
                module == null ? opposite.projective(vertex(), sum).module() : algebra.transpose(module.module(), sum);
        return turned.dimension() == 0 ? shifted(opposite, vertex()) : of(opposite, decomposer.identify(turned), sum);
    }
}
