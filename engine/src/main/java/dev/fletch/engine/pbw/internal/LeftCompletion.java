package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds a reduced left basis in one arithmetic, by F4. It can record the rows that were of use, and replay them. */
final class LeftCompletion<V> {
    /**
     * The useful part of one matrix.
     *
     * @param rows the rows that did not reduce to zero
     * @param tips the tips of their remainders
     */
    record Round(List<PairQueue.Row> rows, List<Integer> tips) {}

    /**
     * A reduced basis.
     *
     * @param products what numbers its monomials
     * @param elements by ascending tips, each by descending terms
     */
    record Result<V>(MonomialProducts<V> products, List<NumberedTerms<V>> elements) {}

    private final BasisProblem problem;
    private final MonomialProducts<V> products;
    private final Monomials monomials;
    private final LeftDivisors<V> basis;
    private final BatchDivision<V> division;
    private final List<NumberedTerms<V>> inputs = new ArrayList<>();
    private final List<Map<Integer, NumberedTerms<V>>> rightProducts = new ArrayList<>();
    private final List<Round> trace = new ArrayList<>();
    private boolean complete = true;
    private int resolvedDegree = -1;

    LeftCompletion(BasisProblem problem, Monomials monomials, CoefficientArithmetic<V> arithmetic, Budget budget) {
        this.problem = problem;
        this.monomials = monomials;
        products = new MonomialProducts<>(problem.structure(), monomials, arithmetic, budget);
        basis = new LeftDivisors<>(products);
        division = new BatchDivision<>(products, basis);
        for (Terms f : problem.generators()) {
            inputs.add(products.read(f));
        }
        for (int v = 0; v < problem.structure().variables(); v++) {
            rightProducts.add(new HashMap<>());
        }
    }

    /** Completes the generators, as far as the degree limit allows, and offers the elements so far after each round. */
    void run(boolean reporting, @Nullable Consumer<Supplier<ResolvedPart>> checkpoints) {
        Budget budget = products.budget();
        PairQueue agenda = new PairQueue(problem, monomials, basis, budget);
        for (int i = 0; i < inputs.size(); i++) {
            agenda.addInput(i, inputs.get(i).ids);
        }
        for (Terms known : problem.known().elements()) {
            NumberedTerms<V> g = products.read(known);
            agenda.addElement(g.ids);
            basis.add(g);
        }
        agenda.dropUpTo(problem.known().degree());
        for (List<PairQueue.Row> rows = agenda.next(); !rows.isEmpty(); rows = agenda.next()) {
            budget.check();
            if (reporting) {
                budget.report(agenda.degree(), basis.active().length, agenda.size() + (long) rows.size());
            }
            List<PairQueue.Row> distinct = withoutRepeats(rows);
            List<NumberedTerms<V>> remainders = reduce(distinct);
            Round round = new Round(new ArrayList<>(), new ArrayList<>());
            for (int i = 0; i < distinct.size(); i++) {
                if (remainders.get(i).size() > 0) {
                    round.rows.add(distinct.get(i));
                    round.tips.add(remainders.get(i).ids[0]);
                }
            }
            if (!round.rows.isEmpty()) {
                trace.add(round);
            }
            for (NumberedTerms<V> g : additions(remainders)) {
                agenda.addElement(g.ids);
                basis.add(g);
            }
            if (checkpoints != null) {
                checkpoints.accept(snapshot(agenda.resolvedDegree()));
            }
        }
        complete = agenda.size() == 0;
        resolvedDegree = agenda.resolvedDegree();
    }

    /** Returns the state now, to be written out if it is asked for. It holds on to no remembered product. */
    private Supplier<ResolvedPart> snapshot(int degree) {
        List<NumberedTerms<V>> active =
                Arrays.stream(basis.active()).mapToObj(basis::get).toList();
        Monomials numbering = monomials;
        CoefficientArithmetic<V> arithmetic = products.arithmetic;
        return () -> new ResolvedPart(
                active.stream()
                        .sorted((f, g) -> numbering.compare(f.ids[0], g.ids[0]))
                        .map(f -> MonomialProducts.write(f, numbering, arithmetic))
                        .toList(),
                degree);
    }

