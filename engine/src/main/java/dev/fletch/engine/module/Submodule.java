package dev.fletch.engine.module;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.Membership;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The left or right submodule of A^n that some rows generate, where A is kQ or a quotient of it. With n = 1 it is a
 * one-sided ideal. A submodule of a projective module v1*A + ... + vn*A is one whose rows start at those vertices.
 * Immutable and safe to share between threads.
 *
 * <p>In kQ, and in a quotient of finite dimension, every answer is finite. Elsewhere it may not be, so a result is
 * {@link Computed}. A degree limit bounds the length of the overlaps between tips of rows and tips of relations.
 * Methods without {@link Limits} allow one minute, and a length of 100 plus ten times the longest path given.
 *
 * <p>Rows of the wrong length, or of another algebra, throw {@link InputException}. {@code equals} is identity; see
 * {@link #isEqualTo}.
 */
public final class Submodule {
    private final Ring ring;
    private final int rank;
    private final List<Row> generators;

    // Kept once a call has found the whole basis, and never changed afterwards.
    private volatile @Nullable Known known;

    /**
     * One summand of {@link #summands}.
     *
     * @param generator a member of the basis
     * @param vertex the vertex v such that the summand is isomorphic to v*A, or to A*v on the left
     */
    public record Summand(Row generator, Vertex vertex) {}

    private final class Known {
        private final List<Vec> basis;
        private @Nullable Divisors divisors;

        Known(List<Vec> basis) {
            this.basis = basis;
        }

        Vec remainder(Vec dividend, Budget budget) {
            return divisors().reduce(new Tracked(dividend, Vec.ZERO), budget).value();
        }

        private synchronized Divisors divisors() {
            if (divisors == null) {
                divisors = Divisors.of(ring, Tracked.untracked(basis));
            }
            return divisors;
        }
    }

    Submodule(Ring ring, int rank, List<Row> generators) {
        this.ring = ring;
        this.rank = rank;
        this.generators = generators;
    }

    /** Returns the submodule of {@code algebra}^{@code rank} that the rows generate. Nothing is computed yet. */
    public static Submodule of(Side side, Algebra algebra, int rank, List<Row> generators) {
        if (rank < 0) {
            throw new InputException("The rank cannot be negative, but is " + rank);
        }
        return new Submodule(Ring.of(side, algebra), rank, Algebras.checked(algebra, rank, generators));
    }

    /** Returns the submodule that at least one row generates; the first gives the algebra and the rank. */
    public static Submodule of(Side side, Row... generators) {
        if (generators.length == 0 || generators[0].size() == 0) {
            throw new InputException("Without an entry the algebra is unknown; give the algebra and the rank too");
        }
        return of(side, generators[0].get(0).algebra(), generators[0].size(), List.of(generators));
    }

    /** Returns the one-sided ideal that the elements generate. */
    public static Submodule ideal(Side side, Algebra algebra, List<Element> generators) {
        return of(side, algebra, 1, generators.stream().map(f -> Row.of(f)).toList());
    }

    /** Returns the one-sided ideal that these expressions generate. */
    public static Submodule ideal(Side side, Algebra algebra, String... generators) {
        return ideal(
                side, algebra, Arrays.stream(generators).map(algebra::parse).toList());
    }

    /**
     * Returns the image of this submodule over kQ in the quotient by a two-sided basis. If that basis is partial, rows
     * stay in kQ and stand for their classes, every result is partial, and only what is proved is answered.
     *
     * @throws InputException unless this lies over the path algebra of {@code relations}, with no relations yet
     * @throws StoppedException if reducing the generators meets a limit
     */
    public Submodule modulo(Completion relations, Limits limits) {
        if (ring.relations() != null || !relations.presentation().algebra().equals(algebra())) {
            throw new InputException(
                    "Expected a submodule over " + relations.presentation().algebra()
                            + ", with no relations yet, but this one lies over another algebra: " + algebra());
        }
        return movedTo(Ring.modulo(side(), relations), Budget.start(limits));
    }

    private Submodule movedTo(Ring other, Budget budget) {
        List<Row> images = generators.stream()
                .map(row -> other.row(new Sum(other).add(other.vec(row)).normalForm(budget), rank))
                .toList();
        return new Submodule(other, rank, images);
    }

    /** Returns the side from which the algebra acts. */
    public Side side() {
        return ring.side();
    }

    /** Returns the algebra that the entries lie in. */
    public Algebra algebra() {
        return ring.algebra();
    }

    /** Returns the length of the rows. */
    public int rank() {
        return rank;
    }

    /** Returns the generators as given: they may be zero, repeated or not uniform. */
    public List<Row> generators() {
        return generators;
    }

    /** Returns false if the algebra's basis was checked only modulo random primes. Every answer here rests on it. */
    public boolean isCertified() {
        return ring.isCertified();
    }

    /** Returns the reduced basis within the standard limits. */
    public Computed<List<Row>> basis() {
        return basis(standardLimits());
    }

    /**
     * Returns the reduced Gröbner basis: monic, by ascending tips, each row ending (on the left: starting) at one
     * vertex, and with no tip a prefix (on the left: a suffix) of another term at its position. Tips are normal paths.
     */
    public Computed<List<Row>> basis(Limits limits) {
        return ring.rows(reducedBasis(Budget.start(limits)), rank);
    }

    private Computed<List<Vec>> reducedBasis(Budget budget) {
        Known cached = known;
        if (cached != null) {
            return new Computed<>(cached.basis, null, true);
        }
        List<Vec> vectors = ring.vecs(generators);
        Computed<List<Vec>> basis =
                Solver.choose(ring, rank, vectors, budget).basis(vectors).restingOn(ring.stop(), true);
        if (basis.isComplete()) {
            known = new Known(basis.soFar());
        }
        return basis;
    }

    /** Returns the remainder within the standard limits. */
    public Row remainder(Row row) {
        return remainder(row, standardLimits(row));
    }

    /**
     * Returns the normal form of a row in the factor module.
     *
     * @throws StoppedException if the basis does not finish
     */
    public Row remainder(Row row, Limits limits) {
        Vec dividend = vec(row);
        Budget budget = Budget.start(limits);
        List<Vec> basis = reducedBasis(budget).orThrow();
        return ring.row(Objects.requireNonNullElse(known, new Known(basis)).remainder(dividend, budget), rank);
    }

    /** Tests membership within the standard limits. */
    public Membership membership(Row row) {
        return membership(row, standardLimits(row));
    }

    /**
     * Returns whether a row lies in this. The basis need not be finite: a member is always found in the end, and
     * homogeneous input is decided in the degree of the row. To test many rows, call {@link #basis} first.
     */
    public Membership membership(Row row, Limits limits) {
        return membership(vec(row), Budget.start(limits));
    }

    private Membership membership(Vec target, Budget budget) {
        try {
            Known cached = known;
            boolean member = cached != null
                    ? cached.remainder(target, budget).isZero()
                    : express(target, false, budget).isPresent();
            return member ? Membership.YES : Membership.NO;
        } catch (StoppedException e) {
            return Membership.UNKNOWN;
        }
    }

    /** Finds coefficients within the standard limits. */
    public Optional<Row> coefficients(Row row) {
        return coefficients(row, standardLimits(row));
    }

    /**
     * Returns h with {@code row} the sum of f_i*h_i (on the left: h_i*f_i) over the {@link #generators} f_i, or empty
     * if the row is not a member.
     *
     * @throws StoppedException if the limits, or a partial two-sided basis, leave it undecided
     */
    public Optional<Row> coefficients(Row row, Limits limits) {
        return express(vec(row), true, Budget.start(limits)).map(found -> ring.row(found, generators.size()));
    }

    private Optional<Vec> express(Vec target, boolean track, Budget budget) {
        List<Vec> vectors = ring.vecs(generators);
        try {
            return Solver.choose(ring, rank, vectors, budget).express(vectors, target, track);
        } catch (OutOfMemoryError e) {
            throw new StoppedException(Stop.MEMORY);
        }
    }

    /** Returns the syzygies within the standard limits. */
    public Computed<List<Row>> syzygies() {
        return syzygies(standardLimits());
    }

    /**
     * Returns rows that generate, from the same side, all h with the sum of f_i*h_i (on the left: h_i*f_i) equal to
     * zero, for the {@link #generators} f_i. That includes the rows in which a vertex kills a generator. Each row ends
     * (on the left: starts) at one vertex. Redundant rows are left out as far as that is cheap; the list is not
     * promised to be shortest.
     */
    public Computed<List<Row>> syzygies(Limits limits) {
        List<Vec> vectors = ring.vecs(generators);
        Solver solver = Solver.choose(ring, rank, vectors, Budget.start(limits));
        return ring.rows(solver.kernel(vectors, List.of()), generators.size());
    }

    /** Returns Schreyer's basis within the standard limits. */
    public SchreyerBasis schreyer() {
        return schreyer(Limits.standard());
    }

    /**
     * Returns Schreyer's basis of the syzygies of the generators, which must be a Gröbner basis, reduced or not.
     *
     * @throws InputException if they are none, naming a multiple that does not reduce to zero
     * @throws StoppedException at a limit other than the degree, or if the two-sided basis is partial
     */
    public SchreyerBasis schreyer(Limits limits) {
        return new SchreyerBasis(ring, rank, ring.vecs(generators), Budget.start(limits));
    }

    /** Returns the summands within the standard limits. */
    public List<Summand> summands() {
        return summands(standardLimits());
    }

    /**
     * Writes this as the direct sum of the projective modules that the members of its basis generate (Green 5.4). Over
     * kQ that always succeeds. Over a quotient it does when no tip of the basis overlaps a tip of the relations.
     *
     * @throws InputException if one does
     * @throws StoppedException if the basis does not finish
     */
    public List<Summand> summands(Limits limits) {
        List<Summand> summands = new ArrayList<>();
        for (Vec element : reducedBasis(Budget.start(limits)).orThrow()) {
            Row row = ring.row(element, rank);
            if (!ring.overlaps(element.tip().path()).isEmpty()) {
                throw new InputException("The basis gives no direct sum of projective modules: the tip of " + row
                        + " overlaps a tip of the relations, so the basis has a syzygy");
            }
            summands.add(new Summand(row, element.target()));
        }
        return List.copyOf(summands);
    }

    /** Returns the sum, which both lists of generators generate. */
    public Submodule plus(Submodule other) {
        requireAlike(other);
        return new Submodule(
                ring,
                rank,
                Stream.concat(generators.stream(), other.generators.stream()).toList());
    }

    /** Intersects within the standard limits. */
    public Computed<Submodule> intersect(Submodule other) {
        return intersect(other, plus(other).standardLimits());
    }

    /** Returns the intersection. A partial result is a submodule of it. */
    public Computed<Submodule> intersect(Submodule other, Limits limits) {
        List<Vec> all = ring.vecs(plus(other).generators);
        Computed<List<Vec>> found = Solver.choose(ring, rank, all, Budget.start(limits))
                .intersection(all.subList(0, generators.size()), all.subList(generators.size(), all.size()));
        return ring.rows(found, rank).map(rows -> new Submodule(ring, rank, rows));
    }

    /** Returns the colon ideal within the standard limits. */
    public Computed<Submodule> colon(Row row) {
        return colon(row, standardLimits(row));
    }

    /**
     * Returns the ideal, from the same side, of all a with {@code row}*a (on the left: a*{@code row}) in this. For an
     * ideal of kQ that paths generate, and a path, paths generate it. They include the vertices that kill the path.
     */
    public Computed<Submodule> colon(Row row, Limits limits) {
        Vec target = vec(row);
        List<Vec> vectors = ring.vecs(generators);
        Solver solver = Solver.choose(ring, rank, vectors, Budget.start(limits));
        return ring.rows(solver.kernel(List.of(target), vectors), 1).map(rows -> new Submodule(ring, 1, rows));
    }

    /** Tests containment within the standard limits. */
    public Verdict contains(Submodule other) {
        return contains(other, plus(other).standardLimits());
    }

    /** Returns whether every generator of {@code other} lies in this. */
    public Verdict contains(Submodule other, Limits limits) {
        requireAlike(other);
        Budget budget = Budget.start(limits);
        if (ring.relations() == null || ring.dimension() < Integer.MAX_VALUE) {
            // The basis is finite here, and one completion then serves every generator.
            reducedBasis(budget);
        }
        Verdict verdict = Verdict.YES;
        for (int i = 0; i < other.generators.size() && verdict != Verdict.NO; i++) {
            Limits share = Shares.of(budget, known == null ? other.generators.size() - i : 1);
            Budget own = Budget.start(share);
            verdict = verdict.and(Verdict.of(membership(ring.vec(other.generators.get(i)), own)));
        }
        return verdict;
    }

    /** Tests equality within the standard limits. */
    public Verdict isEqualTo(Submodule other) {
        return isEqualTo(other, plus(other).standardLimits());
    }

    /** Returns whether each contains the other. */
    public Verdict isEqualTo(Submodule other, Limits limits) {
        Budget budget = Budget.start(limits);
        Verdict first = contains(other, Shares.of(budget, 2));
        return first == Verdict.NO ? first : first.and(other.contains(this, budget.remaining()));
    }

    /** Eliminates arrows within the standard limits. */
    public Computed<Submodule> eliminate(String... arrows) {
        return eliminate(List.of(arrows), standardLimits());
    }

    /**
     * Returns the members of this that can be written without the named arrows (Green 8.2). They form a submodule over
     * the subalgebra that the vertices and the other arrows generate, which is presented on the smaller quiver under
     * the same order. If the result is complete, its generators are its reduced basis.
     *
     * @throws InputException if a name is not that of an arrow
     */
    public Computed<Submodule> eliminate(List<String> arrows, Limits limits) {
        Budget budget = Budget.start(limits);
        Elimination elimination = new Elimination(Algebras.pathAlgebra(algebra()), arrows);
        Completion relations = ring.relations();
        Ring large = Ring.of(side(), elimination.ordered());
        Ring small = Ring.of(side(), elimination.smaller());
        if (relations != null) {
            Presentation reordered = Presentation.of(
                    elimination.ordered(), relations.presentation().relations());
            Completion completion = Groebner.complete(reordered, Shares.of(budget, 2));
            large = Ring.modulo(side(), completion);
            small = Ring.modulo(side(), elimination.restrict(completion));
        }
        Computed<List<Row>> basis;
        try {
            basis = movedTo(large, budget).basis(budget.remaining());
        } catch (StoppedException e) {
            basis = new Computed<>(List.of(), e.stop(), true);
        }
        Ring over = small;
        return basis.map(rows -> new Submodule(over, rank, elimination.restrict(rows, over.algebra())))
                .restingOn(null, isCertified());
    }

    private Vec vec(Row row) {
        Algebras.requireIn(algebra(), rank, row, "The row");
        return ring.vec(row);
    }

    private void requireAlike(Submodule other) {
        if (other.side() != side()) {
            throw new InputException("A " + side() + " submodule and a " + other.side() + " one do not combine");
        }
        if (!other.algebra().equals(algebra()) || !Objects.equals(partialRelations(), other.partialRelations())) {
            throw new InputException("The second submodule lies over another algebra: " + other.algebra() + ", not "
                    + algebra() + (other.algebra().equals(algebra()) ? " with the same relations" : ""));
        }
        if (other.rank != rank) {
            throw new InputException("The rows of one submodule have length " + rank + ", and those of the other "
                    + other.rank + ": all rows must have the same length");
        }
    }

    private @Nullable List<Element> partialRelations() {
        return ring.relations() instanceof PartialBasis partial ? partial.elements() : null;
    }

    private Limits standardLimits(Row... more) {
        int degree = Stream.concat(generators.stream(), Stream.of(more))
                .mapToInt(Row::degree)
                .max()
                .orElse(0);
        return Algebras.standardLimits(algebra(), degree);
    }

    /** Returns the side and the generators, as in {@code right(x*y, z)}. */
    @Override
    public String toString() {
        return generators.stream().map(Row::toString).collect(Collectors.joining(", ", side() + "(", ")"));
    }
}
