package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A mutable sum of terms in the path algebra, with constant time for each term added. */
public final class TermSum {
    // Linked, since terms often arrive sorted, and sorting them again is then linear.
    private final Map<Path, Scalar> terms = new LinkedHashMap<>();

    /** Adds one term. */
    public TermSum add(Path path, Scalar coefficient) {
        Scalar earlier = terms.get(path);
        Scalar sum = earlier == null ? coefficient : earlier.plus(coefficient);
        if (sum.isZero()) {
            terms.remove(path);
        } else {
            terms.put(path, sum);
        }
        return this;
    }

    /** Adds the terms of {@code f}. */
    public TermSum add(Element f) {
        for (int i = 0; i < f.size(); i++) {
            add(f.path(i), f.coefficient(i));
        }
        return this;
    }

    /** Adds {@code factor * left * f * right}, leaving out the terms that do not meet. */
    public TermSum add(Scalar factor, Path left, Element f, Path right) {
        for (int i = 0; i < f.size(); i++) {
            Path path = f.path(i);
            if (left.meets(path) && path.meets(right)) {
                add(left.times(path).times(right), f.coefficient(i).times(factor));
            }
        }
        return this;
    }

    /** Adds the product of {@code f} and {@code g} in the path algebra. */
    public TermSum addProduct(Element f, Element g) {
        for (int i = 0; i < f.size(); i++) {
            for (int j = 0; j < g.size(); j++) {
                if (f.path(i).meets(g.path(j))) {
                    add(f.path(i).times(g.path(j)), f.coefficient(i).times(g.coefficient(j)));
                }
            }
        }
        return this;
    }

    /** Returns the number of terms. */
    public int size() {
        return terms.size();
    }

    /** Returns the sum, sorted by the algebra's order but not reduced. */
    public Element toElement(Algebra algebra) {
        Path[] paths = terms.keySet().toArray(new Path[0]);
        Arrays.sort(paths, Collections.reverseOrder(algebra.order()));
        Scalar[] coefficients = new Scalar[paths.length];
        for (int i = 0; i < paths.length; i++) {
            coefficients[i] = terms.get(paths[i]);
        }
        return TrustedElements.ofSorted(algebra, paths, coefficients);
    }
}
