package dev.fletch.processor;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.Elements;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.internal.Access;
import dev.fletch.engine.quiver.Path;
import java.util.Comparator;

/** A G-algebra whose arithmetic draws on a budget, so that no claim can hang the compiler. */
final class MeteredAlgebra extends Algebra {
    private final Access access = Access.get();
    private final PbwAlgebra algebra;
    private final Budget budget;

    MeteredAlgebra(PbwAlgebra algebra, Budget budget) {
        super(algebra.field(), algebra.quiver());
        this.algebra = algebra;
        this.budget = budget;
    }

    @Override
    public Comparator<Path> order() {
        return algebra.order();
    }

    @Override
    protected boolean hasFiniteDimension() {
        return algebra.dimension().isPresent();
    }

    @Override
    protected Element normalize(Element f) {
        return Elements.moved(this, access.element(algebra, access.evaluate(algebra, f, budget)));
    }

    @Override
    protected Element multiply(Element f, Element g) {
        return Elements.moved(
                this, access.element(algebra, access.times(algebra, access.terms(f), access.terms(g), budget)));
    }
}
