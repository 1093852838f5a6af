package dev.fletch.engine.homology.internal;

import dev.fletch.engine.Limits;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.ModuleMap;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The way between the public classes of this package and their matrices, for the packages above it. */
public abstract class HomologyAccess {
    private static volatile @Nullable HomologyAccess installed;

    /** Is called once, as {@link Homology} is initialised. */
    public static void install(HomologyAccess access) {
        installed = access;
    }

    /** Returns the one instance, to a caller that has a {@link Homology} or a module. */
    public static HomologyAccess get() {
        return Objects.requireNonNull(installed);
    }

    public abstract ModuleCategory category(Homology homology);

    public abstract Limits limits(Homology homology);

    public abstract Homology homology(RightModule module);

    public abstract Representation matrices(RightModule module);

    /** Wraps matrices that are known to satisfy the relations. */
    public abstract RightModule module(Homology homology, Representation matrices);

    /** Returns the images of the source's basis. */
    public abstract List<SparseVector> rows(ModuleMap map);

    /** Wraps images of the source's basis that are known to commute with the arrows. */
    public abstract ModuleMap map(RightModule source, RightModule target, List<SparseVector> rows);
}
