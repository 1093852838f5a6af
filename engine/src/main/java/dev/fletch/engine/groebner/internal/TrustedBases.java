package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.RegularBasis;
import dev.fletch.engine.groebner.internal.regular.AutomaticStructure;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a basis from elements that are already known to be one, as saved files and generated code hold them. */
public final class TrustedBases {
    private static volatile @Nullable Factory factory;

    /** The way to the hidden constructors of {@link Completion}. */
    public interface Factory {
        /** See {@link TrustedBases#trusted}. */
        Completion make(Presentation presentation, CompletionOutcome outcome);

        /** See {@link TrustedBases#regular}. */
        RegularBasis make(Presentation presentation, AutomaticStructure structure);

        /** See {@link TrustedBases#structure}. */
        AutomaticStructure structure(RegularBasis basis);
    }

    private TrustedBases() {}

    /** Called once, as {@link Completion} is initialised. */
    public static void install(Factory given) {
        factory = given;
    }

    /** Wraps an outcome without checking it. */
    public static Completion trusted(Presentation presentation, CompletionOutcome outcome) {
        return factory().make(presentation, outcome);
    }

    /** Wraps automata without checking them. */
    public static RegularBasis regular(Presentation presentation, AutomaticStructure structure) {
        return factory().make(presentation, structure);
    }

    /** Returns the automata of a regular basis. */
    public static AutomaticStructure structure(RegularBasis basis) {
        return factory().structure(basis);
    }

    private static Factory factory() {
        if (factory == null) {
            try {
                MethodHandles.lookup().ensureInitialized(Completion.class);
            } catch (IllegalAccessException e) {
                throw new LinkageError("Completion is public", e);
            }
        }
        return Objects.requireNonNull(factory);
    }
}
