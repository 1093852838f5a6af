package dev.fletch.engine.pbw.internal;

/** Where the algebra acts. Every computation is a left one; for the right, it runs in the opposite algebra. */
public enum ActingSide {
    LEFT,
    RIGHT,
    BOTH;

    public CommutationStructure view(CommutationStructure structure) {
        return this == RIGHT ? structure.opposite() : structure;
    }

    /** Takes an element to the algebra of {@link #view(Structure)}, or back. */
    public Terms view(Terms f) {
        return this == RIGHT ? f.mirror() : f;
    }
}
