package dev.fletch.engine.pbw;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Divisions;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.internal.Calculator;
import dev.fletch.engine.pbw.internal.Elimination;
import dev.fletch.engine.pbw.internal.Problem;
import dev.fletch.engine.pbw.internal.Problem.Goal;
import dev.fletch.engine.pbw.internal.Solver;
import dev.fletch.engine.pbw.internal.Structure;
import dev.fletch.engine.pbw.internal.Terms;
import dev.fletch.engine.quiver.Arrow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A left, right or two-sided ideal of a {@link PbwAlgebra}, or a left or right submodule of its rows, given by
 * generators. Immutable.
 *
 * <p>Each method runs one completion. That always ends, since the algebra is noetherian, but it can take doubly
 * exponential time; at a limit it throws {@link StoppedException}. Without a {@code Limits} parameter the limits are
 * {@link Limits#standard}.
 */
public final class PbwSubmodule {
    private final PbwAlgebra algebra;
    private final Sidedness side;
    private final int rank;
    private final List<List<Element>> generators;

    PbwSubmodule(PbwAlgebra algebra, Sidedness side, int rank, List<List<Element>> generators) {
        if (rank < 0) {
            throw new InputException("The length of a row cannot be negative, but is " + rank);
        }
        this.algebra = algebra;
        this.side = side;
        this.rank = rank;
        this.generators =
                generators.stream().map(row -> algebra.imageOfRow(row, rank)).toList();
    }

    /** Returns the generators; those of an ideal are rows of length 1. */
    public List<List<Element>> generators() {
        return generators;
    }

    /** Returns the reduced basis. */
    public PbwBasis basis() {
        return basis(Limits.standard());
    }

    /** Returns the reduced basis. That of a two-sided ideal is also its left basis and its right basis. */
    public PbwBasis basis(Limits limits) {
        return complete(algebra, whole(structure(), Set.of()), rank, Budget.start(limits), List.of());
    }

    /**
     * Returns the reduced rows found from the generators and pairs within the degree limit. They lie in this
     * submodule, but need not be a basis of it. Other limits throw as usual.
     */
    public List<List<Element>> partialBasis(Limits limits) {
        Solver.Solution solution = Solver.solve(whole(structure(), Set.of()), Budget.start(limits));
        return solution.basis().stream()
                .map(g -> Words.row(algebra.ambient(), side.view(g), rank))
                .map(row -> algebra.imageOfRow(row, rank))
                .filter(row -> !row.stream().allMatch(Element::isZero))
                .toList();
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
        List<String> names = new ArrayList<>(
                algebra.quiver().arrows().stream().map(Arrow::name).toList());
        for (String variable : variables) {
            if (!names.contains(variable)) {
                throw new InputException("Cannot eliminate " + variable + ": the variables are " + names);
            }
        }
        if (side == Sidedness.RIGHT) {
            Collections.reverse(names);
        }
        Set<Integer> eliminated = new HashSet<>();
        variables.forEach(variable -> eliminated.add(names.indexOf(variable)));
        Budget budget = Budget.start(limits);
        Problem problem = whole(Elimination.of(structure(), eliminated, names, budget), eliminated);
        return complete(algebra.ambient(), problem, rank, budget, List.of());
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
        if (side == Sidedness.BOTH) {
            throw new InputException("Syzygies need a side: take the left or the right ideal of the generators");
        }
        Problem problem = kernel(tagged(), generators.size());
        return complete(algebra, problem, generators.size(), Budget.start(limits), List.of());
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
        if (!algebra.equals(other.algebra) || side != other.side || rank != other.rank) {
            throw new InputException("Only submodules with the same algebra, side and rank can be intersected");
        }
        Budget budget = Budget.start(limits);
        List<PbwBasis> bases = side == Sidedness.BOTH
                ? List.of(basis(budget.remaining()), other.basis(budget.remaining()))
                : List.of();
        // A combination of the (f, f) and the (g, 0) that starts with zero ends with a common element.
        List<Terms> rows =
                new ArrayList<>(bases.isEmpty() ? other.terms() : bases.get(1).terms());
        for (Terms f : bases.isEmpty() ? terms() : bases.get(0).terms()) {
            rows.add(f.concat(f.shifted(rank)));
        }
        return complete(algebra, kernel(rows, rank), rank, budget, bases);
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
        List<Element> own = algebra.imageOfRow(row, rank, budget);
        return side == Sidedness.BOTH ? twoSidedCertificate(own, budget) : oneSidedCertificate(own, budget);
    }

    private Optional<List<Cofactor>> oneSidedCertificate(List<Element> row, Budget budget) {
        // Any order will do, and a graded one is quickest.
        Problem problem =
                new Problem(structure().graded(budget).splitAt(rank), withRelations(tagged(), rank), Goal.COFACTORS);
        Calculator calculator =
                new Calculator(problem.structure(), solve(problem, budget).basis());
        Terms rest = side.view(calculator.remainder(side.view(Words.terms(row)), budget));
        if (rest.size() > 0 && rest.position(0) < rank) {
            return Optional.empty();
        }
        // The image also sorts the terms under the algebra's own order.
        List<Element> negatives = Words.row(algebra.ambient(), rest.shifted(-rank), generators.size());
        List<Cofactor> cofactors = new ArrayList<>();
        for (int i = 0; i < negatives.size(); i++) {
            Element h = algebra.image(negatives.get(i).unaryMinus());
            if (!h.isZero()) {
                cofactors.add(
                        side == Sidedness.LEFT ? new Cofactor(h, i, algebra.one()) : new Cofactor(algebra.one(), i, h));
            }
        }
        return Optional.of(List.copyOf(cofactors));
    }

    /** Adds right multiples of the generators, shortest first, until their left ideal holds the element or all. */
    private Optional<List<Cofactor>> twoSidedCertificate(List<Element> row, Budget budget) {
        List<Cofactor> multiples = new ArrayList<>();
        List<Element> values = new ArrayList<>();
        for (int i = 0; i < generators.size(); i++) {
            multiples.add(new Cofactor(algebra.one(), i, algebra.one()));
            values.add(generators.get(i).get(0));
        }
        PbwBasis left = algebra.leftIdeal(values).basis(budget.remaining().withCertification(true));
        for (int next = 0; !left.holds(row, budget); next++) {
            if (next == values.size()) {
                return Optional.empty();
            }
            for (Element x : algebra.variables()) {
                Element product = algebra.multiply(values.get(next), x, budget);
                if (!left.holds(List.of(product), budget)) {
                    Cofactor from = multiples.get(next);
                    multiples.add(new Cofactor(
                            from.left(), from.generator(), from.right().times(x)));
                    values.add(product);
                    List<Element> larger = new ArrayList<>(left.elements());
                    larger.add(product);
                    left = algebra.leftIdeal(larger).basis(budget.remaining().withCertification(true));
                }
            }
        }
        return algebra.leftIdeal(values)
                .oneSidedCertificate(row, budget)
                .map(cofactors -> cofactors.stream()
                        .map(c -> new Cofactor(
                                c.left(),
                                multiples.get(c.generator()).generator(),
                                multiples.get(c.generator()).right()))
                        .toList());
    }

    private Structure structure() {
        return side.view(algebra.structure());
    }

    private List<Terms> terms() {
        return generators.stream().map(Words::terms).toList();
    }

    /** Returns each generator followed by its own unit row. */
    private List<Terms> tagged() {
        List<Terms> rows = new ArrayList<>();
        for (Terms f : terms()) {
            Terms unit = new Terms(
                    new int[1][algebra.structure().variables() + 1],
                    new Scalar[] {algebra.field().one()});
            rows.add(f.concat(unit.shifted(rank + rows.size())));
        }
        return rows;
    }

    private Problem whole(Structure structure, Set<Integer> eliminated) {
        Goal goal = side == Sidedness.BOTH ? Goal.TWO_SIDED : Goal.LEFT;
        return new Problem(structure, withRelations(terms(), rank), goal, eliminated);
    }

    private Problem kernel(List<Terms> rows, int extra) {
        return new Problem(structure().splitAt(rank), withRelations(rows, rank + extra), Goal.KERNEL);
    }

    private List<Terms> withRelations(List<Terms> rows, int positions) {
        List<Terms> all = new ArrayList<>();
        for (Terms relation : algebra.relationTerms()) {
            for (int position = 0; position < positions; position++) {
                all.add(relation.shifted(position));
            }
        }
        all.addAll(rows);
        return all.stream().map(side::view).toList();
    }

    private PbwBasis complete(PbwAlgebra target, Problem problem, int length, Budget budget, List<PbwBasis> used) {
        try (Divisions divisions = Divisions.watch()) {
            Divisions.assume(algebra.assumedNonzero());
            used.forEach(basis -> Divisions.assume(basis.assumedNonzero()));
            problem.generators().forEach(PbwSubmodule::noteDenominators);
            Solver.Solution solution = solve(problem, budget);
            int offset = problem.goal() == Goal.KERNEL ? -rank : 0;
            List<Terms> basis = solution.basis().stream()
                    .map(g -> side.view(offset == 0 ? g : g.shifted(offset)))
                    .toList();
            boolean proved = solution.certified()
                    && algebra.isCertified()
                    && used.stream().allMatch(PbwBasis::isCertified);
            return new PbwBasis(target, side, length, basis, proved, divisions.factors());
        }
    }

    private static Solver.Solution solve(Problem problem, Budget budget) {
        Solver.Solution solution = Solver.solve(problem, budget);
        if (!solution.complete()) {
            throw new StoppedException(Stop.DEGREE);
        }
        return solution;
    }

    static void noteDenominators(Terms f) {
        for (int i = 0; i < f.size(); i++) {
            Divisions.note(f.coefficient(i));
        }
    }
}
