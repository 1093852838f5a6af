package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.internal.DeclarationEntries;
import org.jspecify.annotations.Nullable;

/** Reads a script or a session of Singular, for Letterplace, Plural or a commutative ring. */
public final class SingularReader {
    private SingularReader() {}

    /** Reads text whose lines end in line feeds, and takes the ring or the ideal with a name, or else the last. */
    public static DeclarationEntries read(String text, @Nullable String name) {
        SingularEvaluator script = new SingularEvaluator(text);
        script.follow();
        return script.findings.declare(name);
    }
}
