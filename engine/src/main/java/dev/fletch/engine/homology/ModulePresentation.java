package dev.fletch.engine.homology;

import dev.fletch.engine.InputException;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.homology.internal.resolution.ModuleRelations;
import dev.fletch.engine.homology.internal.resolution.PresentedModules;
import dev.fletch.engine.homology.internal.resolution.SharedResolution;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finitely presented right module, perhaps of infinite dimension: v1*A + ... + vn*A modulo the submodule that some
 * rows generate. Immutable and thread-safe. It comes from {@link Homology}, and runs within its limits.
 */
public final class ModulePresentation {
    private final Homology homology;
    private final ModuleRelations relations;
    private final SharedResolution steps;

    ModulePresentation(Homology homology, ModuleRelations relations) {
        this.homology = homology;
        this.relations = relations;
        this.steps = homology.category().resolution(relations);
    }

    /** Returns the algebra that acts. */
    public QuotientAlgebra algebra() {
        return homology.algebra();
    }

    /** Returns the vertex of each generator. */
    public List<Vertex> generators() {
        return relations.vertices().stream()
                .map(homology.quiver().vertices()::get)
                .toList();
    }

    /** Returns the rows: none is zero, entry i starts at the vertex of generator i, and each ends at one vertex. */
    public List<List<Element>> rows() {
        return ModuleRelations.dense(relations.rows(), relations.vertices().size(), algebra());
    }

    /**
     * Returns the module as matrices, through the right Gröbner basis of the rows.
     *
     * @throws InputException if its dimension is infinite
     * @throws StoppedException if that basis does not finish, as it always does for a module of finite dimension
     */
    public RightModule toModule() {
        return new RightModule(
                homology,
                homology.run(sum -> PresentedModules.quotient(algebra(), relations, sum))
                        .orElseThrow(
                                () -> new InputException("The module has infinite dimension, so it has no matrices;"
                                        + " as a ModulePresentation it can still be resolved")));
    }

    /** Returns a projective resolution. Where that is minimal, it drops redundant generators and rows. */
    public Resolution resolution() {
        return new Resolution(
                homology,
                steps,
                sum -> homology.category().isFinite()
                        ? PresentedModules.quotient(algebra(), relations, sum)
                        : Optional.empty());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModulePresentation that
                && algebra().equals(that.algebra())
                && relations.equals(that.relations);
    }

    @Override
    public int hashCode() {
        return relations.hashCode();
    }

    @Override
    public String toString() {
        return "generators at " + generators() + " modulo " + rows();
    }
}
