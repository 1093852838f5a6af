package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a basis from elements that are already known to be one, as saved files and generated code hold them. */
public final class Bases {
    private static volatile @Nullable Factory factory;

    /** The way to the hidden constructors of {@link Completion}. */
    public interface Factory {
        /** See {@link Bases#trusted}. */
        Completion make(Presentation presentation, Outcome outcome);
    }

    private Bases() {}

    /** Called once, as {@link Completion} is initialised. */
    public static void install(Factory given) {
        factory = given;
    }

    /** Wraps an outcome without checking it. */
    public static Completion trusted(Presentation presentation, Outcome outcome) {
        if (factory == null) {
            try {
                MethodHandles.lookup().ensureInitialized(Completion.class);
            } catch (IllegalAccessException e) {
                throw new LinkageError("Completion is public", e);
            }
        }
        return Objects.requireNonNull(factory).make(presentation, outcome);
    }
}
