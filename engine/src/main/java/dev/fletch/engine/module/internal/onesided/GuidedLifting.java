package dev.fletch.engine.module.internal.onesided;

import dev.fletch.engine.Stop;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.LiftedMatrices;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.module.Monomial;
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.MonomialSum;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.module.internal.vectors.TrackedVector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes over from a completion whose fractions swell. The same completion modulo one prime shows which multiples of the
 * generators the answer is made of, and the relations among just those over Q are the kernel of a matrix, which lifts.
 *
 * <p>The prime only guides: each relation is exact. A method returns null where the prime was misleading, or its
 * completion did not end within half of the budget.
 */
final class GuidedLifting {
    private static final long LEAST_EXTRA_STEPS = 1_000_000;
    private static final int EXTRA_WORK = 16;

    private final RightAction action;
    private final Budget budget;
    private final Accumulator sum;
    private final Prime prime = new Primes(0).checking(0);
    private final RightAction modular;
    private final Budget guide;

    /** Throws {@link UnluckyPrimeException}, as every method may, if the prime divides a denominator. */
    GuidedLifting(RightAction action, Budget budget) {
        this.action = action;
        this.budget = budget;
        sum = Accumulator.of(Fields.Q, budget);
        modular = action.modulo(prime);
        guide = Budget.start(budget.share(2));
    }

    /**
     * Returns the syzygies of both lists together, as their coefficients on the first or, if {@code multiplied}, as the
     * combinations of the first with those.
     *
     * <p>If they have the tips of a whole basis modulo the prime, none is missing: the other monomials have independent
     * images there, and so over Q.
     */
    @Nullable
    ResultSoFar<List<ModuleVector>> syzygies(List<ModuleVector> first, List<ModuleVector> second, boolean multiplied) {
        List<ModuleVector> generators =
                Stream.concat(first.stream(), second.stream()).toList();
        ResultSoFar<List<ModuleVector>> found =
                new RewritingSolver(modular, guide).kernel(residues(generators), List.of());
        ResultSoFar<List<ModuleVector>> basis = new RewritingSolver(modular, extraWork()).basis(found.value());
        if (!ranItsCourse(found.stop()) || (basis.stop() != null && basis.stop() != found.stop())) {
            return null;
        }
        List<Monomial> factors = support(basis.value());
        List<ModuleVector> images = multiples(generators, factors);
        List<Monomial> columns = support(images);
        List<SparseVector> rows = rows(images, columns);
        Set<Monomial> tips = basis.value().stream().map(ModuleVector::tip).collect(Collectors.toSet());
        List<ModuleVector> parts = new ArrayList<>();
        for (SparseVector relation : LiftedMatrices.kernel(rows, sum)) {
            if (tips.remove(factors.get(relation.lastColumn()))) {
                for (int k = 0; k < relation.size(); k++) {
                    if (factors.get(relation.column(k)).position() < first.size()) {
                        sum.add(relation.column(k), relation, k);
                    }
                }
                SparseVector part = sum.take();
                parts.add(multiplied ? vector(sum.apply(part, rows), columns) : vector(part, factors));
            }
        }
        return tips.isEmpty()
                ? new ResultSoFar<>(
                        parts.stream()
                                .filter(v -> !v.isZero())
                                .map(ModuleVector::monic)
                                .toList(),
                        found.stop(),
                        true)
                : null;
    }

    /** Returns the reduced basis, by an exact completion that starts from members which are nearly that already. */
    @Nullable
    ResultSoFar<List<ModuleVector>> basis(List<ModuleVector> generators) {
        List<ModuleVector> residues = residues(generators);
        // The tracks can be far larger than the basis, so they are given only so much more work than it takes.
        Stop stop = new RightCompletion(modular, TrackedVector.untracked(residues), guide).run();
        RightCompletion tracked = new RightCompletion(modular, modular.tracked(residues, guide), extraWork());
        if (!ranItsCourse(stop) || !ranItsCourse(tracked.run())) {
            return null;
        }
        List<TrackedVector> start = TrackedVector.untracked(afterMembers(tracked, generators));
        ResultSoFar<List<ModuleVector>> basis = new RightCompletion(action, start, budget).reducedBasis();
        return basis.value().isEmpty() ? null : basis;
    }

