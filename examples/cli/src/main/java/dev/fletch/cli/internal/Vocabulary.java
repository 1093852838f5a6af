package dev.fletch.cli.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.PathAlgebra;

/**
 * The words for the parts of an algebra, which differ between path algebras and G-algebras.
 *
 * @param arrows what generates it
 * @param normalWords what its basis over the field consists of
 * @param length what those are counted by
 * @param hasQuiver whether people think of it as having vertices
 */
public record Vocabulary(String arrows, String normalWords, String length, boolean hasQuiver) {
    /** Returns the words for kQ or for a G-algebra. */
    public static Vocabulary of(Algebra ambient) {
        return ambient instanceof PathAlgebra
                ? new Vocabulary("Arrows", "Normal paths", "length", true)
                : new Vocabulary("Variables", "Normal monomials", "degree", false);
    }

    /** Returns the heading for the Hilbert function. */
    public String counts() {
        return normalWords + " by " + length;
    }
}
