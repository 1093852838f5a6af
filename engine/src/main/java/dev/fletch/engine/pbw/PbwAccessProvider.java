package dev.fletch.engine.pbw;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.internal.ActingSide;
import dev.fletch.engine.pbw.internal.CommutationStructure;
import dev.fletch.engine.pbw.internal.ExponentWords;
import dev.fletch.engine.pbw.internal.Ordering;
import dev.fletch.engine.pbw.internal.PbwAccess;
import dev.fletch.engine.pbw.internal.PreimageBasis;
import dev.fletch.engine.pbw.internal.Terms;
import java.util.List;

/** Opens this package to the rest of the engine, and to generated code. */
final class PbwAccessProvider extends PbwAccess {
    @Override
    public PbwAlgebra trusted(
            PathAlgebra free, MonomialOrder order, List<Element> rules, List<Element> basis, List<Scalar> assumed) {
        CommutationStructure structure = new CommutationReader(free, order).read(rules, Budget.unlimited());
        PbwAlgebra ambient = new PbwAlgebra(free.quiver(), order, structure, null, assumed);
        List<Terms> terms = basis.stream().map(g -> terms(ambient.image(g))).toList();
        return ambient.quotientBy(new PreimageBasis(ambient, ActingSide.BOTH, 1, terms, true, assumed));
    }

    @Override
    public PbwAlgebra quotient(PreimageBasis ideal) {
        return ideal.algebra().quotientBy(ideal);
    }

    @Override
    public PbwAlgebra subalgebra(PbwAlgebra algebra, int[] kept) {
        return algebra.subalgebra(kept);
    }

    @Override
    public PbwBasis publish(PreimageBasis basis) {
        return new PbwBasis(basis);
    }

    @Override
    public CommutationStructure structure(PbwAlgebra algebra) {
        return algebra.structure();
    }

    @Override
    public List<Terms> relations(PbwAlgebra algebra) {
        return algebra.relationTerms();
    }

    @Override
    public Ordering ordering(PbwAlgebra algebra) {
        return algebra.structure().order();
    }

    @Override
    public Terms terms(Element f) {
        return ExponentWords.terms(List.of(f));
    }

    @Override
    public Element element(PbwAlgebra algebra, Terms f) {
        return ExponentWords.element(algebra, f);
    }

    @Override
    public Terms evaluate(PbwAlgebra algebra, Element f, Budget budget) {
        return ExponentWords.evaluate(f, algebra.calculator(), budget);
    }

    @Override
    public Terms times(PbwAlgebra algebra, Terms f, Terms g, Budget budget) {
        return algebra.calculator().times(f, g, budget);
    }
}
