package dev.fletch.engine.pbw;

import dev.fletch.engine.pbw.internal.Structure;
import dev.fletch.engine.pbw.internal.Terms;

/** Where the algebra acts. Every computation is a left one; for the right, it runs in the opposite algebra. */
enum Sidedness {
    LEFT,
    RIGHT,
    BOTH;

    Structure view(Structure structure) {
        return this == RIGHT ? structure.opposite() : structure;
    }

    /** Takes an element to the algebra of {@link #view(Structure)}, or back. */
    Terms view(Terms f) {
        return this == RIGHT ? f.mirror() : f;
    }
}
