package dev.fletch.engine.module;

/** The side from which an algebra acts. Paths compose left to right. */
public enum Side {
    /** Multiples are a*f, so a tip divides the paths that have it as a suffix. */
    LEFT,
    /** Multiples are f*a, so a tip divides the paths that have it as a prefix. */
    RIGHT;

    /** Returns "left" or "right". */
    @Override
    public String toString() {
        return this == LEFT ? "left" : "right";
    }
}
