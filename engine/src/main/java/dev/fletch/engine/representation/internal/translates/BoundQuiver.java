package dev.fletch.engine.representation.internal.translates;

import dev.fletch.engine.homology.internal.ModuleCategory;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** An algebra with an admissible ideal, by its indecomposable projective modules, which it keeps. Thread-safe. */
public final class BoundQuiver {
    private final ModuleCategory category;
    private final AtomicReferenceArray<@Nullable PathModule> projectives;
    // Found on first use; a race only repeats the work.
    private volatile @Nullable BoundQuiver opposite;

    public BoundQuiver(ModuleCategory category) {
        this.category = category;
        projectives = new AtomicReferenceArray<>(quiver().vertices().size());
    }

    public QuotientAlgebra algebra() {
        return category.algebra();
    }

    public Quiver quiver() {
        return category.algebra().quiver();
    }

    /** Returns the number of vertices. */
    public int rank() {
        return projectives.length();
    }

    public BoundQuiver opposite() {
        BoundQuiver known = opposite;
        if (known == null) {
            known = new BoundQuiver(category.opposite());
            known.opposite = this;
            opposite = known;
        }
        return known;
    }

    public PathModule projective(int vertex, Accumulator sum) {
        PathModule known = projectives.get(vertex);
        if (known == null) {
            known = new PathModule(category.projectives().of(vertex, sum), sum);
            projectives.set(vertex, known);
        }
        return known;
    }

    public Representation injective(int vertex, Accumulator sum) {
        return opposite().dual(opposite().projective(vertex, sum).module(), sum);
    }

    /** Returns the dual of a module, over the opposite algebra. */
    public Representation dual(Representation module, Accumulator sum) {
        return module.dual(opposite().quiver(), sum);
    }

    /** Returns the transpose of a module, over the opposite algebra. */
    public Representation transpose(Representation module, Accumulator sum) {
        return new MinimalCover(this, module, sum).transpose(sum);
    }

    /** Returns D Tr of a module. */
    public Representation translate(Representation module, Accumulator sum) {
        return opposite().dual(transpose(module, sum), sum);
    }

    /** Returns Tr D of a module. */
    public Representation inverseTranslate(Representation module, Accumulator sum) {
        return opposite().transpose(dual(module, sum), sum);
    }
}
