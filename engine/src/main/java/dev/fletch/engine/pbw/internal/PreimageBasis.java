package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.PbwAlgebra;
import java.util.List;

/** The reduced basis of a submodule over a G-algebra or its quotient, held as that of its preimage. Thread-safe. */
public final class PreimageBasis {
    private final PbwAlgebra algebra;
    private final ActingSide side;
    private final int rank;
    private final List<Terms> terms;
    private final boolean certified;
    private final List<Scalar> assumed;
    private final List<List<Element>> rows;
    private final SharedMultiplier calculator;

    /** Takes the terms on trust: monic, reduced, by ascending tips, and with the relations at each position. */
    public PreimageBasis(
            PbwAlgebra algebra, ActingSide side, int rank, List<Terms> terms, boolean certified, List<Scalar> assumed) {
        this.algebra = algebra;
        this.side = side;
        this.rank = rank;
        this.terms = terms;
        this.certified = certified;
        this.assumed = assumed;
        List<Terms> relations = PbwAccess.get().relations(algebra);
        rows = terms.stream()
                .filter(g -> relations.stream()
                        .noneMatch(relation -> ExponentWords.divides(relation.monomial(0), g.monomial(0))))
                .map(g -> ExponentWords.row(algebra, g, rank))
                .toList();
        calculator = new SharedMultiplier(
                side.view(PbwAccess.get().structure(algebra)),
                terms.stream().map(side::view).toList());
    }

    public PbwAlgebra algebra() {
        return algebra;
    }

    public ActingSide side() {
        return side;
    }

    public int rank() {
        return rank;
    }

    public List<Terms> terms() {
        return terms;
    }

    public boolean isCertified() {
        return certified;
    }

    public List<Scalar> assumedNonzero() {
        return assumed;
    }

    /** Returns the members whose tips are normal, as rows of the algebra. */
    public List<List<Element>> rows() {
        return rows;
    }

    /** Returns the rows of an ideal as elements. */
    public List<Element> elements() {
        return rows.stream().map(row -> row.get(0)).toList();
    }

    /** Returns the normal form of a row of sorted words. */
    public List<Element> remainder(List<Element> row, Budget budget) {
        Terms rest = calculator.remainder(side.view(ExponentWords.terms(row)), budget);
        return ExponentWords.row(algebra, side.view(rest), rank);
    }

    /** Returns whether a row of sorted words lies in the submodule. */
    public boolean contains(List<Element> row, Budget budget) {
        return calculator.remainder(side.view(ExponentWords.terms(row)), budget).size() == 0;
    }

    /** Returns the basis of the preimage as such. */
    public PreimageBasis inAmbient() {
        PbwAlgebra ambient = algebra.ambient();
        return ambient.equals(algebra) ? this : new PreimageBasis(ambient, side, rank, terms, certified, assumed);
    }
}
