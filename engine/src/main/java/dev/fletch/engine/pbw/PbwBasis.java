package dev.fletch.engine.pbw;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.internal.Calculator;
import dev.fletch.engine.pbw.internal.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The complete reduced Gröbner basis of an ideal or submodule over a {@link PbwAlgebra}: monic, by ascending tips.
 * Rows compare by monomial, then by position, the first being greatest. In a quotient, the tips are normal monomials.
 * Two bases are equal if they have the same rows and side. Immutable and thread-safe.
 */
public final class PbwBasis {
    private final PbwAlgebra algebra;
    private final Sidedness side;
    private final int rank;
    // The basis of the preimage over the ambient algebra.
    private final List<Terms> terms;
    private final List<List<Element>> rows;
    private final boolean certified;
    private final List<Scalar> assumed;
    private final Calculator calculator;

    PbwBasis(PbwAlgebra algebra, Sidedness side, int rank, List<Terms> terms, boolean certified, List<Scalar> assumed) {
        this.algebra = algebra;
        this.side = side;
        this.rank = rank;
        this.terms = terms;
        this.certified = certified;
        this.assumed = assumed;
        rows = terms.stream()
                .filter(g -> algebra.relationTerms().stream()
                        .noneMatch(relation -> Words.divides(relation.monomial(0), g.monomial(0))))
                .map(g -> Words.row(algebra, g, rank))
                .toList();
        calculator = new Calculator(
                side.view(algebra.structure()), terms.stream().map(side::view).toList());
    }

    /** Returns the algebra that the entries lie in. */
    public PbwAlgebra algebra() {
        return algebra;
    }

    /** Returns the length of the rows, which is 1 for an ideal. */
    public int rank() {
        return rank;
    }

    /** Returns the rows. */
    public List<List<Element>> rows() {
        return rows;
    }

    /**
     * Returns the elements of the basis of an ideal.
     *
     * @throws IllegalStateException unless the rank is 1
     */
    public List<Element> elements() {
        if (rank != 1) {
            throw new IllegalStateException("This basis has rows of length " + rank + "; use rows()");
        }
        return rows.stream().map(row -> row.get(0)).toList();
    }

    /** Returns the normal form of {@code f} modulo the ideal. Only an interrupt stops it. */
    public Element remainder(Element f) {
        return remainder(List.of(f)).get(0);
    }

    /** Returns the normal form of a row modulo the submodule. Only an interrupt stops it. */
    public List<Element> remainder(List<Element> row) {
        Terms f = side.view(Words.terms(algebra.imageOfRow(row, rank)));
        return Words.row(algebra, side.view(calculator.remainder(f, Budget.unlimited())), rank);
    }

    /** Returns whether {@code f} lies in the ideal. */
    public boolean contains(Element f) {
        return remainder(f).isZero();
    }

    /** Returns whether a row lies in the submodule. */
    public boolean contains(List<Element> row) {
        return remainder(row).stream().allMatch(Element::isZero);
    }

    /** Returns a basis of the quotient module over the field, which knows its dimension and growth. */
    public NormalMonomials normalMonomials() {
        return new NormalMonomials(
                algebra.quiver(), rank, terms.stream().map(g -> g.monomial(0)).toList());
    }

    /** Returns false if this, or the algebra's own basis, was lifted from primes and checked only modulo another. */
    public boolean isCertified() {
        return certified;
    }

    /**
     * Returns the irreducible polynomials in the field's parameters that were divided by. At values of the parameters
     * where none of them is zero, this basis specialises to the basis there.
     */
    public List<Scalar> assumedNonzero() {
        return assumed;
    }

    /** Returns whether a row of this algebra lies in the submodule. */
    boolean holds(List<Element> row, Budget budget) {
        return calculator.remainder(side.view(Words.terms(row)), budget).size() == 0;
    }

    List<Terms> terms() {
        return terms;
    }

    /** Returns the basis of the preimage. */
    PbwBasis in(PbwAlgebra ambient) {
        return ambient.equals(algebra) ? this : new PbwBasis(ambient, side, rank, terms, certified, assumed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PbwBasis that
                && side == that.side
                && rank == that.rank
                && algebra.equals(that.algebra)
                && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    /** Returns the list of elements, or of rows unless the rank is 1. */
    @Override
    public String toString() {
        return rank == 1 ? elements().toString() : rows.toString();
    }
}
