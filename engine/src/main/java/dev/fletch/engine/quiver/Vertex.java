package dev.fletch.engine.quiver;

/**
 * A vertex of a {@link Quiver}.
 *
 * @param index its place in the quiver's list; 0 is the greatest vertex
 * @param name the name that the user gave it
 */
public record Vertex(int index, String name) {
    /** Returns how an expression writes it: its name, after a {@code v} if that is a number. */
    public String symbol() {
        return Character.isDigit(name.charAt(0)) ? "v" + name : name;
    }

    @Override
    public String toString() {
        return name;
    }
}
