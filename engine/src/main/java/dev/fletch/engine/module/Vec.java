package dev.fletch.engine.module;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A member of a free right module as the algorithms hold it: descending monomials with nonzero coefficients. */
final class Vec {
    static final Vec ZERO = new Vec(List.of(), List.of());

    private final Monomial[] monomials;
    private final Scalar[] coefficients;

    Vec(List<Monomial> monomials, List<Scalar> coefficients) {
        this(monomials.toArray(new Monomial[0]), coefficients.toArray(new Scalar[0]));
    }

    private Vec(Monomial[] monomials, Scalar[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    int size() {
        return monomials.length;
    }

    boolean isZero() {
        return monomials.length == 0;
    }

    Monomial monomial(int term) {
        return monomials[term];
    }

    Scalar coefficient(int term) {
        return coefficients[term];
    }

    Monomial tip() {
        return monomials[0];
    }

    /** Returns where the tip ends, which is where all paths of a uniform vector do. */
    Vertex target() {
        return tip().path().target();
    }

    int degree() {
        int degree = -1;
        for (Monomial monomial : monomials) {
            degree = Math.max(degree, monomial.path().length());
        }
        return degree;
    }

    boolean isHomogeneous() {
        for (Monomial monomial : monomials) {
            if (monomial.path().length() != tip().path().length()) {
                return false;
            }
        }
        return true;
    }

    Vec times(Scalar factor) {
        if (factor.isOne()) {
            return this;
        }
        Scalar[] scaled = new Scalar[size()];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = coefficients[i].times(factor);
        }
        return new Vec(monomials, scaled);
    }

    Vec monic() {
        return times(coefficients[0].inverse());
    }

    /** Returns the product with a vertex. */
    Vec endingAt(Vertex vertex) {
        List<Monomial> kept = new ArrayList<>();
        List<Scalar> values = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            if (monomials[i].path().target().index() == vertex.index()) {
                kept.add(monomials[i]);
                values.add(coefficients[i]);
            }
        }
        return kept.size() == size() ? this : new Vec(kept, values);
    }

    /** Returns the nonzero products with vertices, which sum to this. */
    List<Vec> uniformParts() {
        BitSet seen = new BitSet();
        List<Vec> parts = new ArrayList<>(1);
        for (Monomial monomial : monomials) {
            Vertex target = monomial.path().target();
            if (!seen.get(target.index())) {
                seen.set(target.index());
                parts.add(endingAt(target));
            }
        }
        return parts;
    }
}
