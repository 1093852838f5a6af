package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.BoundedArithmetic.Term;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sum while its terms are read. Its multiple of the identity is kept apart, since that has a term for every vertex. */
final class PartialSum {
    private final Algebra algebra;
    private final BoundedArithmetic work;
    private final List<Term> terms = new ArrayList<>();
    private @Nullable List<OpenExpression> open;
    private Scalar constant;
    private boolean scalar = true;
    private boolean empty = true;
    private @Nullable InvertibleWord word;

    PartialSum(Algebra algebra, BoundedArithmetic work) {
        this.algebra = algebra;
        this.work = work;
        constant = algebra.field().zero();
    }

    void add(PartialProduct product, int place) {
        word = empty ? product.invertible : null;
        empty = false;
        Scalar number = product.asScalar();
        if (number != null) {
            constant = constant.isZero() ? number : work.plus(constant, number, place);
            return;
        }
        scalar = false;
        if (product.isOpen()) {
            open = open == null ? new ArrayList<>() : open;
            open.add(product.toOpen(place));
        } else {
            product.addTo(terms, place);
        }
    }

    /** Returns the value if only numbers and parameters were read, and otherwise null. */
    @Nullable
    Scalar asScalar() {
        return scalar ? constant : null;
    }

    /** Returns the one term, if it was written as a product of invertible arrows. */
    @Nullable
    InvertibleWord asInvertibleWord() {
        return word;
    }

    boolean isOpen() {
        return open != null;
    }

    /** Ends the sum, and returns its terms that have no variable or call. */
    Element toElement(int place) {
        if (!constant.isZero()) {
            List<Vertex> vertices = algebra.quiver().vertices();
            // These terms share their paths' words and their coefficient, so they are cheap.
            work.spend(vertices.size() / 2, place);
            for (Vertex vertex : vertices) {
                terms.add(new Term(algebra.quiver().path(vertex), constant));
            }
        }
        return work.sum(terms, place);
    }

    /** Ends the sum, and returns all of it. */
    OpenExpression toOpen(String text, int place) {
        List<OpenExpression> all = open == null ? new ArrayList<>() : open;
        Element closed = toElement(place);
        if (all.isEmpty() || !closed.isZero()) {
            all.add(OpenExpression.constant(closed, text, place));
        }
        return OpenExpression.sum(all);
    }
}
