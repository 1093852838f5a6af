package dev.fletch.engine.format;

/** A part of a {@link Declaration}. {@code toString} gives its name in a {@code .quiver} file. */
public enum Key {
    /** The field of coefficients, such as {@code Q} or {@code GF(7)}. */
    FIELD("field"),
    /** The names of the vertices, greatest first. */
    VERTICES("vertices"),
    /** The arrows, such as {@code x: u -> v}, greatest first. */
    ARROWS("arrows"),
    /** The generators of a free algebra, greatest first. */
    GENERATORS("generators"),
    /** The variables of a G-algebra, in the order of its standard monomials. */
    PBW("pbw"),
    /** The rules of a G-algebra, such as {@code f*e = e*f - h}. */
    COMMUTATION("commutation"),
    /** The order on paths or monomials. */
    ORDER("order"),
    /** The length of the longest overlaps and relations to resolve. */
    MAX_DEGREE("max-degree"),
    /** The relations. */
    RELATIONS("relations"),
    /** The elements, or rows {@code [f, g]}, to act on. */
    ELEMENTS("elements"),
    /** The generators or arrows that get an inverse, written {@code a^-1}. */
    INVERTIBLE("invertible"),
    /** A ready-made presentation, such as {@code clifford(3, 0, 1)}, in place of vertices, arrows or generators. */
    PRESET("preset");

    private final String text;

    Key(String text) {
        this.text = text;
    }

    @Override
    public String toString() {
        return text;
    }
}
