package dev.fletch.engine.module.internal.coordinates;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.module.internal.coordinates.SyzygyProblem.Goal;
import dev.fletch.engine.module.internal.coordinates.SyzygyProblem.Syzygies;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds kernels over Q from their images modulo primes. Every answer is proved, as {@link SyzygyProblem} tells. */
final class LiftedKernels implements KernelMethod {
    private final ModuleCoordinates coordinates;
    private final int rank;
    private final Budget budget;
    private final Accumulator sum;

    LiftedKernels(ModuleCoordinates coordinates, int rank, Budget budget) {
        this.coordinates = coordinates;
        this.rank = rank;
        this.budget = budget;
        sum = Accumulator.of(coordinates.field(), budget);
    }

    @Override
    public void kernel(SparseVector[][] map, SparseVector[][] modulo, boolean few, List<UniformRow> found) {
        SyzygyProblem problem = problem(modulo, map, few ? Goal.GENERATORS : Goal.BASIS);
        replace(found, kernel(problem, map.length));
    }

    private List<UniformRow> kernel(SyzygyProblem problem, int count) {
        Syzygies syzygies = problem.lift();
        List<UniformRow> kernel = new ArrayList<>();
        if (syzygies.onto()) {
            // The factor module is zero, so this is the kernel of the zero map.
            SparseVector[][] zero = coordinates.parts(Collections.nCopies(count, ModuleVector.ZERO), rank, sum);
            new SubmoduleSpan(coordinates, rank, sum).addImages(zero, 0, kernel);
        }
        syzygies.rows().forEach(row -> kernel.add(monic(problem.secondPart(row))));
        return kernel;
    }

    @Override
    public void intersection(SparseVector[][] one, SparseVector[][] other, List<UniformRow> found) {
        SyzygyProblem problem = problem(other, one, Goal.GENERATORS);
        replace(
                found,
                kernel(problem, one.length).stream()
                        .map(problem::secondImage)
                        .filter(row -> !row.entries().isZero())
                        .map(this::monic)
                        .toList());
    }

    @Override
    public Optional<List<UniformRow>> preimage(SparseVector[][] map, SparseVector[] target, boolean track) {
        SyzygyProblem problem = problem(map, new SparseVector[][] {target}, track ? Goal.PREIMAGE : Goal.MEMBERSHIP);
        Syzygies syzygies = problem.lift();
        if (!syzygies.onto() && syzygies.rows().isEmpty()) {
            return Optional.empty();
        }
        // Each row is the negative of a preimage, and then a one for the target.
        Scalar minusOne = coordinates.field().of(-1);
        return Optional.of(syzygies.rows().stream()
                .map(this::monic)
                .map(row -> new UniformRow(
                        row.block(),
                        sum.times(row.entries().slice(0, row.entries().size() - 1, 0), minusOne)))
                .toList());
    }

    private SyzygyProblem problem(SparseVector[][] first, SparseVector[][] second, Goal goal) {
        return new SyzygyProblem(coordinates, rank, first, second, goal, budget);
    }

    private UniformRow monic(UniformRow row) {
        return new UniformRow(
                row.block(), sum.monic(row.entries(), row.entries().size() - 1));
    }

    private static void replace(List<UniformRow> found, List<UniformRow> rows) {
        found.clear();
        found.addAll(rows);
    }
}
