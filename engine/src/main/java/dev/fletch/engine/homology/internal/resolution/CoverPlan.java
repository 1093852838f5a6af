package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.homology.internal.representation.ArrowWeights;
import dev.fletch.engine.homology.internal.representation.GradedTables;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An algebra and a module, as a {@link CoverResolution} needs them. Immutable. */
public final class CoverPlan {
    final GradedTables tables;

    /** The bounds on the degrees of the steps, or null under the zero grading. */
    private final @Nullable Supplier<DegreeBounds> bounds;

    /** Whether the covers are minimal, as a positive grading or a nilpotent radical lets them be. */
    final boolean minimal;

    /** Whether the algebra has finite dimension, so that no degree limit binds. */
    final boolean finite;

    private final Source source;

    /** Gives the module over the field of some tables. */
    private interface Source {
        GradedModule over(GradedTables tables, Accumulator sum);
    }

    private CoverPlan(
            GradedTables tables,
            Source source,
            @Nullable Supplier<DegreeBounds> bounds,
            boolean minimal,
            boolean finite) {
        this.tables = tables;
        this.source = source;
        this.bounds = bounds;
        this.minimal = minimal;
        this.finite = finite;
    }

    /** Plans the minimal graded resolution of a module whose basis has these degrees. */
    public static CoverPlan graded(
            GradedTables tables, ChainGraph chains, Representation module, int[] degrees, boolean finite) {
        int top = Arrays.stream(degrees).max().orElse(0);
        ArrowWeights grading = tables.grading();
        return new CoverPlan(
                tables,
                source(module, degrees),
                () -> new DegreeBounds(chains, grading, top, top + grading.maxWeight(), true),
                true,
                finite);
    }

    /** Plans the minimal graded resolution of a module whose generators, and then rows, have these degrees. */
    public static CoverPlan graded(
            GradedTables tables, ChainGraph chains, ModuleRelations module, int[] degrees, boolean finite) {
        int generators =
                Arrays.stream(degrees, 0, module.vertices().size()).max().orElse(0);
        int relations = Arrays.stream(degrees).max().orElse(0);
        return new CoverPlan(
                tables,
                source(module, degrees),
                () -> new DegreeBounds(chains, tables.grading(), generators, relations, finite),
                true,
                finite);
    }

    /** Plans a resolution over an algebra of finite dimension, whose tables have the zero grading. */
    public static CoverPlan ungraded(GradedTables tables, Representation module, boolean nilpotent) {
        return new CoverPlan(tables, source(module, new int[module.dimension()]), null, nilpotent, true);
    }

    /** Does the same for a module that is given by relations. */
    public static CoverPlan ungraded(GradedTables tables, ModuleRelations module, boolean nilpotent) {
        int[] degrees = new int[module.vertices().size() + module.rows().size()];
        return new CoverPlan(tables, source(module, degrees), null, nilpotent, true);
    }

    private static Source source(Representation module, int[] degrees) {
        return (tables, sum) -> GradedModule.of(module, degrees, sum);
    }

    private static Source source(ModuleRelations module, int[] degrees) {
        return (tables, sum) -> module.cokernel(tables, degrees, sum);
    }

    GradedModule module(Accumulator sum) {
        return source.over(tables, sum);
    }

    @Nullable
    DegreeBounds newBounds() {
        return bounds == null ? null : bounds.get();
    }
}
