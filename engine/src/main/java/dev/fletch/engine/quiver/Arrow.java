package dev.fletch.engine.quiver;

/**
 * An arrow of a {@link Quiver}.
 *
 * @param index its place in the quiver's list; 0 is the greatest arrow
 * @param name the name that the user gave it
 * @param source where it starts
 * @param target where it ends
 */
public record Arrow(int index, String name, Vertex source, Vertex target) {
    @Override
    public String toString() {
        return name + ": " + source + " -> " + target;
    }
}
