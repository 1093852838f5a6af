package dev.fletch.engine.groebner;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import java.util.ArrayList;
import java.util.List;

/** Checks on the elements that this package is given. */
final class Operands {
    private Operands() {}

    static void requireIn(Algebra algebra, Element f) {
        if (!(f.algebra() instanceof PathAlgebra) || !f.algebra().equals(algebra)) {
            throw new IllegalArgumentException(
                    "Expected elements of one path algebra, but " + f + " lies in " + f.algebra());
        }
    }

    static void requireUniform(List<Element> elements) {
        for (Element f : elements) {
            requireIn(elements.get(0).algebra(), f);
            if (!f.isUniform()) {
                throw new IllegalArgumentException(
                        f + " is not uniform: its paths have different ends. Use its uniformParts()");
            }
        }
    }

    static List<Element> uniformParts(List<Element> elements) {
        List<Element> parts = new ArrayList<>();
        for (Element f : elements) {
            requireIn(elements.get(0).algebra(), f);
            parts.addAll(f.uniformParts());
        }
        return parts;
    }
}
