package dev.fletch.engine.module.internal.coordinates;

import dev.fletch.engine.field.Fields;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.SubmoduleSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Computes by linear algebra in an algebra of finite dimension, one end vertex at a time. It needs no degree limit.
 * Over Q it starts in fractions, and lifts from primes once they swell.
 */
public final class CoordinateSolver implements SubmoduleSolver {
    private final ModuleCoordinates coordinates;
    private final int rank;
    private final boolean liftAtOnce;
    private final Budget budget;
    private final Accumulator sum;

    /** Makes a solver, which over Q can be told not to try fractions first. */
    public CoordinateSolver(ModuleCoordinates coordinates, int rank, boolean liftAtOnce, Budget budget) {
        this.coordinates = coordinates;
        this.rank = rank;
        this.liftAtOnce = liftAtOnce;
        this.budget = budget;
        sum = Accumulator.of(coordinates.field(), budget);
    }

    // The submodule is the kernel of the map onto the factor module.
    @Override
    public ResultSoFar<List<ModuleVector>> basis(List<ModuleVector> generators) {
        SparseVector[][] parts = parts(generators);
        return collect(rank, (method, found) -> method.kernel(coordinates.units(rank, sum), parts, false, found));
    }

    @Override
    public ResultSoFar<List<ModuleVector>> kernel(List<ModuleVector> generators, List<ModuleVector> modulo) {
        SparseVector[][] map = parts(generators);
        SparseVector[][] zero = parts(modulo);
        return collect(map.length, (method, found) -> method.kernel(map, zero, true, found));
    }

    @Override
    public ResultSoFar<List<ModuleVector>> intersection(List<ModuleVector> first, List<ModuleVector> second) {
        SparseVector[][] one = parts(first);
        SparseVector[][] other = parts(second);
        return collect(rank, (method, found) -> method.intersection(one, other, found));
    }

    @Override
    public Optional<ModuleVector> express(List<ModuleVector> generators, ModuleVector target, boolean track) {
        if (target.isZero()) {
            return Optional.of(ModuleVector.ZERO);
        }
        SparseVector[][] map = parts(generators);
        SparseVector[] wanted = parts(List.of(target))[0];
        return run(method -> method.preimage(map, wanted, track)).map(found -> coordinates.sum(found, map.length));
    }

    private SparseVector[][] parts(List<ModuleVector> vectors) {
        return coordinates.parts(vectors, rank, sum);
    }

    private <T> T run(Function<KernelMethod, T> work) {
        T direct = liftAtOnce && coordinates.field().equals(Fields.Q)
                ? null
                : sum.untilSwell(own -> work.apply(new DirectKernels(coordinates, rank, own)));
        return direct != null ? direct : work.apply(new LiftedKernels(coordinates, rank, budget));
    }

    private ResultSoFar<List<ModuleVector>> collect(int ofRank, BiConsumer<KernelMethod, List<UniformRow>> work) {
        List<UniformRow> found = new ArrayList<>();
        return ResultSoFar.orElse(found, () -> {
                    budget.check();
                    return run(method -> {
                        work.accept(method, found);
                        return new ResultSoFar<>(found, null, true);
                    });
                })
                .map(rows -> rows.stream()
                        .map(row -> coordinates.vector(row, ofRank))
                        .toList());
    }
}