    /** Repeats the useful rows of a run on the same monomials, and returns whether they gave the same tips. */
    boolean replay(List<Round> rounds) {
        problem.known().elements().forEach(g -> basis.add(products.read(g)));
        for (Round round : rounds) {
            List<NumberedTerms<V>> remainders = reduce(round.rows);
            for (int i = 0; i < remainders.size(); i++) {
                if (remainders.get(i).size() == 0 || remainders.get(i).ids[0] != round.tips.get(i)) {
                    return false;
                }
            }
            additions(remainders).forEach(basis::add);
        }
        return true;
    }

    List<Round> trace() {
        return trace;
    }

    int resolvedDegree() {
        return resolvedDegree;
    }

    boolean isComplete() {
        return complete;
    }

    /** Returns the reduced basis, under the order of the problem's target if it has one. */
    Result<V> result() {
        BasisProblem target = problem.target();
        if (target == null) {
            return reduced(problem, products, basis);
        }
        CommutationStructure structure = target.structure();
        Monomials renumbered = new Monomials(structure.variables(), structure.order());
        MonomialProducts<V> other =
                new MonomialProducts<>(structure, renumbered, products.arithmetic, products.budget());
        LeftDivisors<V> converted = structure.variables() < problem.structure().variables()
                ? Homogenization.undo(basis, monomials, other)
                : new Fglm<>(products, basis, other, structure.variables()).convert();
        return reduced(target, other, converted);
    }

    private static <V> Result<V> reduced(BasisProblem problem, MonomialProducts<V> products, LeftDivisors<V> basis) {
        BatchDivision<V> division = new BatchDivision<>(products, basis);
        List<Integer> tips = new ArrayList<>();
        List<NumberedTerms<V>> tails = new ArrayList<>();
        for (int index : basis.active()) {
            if (problem.wants(products.monomials.exponents(basis.tip(index)))) {
                tips.add(basis.tip(index));
                tails.add(division.tail(basis.get(index)));
            }
        }
        tails = division.remainders(tails);
        List<NumberedTerms<V>> reduced = new ArrayList<>();
        for (int i = 0; i < tails.size(); i++) {
            reduced.add(division.withTip(tips.get(i), tails.get(i)));
        }
        reduced.sort((f, g) -> products.monomials.compare(f.ids[0], g.ids[0]));
        return new Result<>(products, reduced);
    }

    /** Leaves out the multiples that are already there, as rows or as the matrix's own pivots. */
    private List<PairQueue.Row> withoutRepeats(List<PairQueue.Row> rows) {
        Set<Long> seen = new HashSet<>();
        List<PairQueue.Row> distinct = new ArrayList<>();
        for (PairQueue.Row row : rows) {
            if (row.kind() != PairQueue.Kind.MULTIPLE
                    || (seen.add((long) row.index() << 32 | row.argument())
                            && basis.find(row.argument()) != row.index())) {
                distinct.add(row);
            }
        }
        return distinct;
    }

    private List<NumberedTerms<V>> reduce(List<PairQueue.Row> rows) {
        List<NumberedTerms<V>> values = new ArrayList<>();
        for (PairQueue.Row row : rows) {
            values.add(
                    switch (row.kind()) {
                        case INPUT -> inputs.get(row.index());
                        case MULTIPLE -> basis.multiple(row.index(), row.argument());
                        case RIGHT_PRODUCT ->
                            products.times(
                                    basis.get(row.index()),
                                    products.term(monomials.variable(row.argument())),
                                    rightProducts.get(row.argument()));
                    });
        }
        return division.echelon(values);
    }

    /** Returns the new elements, greatest first, so that no tip is a multiple of an earlier one. */
    private List<NumberedTerms<V>> additions(List<NumberedTerms<V>> remainders) {
        List<NumberedTerms<V>> added = new ArrayList<>();
        int split = problem.structure().order().split();
        for (NumberedTerms<V> g : remainders) {
            if (g.size() > 0
                    && (problem.goal() != BasisProblem.Goal.COFACTORS || monomials.position(g.ids[0]) < split)) {
                added.add(g);
            }
        }
        added.sort(Comparator.comparing(g -> g.ids[0], (a, b) -> monomials.compare(b, a)));
        return added;
    }
}
