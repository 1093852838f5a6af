package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Ranks, kernels and spans over every field. Over Q they are lifted from primes once the fractions swell, and proved:
 * a rank can only fall modulo a prime, and the lifted vectors are checked exactly, which bounds it from above.
 */
public final class LiftedMatrices {
    private LiftedMatrices() {}

    /** Returns the rank of the matrix with these rows. */
    public static int rank(List<SparseVector> rows, Accumulator sum) {
        Integer rank = sum.untilSwell(own -> RowMatrix.rank(rows, own));
        if (rank != null) {
            return rank;
        }
        // The side with fewer vectors has the smaller kernel, and often none.
        int width = rows.stream()
                .mapToInt(row -> row.isZero() ? 0 : row.lastColumn() + 1)
                .max()
                .orElse(0);
        List<SparseVector> columns =
                new ArrayList<>(new RowMatrix(rows, width).transpose(sum).rows());
        columns.removeIf(SparseVector::isZero);
        List<SparseVector> fewer = columns.size() < rows.size() ? columns : new ArrayList<>(rows);
        fewer.sort(Comparator.comparingInt(SparseVector::size));
        return fewer.size() - liftKernel(fewer, sum).size();
    }

    /** Returns the same as {@link RowMatrix#kernel(List, Accumulator)}. */
    public static List<SparseVector> kernel(List<SparseVector> rows, Accumulator sum) {
        List<SparseVector> kernel = sum.untilSwell(own -> RowMatrix.kernel(rows, own));
        return kernel != null ? kernel : liftKernel(rows, sum);
    }

    /** Returns the span, by last columns. Where the fractions swell it is the reduced form, whose entries are least. */
    public static Echelon span(List<SparseVector> rows, Accumulator sum) {
        Echelon span = sum.untilSwell(own -> Echelon.byLastColumn().addAll(rows, own));
        if (span != null) {
            return span;
        }
        List<SparseVector> reduced = lift(
                rows,
                (images, modular) ->
                        Echelon.byLastColumn().addAll(images, modular).reducedRows(modular),
                basis -> spans(basis, rows, sum),
                sum.budget());
        return Echelon.byLastColumn().addAll(reduced, sum);
    }

    private static boolean spans(List<SparseVector> reduced, List<SparseVector> rows, Accumulator sum) {
        Map<Integer, SparseVector> byPivot = new HashMap<>();
        reduced.forEach(row -> byPivot.put(row.lastColumn(), row));
        for (SparseVector row : rows) {
            for (int k = 0; k < row.size(); k++) {
                sum.add(byPivot.getOrDefault(row.column(k), SparseVector.zero()), 0, row, k);
            }
            sum.subtract(row, 0);
            if (!sum.take().isZero()) {
                return false;
            }
        }
        return true;
    }

    private static List<SparseVector> liftKernel(List<SparseVector> rows, Accumulator sum) {
        return lift(
                rows,
                RowMatrix::kernel,
                kernel -> kernel.stream().allMatch(v -> sum.apply(v, rows).isZero()),
                sum.budget());
    }

    /** Lifts a reduced echelon form by last columns, which {@code solve} finds from the images of the rows. */
    private static List<SparseVector> lift(
            List<SparseVector> rows,
            BiFunction<List<SparseVector>, Accumulator, List<SparseVector>> solve,
            Predicate<List<SparseVector>> check,
            Budget budget) {
        PreparedVectors prepared = new PreparedVectors(rows, budget);
        ModularProblem<List<Integer>, List<SparseVector>> problem = new ModularProblem<>() {
            @Override
            public ModularImage<List<Integer>> image(Prime prime) {
                List<SparseVector> found =
                        solve.apply(prepared.modulo(prime, budget), Accumulator.of(prime.field(), budget));
                return ModularImage.of(
                        found.stream().map(SparseVector::lastColumn).toList(), found);
            }

            @Override
            public @Nullable List<SparseVector> accept(List<Integer> pivots, List<ScalarVector> candidate) {
                List<SparseVector> vectors = List.copyOf(candidate);
                return check.test(vectors) ? vectors : null;
            }
        };
        return Lifter.proved(problem, budget.limits().threads(), budget);
    }
}
