package dev.fletch.engine.automaton.internal;

import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.quiver.Quiver;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The way to the hidden constructor of {@link NormalPaths}. */
public abstract class NormalPathsAccess {
    private static volatile @Nullable NormalPathsAccess installed;

    /** Called once, as {@link NormalPaths} is initialised. */
    public static void install(NormalPathsAccess access) {
        installed = access;
    }

    /** Returns the paths in which an automaton finds no tip. */
    public static NormalPaths avoiding(Quiver quiver, TipAutomaton tips) {
        if (installed == null) {
            NormalPaths unused = NormalPaths.avoiding(quiver, List.of()); // initialises the class
        }
        return Objects.requireNonNull(installed).make(quiver, tips);
    }

    /** Calls the constructor. */
    protected abstract NormalPaths make(Quiver quiver, TipAutomaton tips);
}
