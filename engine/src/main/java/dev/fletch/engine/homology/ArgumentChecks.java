package dev.fletch.engine.homology;

import dev.fletch.engine.InputException;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;

/** Refusals of arguments that several classes share. */
final class ArgumentChecks {
    private ArgumentChecks() {}

    static void notNegative(int value, String what) {
        if (value < 0) {
            throw new InputException(what + " cannot be negative, but is " + value);
        }
    }

    /** Returns the vertex with this name or symbol. */
    static Vertex vertex(Quiver quiver, String name) {
        return quiver.vertices().stream()
                .filter(vertex -> vertex.name().equals(name) || vertex.symbol().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("There is no vertex " + name + "; the vertices are " + quiver.vertices()));
    }

    /** Returns the index of a vertex of this quiver. */
    static int index(Quiver quiver, Vertex vertex) {
        if (vertex.index() >= quiver.vertices().size()
                || !quiver.vertices().get(vertex.index()).equals(vertex)) {
            throw new InputException("The vertex " + vertex + " belongs to another quiver");
        }
        return vertex.index();
    }

    static Arrow arrow(Quiver quiver, String name) {
        return quiver.find(name)
                .filter(path -> path.length() == 1)
                .map(path -> path.arrows().get(0))
                .orElseThrow(() -> new InputException("There is no arrow " + name + "; the arrows are "
                        + quiver.arrows().stream().map(Arrow::name).toList()));
    }
}
