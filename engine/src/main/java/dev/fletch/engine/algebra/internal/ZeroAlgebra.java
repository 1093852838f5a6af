package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import java.util.Comparator;

/** The quotient by everything. Evaluating an expression here finds its mistakes and multiplies nothing out. */
public final class ZeroAlgebra extends Algebra {
    /** Makes it on the names of another algebra. */
    public ZeroAlgebra(Algebra names) {
        super(names.field(), names.quiver());
    }

    @Override
    public Comparator<Path> order() {
        return PathOrder.DEGLEX;
    }

    @Override
    protected boolean hasFiniteDimension() {
        return true;
    }

    @Override
    protected Element normalize(Element f) {
        return zero();
    }

    @Override
    protected Element multiply(Element f, Element g) {
        return zero();
    }
}
