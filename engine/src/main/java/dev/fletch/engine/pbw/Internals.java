package dev.fletch.engine.pbw;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.internal.Access;
import dev.fletch.engine.pbw.internal.Ordering;
import dev.fletch.engine.pbw.internal.Structure;
import dev.fletch.engine.pbw.internal.Terms;
import java.util.List;

/** Opens this package to generated code. */
final class Internals extends Access {
    @Override
    public PbwAlgebra trusted(
            PathAlgebra free, MonomialOrder order, List<Element> rules, List<Element> basis, List<Scalar> assumed) {
        Structure structure = new Rules(free, order).read(rules, Budget.unlimited());
        PbwAlgebra ambient = new PbwAlgebra(free.quiver(), order, structure, null, assumed);
        if (basis.isEmpty()) {
            return ambient;
        }
        List<Terms> terms = basis.stream().map(g -> terms(ambient.image(g))).toList();
        PbwBasis ideal = new PbwBasis(ambient, Sidedness.BOTH, 1, terms, true, assumed);
        return new PbwAlgebra(free.quiver(), order, structure, ideal, assumed);
    }

    @Override
    public Ordering ordering(PbwAlgebra algebra) {
        return algebra.structure().order();
    }

    @Override
    public Terms terms(Element f) {
        return Words.terms(List.of(f));
    }

    @Override
    public Element element(PbwAlgebra algebra, Terms f) {
        return Words.element(algebra, f);
    }

    @Override
    public Terms evaluate(PbwAlgebra algebra, Element f, Budget budget) {
        return Words.evaluate(f, algebra.calculator(), budget);
    }

    @Override
    public Terms times(PbwAlgebra algebra, Terms f, Terms g, Budget budget) {
        return algebra.calculator().times(f, g, budget);
    }
}
