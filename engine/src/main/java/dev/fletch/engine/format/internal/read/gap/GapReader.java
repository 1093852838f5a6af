package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.DeclarationEntries;
import org.jspecify.annotations.Nullable;

/** Reads a script or a session of GAP: a quiver algebra of QPA, a group, a monoid, or a rewriting system of KBMAG. */
public final class GapReader {
    private GapReader() {}

    /** Reads text whose lines end in line feeds, and takes the variable with a name, or else the last algebra. */
    public static DeclarationEntries read(String text, @Nullable String name) {
        GapEvaluator script = new GapEvaluator(text);
        script.follow();
        return script.findings.declare(name);
    }
}
