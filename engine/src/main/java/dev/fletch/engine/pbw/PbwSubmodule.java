package dev.fletch.engine.pbw;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.internal.ActingSide;
import dev.fletch.engine.pbw.internal.PbwGenerators;
import java.util.List;
import java.util.Optional;

/**
 * A left, right or two-sided ideal of a {@link PbwAlgebra}, or a left or right submodule of its rows, given by
 * generators. Immutable.
 *
 * <p>Each method runs one completion. That always ends, since the algebra is noetherian, but it can take doubly
 * exponential time; at a limit it throws {@link StoppedException}. Without a {@code Limits} parameter the limits are
 * {@link Limits#standard}.
 *
 * @deprecated Use {@link dev.fletch.engine.module.Submodule} or {@link dev.fletch.engine.module.Ideal}, which serve
 *     every kind of algebra.
 */
@Deprecated(since = "0.2.0")
public final class PbwSubmodule {
    private final PbwGenerators rows;

    PbwSubmodule(PbwAlgebra algebra, ActingSide side, int rank, List<List<Element>> generators) {
        if (rank < 0) {
            throw new InputException("The length of a row cannot be negative, but is " + rank);
        }
        rows = new PbwGenerators(
                algebra,
                side,
                rank,
                generators.stream()
                        .map(row -> PbwGenerators.image(algebra, row, rank, Budget.unlimited()))
                        .toList());
    }

    /** Returns the generators; those of an ideal are rows of length 1. */
    public List<List<Element>> generators() {
        return rows.generators();
    }

    /** Returns the reduced basis. */
    public PbwBasis basis() {
        return basis(Limits.standard());
    }

    /** Returns the reduced basis. That of a two-sided ideal is also its left basis and its right basis. */
    public PbwBasis basis(Limits limits) {
        return new PbwBasis(rows.basis(Budget.start(limits)));
    }

    /**
     * Returns the reduced rows found from the generators and pairs within the degree limit. They lie in this
     * submodule, but need not be a basis of it. Other limits throw as usual.
     */
    public List<List<Element>> partialBasis(Limits limits) {
        return rows.partialBasis(Budget.start(limits));
    }

    /** Returns the basis of the part without these variables. */
    public PbwBasis eliminate(String... variables) {
        return eliminate(List.of(variables), Limits.standard());
    }

    /**
     * Returns the reduced basis of the intersection with the subalgebra in the other variables, under the algebra's
     * own order. In a quotient it is that of the preimage, and so lies in the ambient algebra. Weights that eliminate
     * and suit the rules are found by linear programming.
     *
     * @throws InputException if a name is no variable, the other variables span no subalgebra, or no elimination order
     *     meets the ordering condition
     */
    public PbwBasis eliminate(List<String> variables, Limits limits) {
        return new PbwBasis(rows.eliminate(variables, Budget.start(limits)));
    }

    /** Returns the basis of the syzygies. */
    public PbwBasis syzygies() {
        return syzygies(Limits.standard());
    }

    /**
     * Returns the reduced basis of all rows (h1, ..., hs) for which the sum of hi*fi, or of fi*hi on the right, is
     * zero, where the fi are the generators.
     *
     * @throws InputException for a two-sided ideal
     */
    public PbwBasis syzygies(Limits limits) {
        if (rows.side() == ActingSide.BOTH) {
            throw new InputException("Syzygies need a side: take the left or the right ideal of the generators");
        }
        return new PbwBasis(rows.syzygies(List.of(), Budget.start(limits)));
    }

    /** Returns the basis of the intersection. */
    public PbwBasis intersect(PbwSubmodule other) {
        return intersect(other, Limits.standard());
    }

    /**
     * Returns the reduced basis of the intersection.
     *
     * @throws InputException unless both have the same algebra, side and rank
     */
    public PbwBasis intersect(PbwSubmodule other, Limits limits) {
        if (!rows.algebra().equals(other.rows.algebra())
                || rows.side() != other.rows.side()
                || rows.rank() != other.rows.rank()) {
            throw new InputException("Only submodules with the same algebra, side and rank can be intersected");
        }
        return new PbwBasis(rows.intersect(other.rows, Budget.start(limits)));
    }

    /** Writes an element of an ideal in terms of the generators; empty if it is no member. */
    public Optional<List<Cofactor>> certificate(Element f) {
        return certificate(List.of(f), Limits.standard());
    }

    /**
     * Returns cofactors whose products with the generators sum to {@code row}; empty if it is no member. The
     * arithmetic is exact. On one side there is at most one cofactor for each generator.
     */
    public Optional<List<Cofactor>> certificate(List<Element> row, Limits limits) {
        Budget budget = Budget.start(limits);
        return rows.certificate(PbwGenerators.image(rows.algebra(), row, rows.rank(), budget), budget);
    }
}
