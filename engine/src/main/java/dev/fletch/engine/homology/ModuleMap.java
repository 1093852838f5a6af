package dev.fletch.engine.homology;

import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.lifting.LiftedMatrices;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A map of right modules: a matrix at each vertex, acting on rows. Immutable and thread-safe. */
public final class ModuleMap {
    private final RightModule source;
    private final RightModule target;
    private final List<SparseVector> rows;

    ModuleMap(RightModule source, RightModule target, List<SparseVector> rows) {
        this.source = source;
        this.target = target;
        this.rows = List.copyOf(rows);
    }

    /** Returns the module that this starts from. */
    public RightModule source() {
        return source;
    }

    /** Returns the module that this goes to. */
    public RightModule target() {
        return target;
    }

    /** Returns the matrix at the vertex with this name, with a row for each basis vector of the source there. */
    public List<List<Scalar>> matrix(String vertex) {
        int v = ArgumentChecks.vertex(source.algebra().quiver(), vertex).index();
        List<SparseVector> part = source.matrices().basis(v).mapToObj(rows::get).toList();
        return ScalarMatrices.dense(part, target.matrices(), v, source.algebra().field());
    }

    /** Returns the dimension of the image. */
    public int rank() {
        return run(sum -> LiftedMatrices.rank(rows, sum));
    }

    /** Returns whether every vector goes to zero. */
    public boolean isZero() {
        return rows.stream().allMatch(SparseVector::isZero);
    }

    /** Returns whether the kernel is zero. */
    public boolean isInjective() {
        return rank() == source.dimension();
    }

    /** Returns whether the cokernel is zero. */
    public boolean isSurjective() {
        return rank() == target.dimension();
    }

    /** Returns the kernel. */
    public RightModule kernel() {
        return kernelInclusion().source();
    }

    /** Returns the inclusion of the kernel into the source. */
    public ModuleMap kernelInclusion() {
        return run(sum -> source.inclusion(LiftedMatrices.kernel(rows, sum), sum));
    }

    /** Returns the image. */
    public RightModule image() {
        return imageInclusion().source();
    }

    /** Returns the inclusion of the image into the target. */
    public ModuleMap imageInclusion() {
        return run(sum -> target.inclusion(rows, sum));
    }

    /** Returns the cokernel. */
    public RightModule cokernel() {
        return cokernelProjection().target();
    }

    /** Returns the projection of the target onto the cokernel. */
    public ModuleMap cokernelProjection() {
        return run(sum -> target.projection(rows, sum));
    }

    /**
     * Returns this map followed by {@code next}, as paths compose.
     *
     * @throws InputException unless {@code next} starts where this ends
     */
    public ModuleMap times(ModuleMap next) {
        if (!target.equals(next.source)) {
            throw new InputException("The maps do not compose: the first ends at a " + target
                    + ", but the second starts at a different " + next.source);
        }
        return new ModuleMap(
                source,
                next.target,
                run(sum -> rows.stream().map(row -> sum.apply(row, next.rows)).toList()));
    }

    /** Returns a scalar multiple. */
    public ModuleMap times(Scalar factor) {
        Field field = source.algebra().field();
        if (!factor.field().equals(field)) {
            throw new InputException(factor + " lies in " + factor.field() + ", not in " + field);
        }
        return combine(factor, this, field.zero());
    }

    /** Returns the sum of two maps between the same modules. */
    public ModuleMap plus(ModuleMap other) {
        Field field = source.algebra().field();
        return combine(field.one(), other, field.one());
    }

    /** Returns the difference of two maps between the same modules. */
    public ModuleMap minus(ModuleMap other) {
        Field field = source.algebra().field();
        return combine(field.one(), other, field.of(-1));
    }

    /** Returns the map between the duals, the other way round. */
    public ModuleMap dual() {
        return new ModuleMap(
                target.dual(),
                source.dual(),
                run(sum ->
                        new RowMatrix(rows, target.dimension()).transpose(sum).rows()));
    }

    List<SparseVector> rows() {
        return rows;
    }

    private ModuleMap combine(Scalar factor, ModuleMap other, Scalar otherFactor) {
        if (!source.equals(other.source) || !target.equals(other.target)) {
            throw new InputException("Only maps between the same two modules can be added");
        }
        return run(sum -> {
            List<SparseVector> combined = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                sum.add(rows.get(i), 0, factor);
                sum.add(other.rows.get(i), 0, otherFactor);
                combined.add(sum.take());
            }
            return new ModuleMap(source, target, combined);
        });
    }

    private <T> T run(Function<Accumulator, T> computation) {
        return source.homology().run(computation);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModuleMap that
                && rows.equals(that.rows)
                && source.equals(that.source)
                && target.equals(that.target);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    @Override
    public String toString() {
        return source + " -> " + target;
    }
}
