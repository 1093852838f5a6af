package dev.fletch.engine.algebra;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path algebra with relations, as the user wrote them: they may be zero, repeated or not uniform. Immutable. */
public final class Presentation {
    private final PathAlgebra algebra;
    private final List<Element> relations;

    private Presentation(PathAlgebra algebra, List<Element> relations) {
        this.algebra = algebra;
        this.relations = List.copyOf(relations);
    }

    /** Returns the presentation with these relations, each taken by its {@link Algebra#image} in the algebra. */
    public static Presentation of(PathAlgebra algebra, List<Element> relations) {
        List<Element> own = new ArrayList<>(relations.size());
        for (Element relation : relations) {
            own.add(algebra.image(relation));
        }
        return new Presentation(algebra, own);
    }

    /** Returns the path algebra. */
    public PathAlgebra algebra() {
        return algebra;
    }

    /** Returns the relations. */
    public List<Element> relations() {
        return relations;
    }

    /** Returns whether the terms of each uniform part of each relation have one length. */
    public boolean isHomogeneous() {
        for (Element relation : relations) {
            for (Element part : relation.uniformParts()) {
                if (!part.isHomogeneous()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the presentation of the opposite algebra: every arrow and every path is turned round. */
    public Presentation opposite() {
        PathAlgebra opposite = algebra.opposite();
        List<Element> reversed = new ArrayList<>(relations.size());
        for (Element relation : relations) {
            reversed.add(relation.reversedIn(opposite));
        }
        return new Presentation(opposite, reversed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Presentation that && algebra.equals(that.algebra) && relations.equals(that.relations);
    }

    @Override
    public int hashCode() {
        return algebra.hashCode() * 31 + relations.hashCode();
    }

    @Override
    public String toString() {
        return algebra + ", with relations " + relations;
    }
}