    /** Returns, as its whole result, what {@link RewritingSolver#express} does. */
    @Nullable
    ResultSoFar<Optional<ModuleVector>> express(List<ModuleVector> generators, ModuleVector target) {
        List<ModuleVector> residues = residues(generators);
        RightCompletion tracked = new RightCompletion(modular, modular.tracked(residues, guide), guide);
        Optional<ModuleVector> found = tracked.express(residues(List.of(target)).get(0));
        if (found.isEmpty()) {
            List<TrackedVector> start = TrackedVector.untracked(afterMembers(tracked, generators));
            boolean outside =
                    new RightCompletion(action, start, budget).express(target).isEmpty();
            return outside ? new ResultSoFar<>(Optional.empty(), null, true) : null;
        }
        List<Monomial> factors = support(List.of(found.get()));
        List<ModuleVector> images = new ArrayList<>(multiples(generators, factors));
        images.add(target);
        for (SparseVector relation : LiftedMatrices.kernel(rows(images, support(images)), sum)) {
            if (relation.lastColumn() == factors.size()) {
                ModuleVector negative = vector(relation.slice(0, relation.size() - 1, 0), factors);
                return new ResultSoFar<>(Optional.of(negative.times(action.one().unaryMinus())), null, true);
            }
        }
        return null;
    }

    /** Returns the members over Q that match a basis modulo the prime, and then the generators. */
    private List<ModuleVector> afterMembers(RightCompletion tracked, List<ModuleVector> generators) {
        List<TrackedVector> basis = tracked.basisSoFar();
        List<ModuleVector> images = new ArrayList<>(multiples(
                generators, support(basis.stream().map(TrackedVector::track).toList())));
        int skipped = images.size();
        List<Monomial> terms = support(basis.stream().map(TrackedVector::value).toList());
        terms.forEach(term -> images.add(new ModuleVector(List.of(term), List.of(action.one()))));
        List<ModuleVector> members = new ArrayList<>();
        for (SparseVector relation : LiftedMatrices.kernel(rows(images, support(images)), sum)) {
            members.add(vector(relation.slice(relation.entriesBefore(skipped), relation.size(), -skipped), terms));
        }
        members.addAll(generators);
        return members;
    }

    private static boolean ranItsCourse(@Nullable Stop stop) {
        return stop == null || stop == Stop.DEGREE;
    }

    private Budget extraWork() {
        return guide.child(guide.remaining().withMaxSteps(LEAST_EXTRA_STEPS + EXTRA_WORK * guide.steps()));
    }

    private List<ModuleVector> residues(List<ModuleVector> vectors) {
        return vectors.stream().map(vector -> vector.modulo(prime)).toList();
    }

    /** Returns, for each path at a position, the normal form of the generator at that position times the path. */
    private List<ModuleVector> multiples(List<ModuleVector> generators, List<Monomial> factors) {
        return factors.stream()
                .map(factor -> new MonomialSum(action)
                        .add(
                                action.one(),
                                generators
                                        .get(factor.position())
                                        .endingAt(factor.path().source()),
                                0,
                                factor.path())
                        .normalForm(budget))
                .toList();
    }

    /** Returns the monomials that occur, in ascending order. */
    private List<Monomial> support(List<ModuleVector> vectors) {
        Set<Monomial> all = new HashSet<>();
        for (ModuleVector vector : vectors) {
            budget.spend(vector.size());
            IntStream.range(0, vector.size()).mapToObj(vector::monomial).forEach(all::add);
        }
        return all.stream().sorted(budget.polling(action.order())).toList();
    }

    private List<SparseVector> rows(List<ModuleVector> vectors, List<Monomial> columns) {
        Map<Monomial, Integer> numbers = new HashMap<>();
        columns.forEach(column -> numbers.put(column, numbers.size()));
        List<SparseVector> rows = new ArrayList<>();
        for (ModuleVector vector : vectors) {
            for (int term = 0; term < vector.size(); term++) {
                sum.add(Objects.requireNonNull(numbers.get(vector.monomial(term))), vector.coefficient(term));
            }
            rows.add(sum.take());
        }
        return rows;
    }

    private static ModuleVector vector(SparseVector row, List<Monomial> columns) {
        return ModuleVector.of(row, Fields.Q, columns::get);
    }
}
