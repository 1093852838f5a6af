package dev.fletch.engine.homology;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.homology.internal.representation.HomSpaces;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.homology.internal.resolution.SharedResolution;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A right module of finite dimension: a space at each vertex and a matrix on each arrow. Vectors are rows, so the
 * matrix of {@code a*b} is that of {@code a} times that of {@code b}. Immutable and thread-safe. {@code equals} means
 * the same algebra and the same matrices. Modules come from {@link Homology}, and run within its limits.
 */
public final class RightModule {
    private final Homology homology;
    private final Representation matrices;
    private final SharedResolution steps;

    RightModule(Homology homology, Representation matrices) {
        this.homology = homology;
        this.matrices = matrices;
        this.steps = homology.category().resolution(matrices);
    }

    /** Returns the algebra that acts. */
    public QuotientAlgebra algebra() {
        return homology.algebra();
    }

    /** Returns the dimension over the field. */
    public int dimension() {
        return matrices.dimension();
    }

    /** Returns the dimension at each vertex. */
    public List<Integer> dimensionVector() {
        return Arrays.stream(matrices.dimensions()).boxed().toList();
    }

    /** Returns whether the dimension is 0. */
    public boolean isZero() {
        return dimension() == 0;
    }

    /** Returns the matrix of the arrow with this name, with a row for each basis vector at its source. */
    public List<List<Scalar>> matrix(String arrow) {
        Arrow found = ArgumentChecks.arrow(homology.quiver(), arrow);
        return ScalarMatrices.dense(
                matrices.rows(found),
                matrices,
                found.target().index(),
                algebra().field());
    }

    /** Returns the direct sum, with this module's basis first at each vertex. */
    public RightModule plus(RightModule other) {
        requireSameAlgebra(other);
        return sibling(Representation.sum(homology.quiver(), List.of(matrices, other.matrices)));
    }

    /** Returns the dual space, a right module over the opposite algebra, with the transposed matrices. */
    public RightModule dual() {
        Homology opposite = homology.opposite();
        return new RightModule(opposite, homology.run(sum -> matrices.dual(opposite.quiver(), sum)));
    }

    /** Returns the radical; see {@link #radicalInclusion}. */
    public RightModule radical() {
        return radicalInclusion().source();
    }

    /**
     * Returns the inclusion of the radical, the span of the images of the arrows.
     *
     * @throws InputException unless all long paths act as zero, as they do under an admissible ideal
     */
    public ModuleMap radicalInclusion() {
        return homology.run(sum -> {
            requireNilpotent("radical", sum);
            return inclusion(matrices.arrowImages(), sum);
        });
    }

    /** Returns the top; see {@link #topProjection}. */
    public RightModule top() {
        return topProjection().target();
    }

    /** Returns the projection onto the top, the quotient by the {@link #radicalInclusion radical}. */
    public ModuleMap topProjection() {
        return homology.run(sum -> {
            requireNilpotent("top", sum);
            return projection(matrices.arrowImages(), sum);
        });
    }

    /** Returns the socle; see {@link #socleInclusion}. */
    public RightModule socle() {
        return socleInclusion().source();
    }

    /**
     * Returns the inclusion of the socle, the vectors that every arrow kills.
     *
     * @throws InputException unless all long paths act as zero, as they do under an admissible ideal
     */
    public ModuleMap socleInclusion() {
        return homology.run(sum -> {
            requireNilpotent("socle", sum);
            return inclusion(matrices.killed(sum), sum);
        });
    }

    /** Returns the least projective module that maps onto this one, with the map. Needs an admissible ideal. */
    public ModuleMap projectiveCover() {
        return homology.run(sum -> {
            homology.requireAdmissible("A projective cover", sum);
            Representation.Derived cover = homology.category().projectives().cover(matrices, sum);
            return new ModuleMap(sibling(cover.module()), this, cover.map());
        });
    }

    /** Returns the kernel of the {@link #projectiveCover}. */
    public RightModule syzygy() {
        return projectiveCover().kernel();
    }

    /** Returns a basis of the module maps to {@code target}. It solves a sparse system in all their entries. */
    public List<ModuleMap> hom(RightModule target) {
        requireSameAlgebra(target);
        return homology.run(sum -> HomSpaces.basis(matrices, target.matrices, sum)).stream()
                .map(rows -> new ModuleMap(this, target, rows))
                .toList();
    }

    /** Returns the identity map. */
    public ModuleMap identity() {
        return new ModuleMap(
                this,
                this,
                homology.run(sum ->
                        IntStream.range(0, dimension()).mapToObj(sum::unit).toList()));
    }

    /**
     * Returns the map to {@code target} with these matrices, one for each vertex.
     *
     * @throws InputException if a matrix has the wrong shape, or they do not commute with an arrow
     */
    public ModuleMap mapTo(RightModule target, List<List<List<Scalar>>> byVertex) {
        requireSameAlgebra(target);
        List<Vertex> vertices = homology.quiver().vertices();
        if (byVertex.size() != vertices.size()) {
            throw new InputException("A map needs a matrix for each of the " + vertices.size() + " vertices, but has "
                    + byVertex.size());
        }
        Representation to = target.matrices;
        return homology.run(sum -> {
            List<SparseVector> rows = new ArrayList<>();
            for (int v = 0; v < vertices.size(); v++) {
                String name = "vertex " + vertices.get(v);
                rows.addAll(ScalarMatrices.sparse(
                        byVertex.get(v), matrices.dimension(v), to.dimension(v), to.start(v), name, sum));
            }
            for (Arrow arrow : homology.quiver().arrows()) {
                for (int i : matrices.basis(arrow.source().index()).toArray()) {
                    if (!sum.apply(matrices.image(i, arrow), rows).equals(to.times(rows.get(i), arrow, sum))) {
                        throw new InputException("The matrices give no module map: they do not commute with " + arrow);
                    }
                }
            }
            return new ModuleMap(this, target, rows);
        });
    }

    /** Returns a projective resolution. Nothing is computed until it is asked, and what is computed is kept. */
    public Resolution resolution() {
        return new Resolution(homology, steps, sum -> Optional.of(matrices));
    }

    /** Returns the presentation by the first two steps of the {@link #resolution}. */
    public ModulePresentation presentation() {
        return resolution().presentation();
    }

    Homology homology() {
        return homology;
    }

    Representation matrices() {
        return matrices;
    }

    ModuleMap inclusion(List<SparseVector> span, Accumulator sum) {
        Representation.Derived submodule = matrices.submodule(span, sum);
        return new ModuleMap(sibling(submodule.module()), this, submodule.map());
    }

    ModuleMap projection(List<SparseVector> span, Accumulator sum) {
        Representation.Derived quotient = matrices.quotient(span, sum);
        return new ModuleMap(this, sibling(quotient.module()), quotient.map());
    }

    private RightModule sibling(Representation other) {
        return new RightModule(homology, other);
    }

    private void requireNilpotent(String what, Accumulator sum) {
        if (!homology.category().isNilpotent(sum) && !matrices.isNilpotent(sum)) {
            throw new InputException("The " + what + " needs an admissible ideal, or a module on which all long paths"
                    + " act as zero, but here paths of every length act");
        }
    }

    private void requireSameAlgebra(RightModule other) {
        other.requireOver(algebra());
    }

    void requireOver(QuotientAlgebra algebra) {
        if (!algebra.equals(algebra())) {
            throw new InputException("The modules lie over different algebras: " + algebra + ", and " + algebra());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RightModule that && algebra().equals(that.algebra()) && matrices.equals(that.matrices);
    }

    @Override
    public int hashCode() {
        return matrices.hashCode();
    }

    /** Returns the dimension vector, as in {@code module [1, 2, 0]}. */
    @Override
    public String toString() {
        return "module " + dimensionVector();
    }

    /** Collects the matrices of a module. An arrow that gets none acts as zero. Not thread-safe. */
    public static final class Builder {
        private final Homology homology;
        private final int[] dimensions;
        private final int[] starts;
        private final Map<Arrow, List<SparseVector>> given = new HashMap<>();

        Builder(Homology homology, int[] dimensionVector) {
            this.homology = homology;
            this.dimensions = dimensionVector.clone();
            int vertices = homology.quiver().vertices().size();
            if (dimensions.length != vertices) {
                throw new InputException("The dimension vector needs an entry for each of the " + vertices
                        + " vertices, but has " + dimensions.length);
            }
            starts = new int[vertices + 1];
            for (int v = 0; v < vertices; v++) {
                ArgumentChecks.notNegative(dimensions[v], "A dimension");
                starts[v + 1] = starts[v] + dimensions[v];
                if (starts[v + 1] < 0) {
                    throw new InputException("The dimension of a module must be less than 2^31");
                }
            }
        }

        /** Sets the matrix of an arrow from rows of integers; see {@link #arrow(String, List)}. */
        public Builder arrow(String name, long[]... rows) {
            return arrow(name, ScalarMatrices.of(homology.algebra().field(), rows));
        }

        /**
         * Sets the matrix of an arrow: a row for each dimension at its source, as long as that at its target.
         *
         * @throws InputException if there is no such arrow, or the matrix has another shape or field
         */
        public Builder arrow(String name, List<List<Scalar>> rows) {
            Arrow arrow = ArgumentChecks.arrow(homology.quiver(), name);
            int height = dimensions[arrow.source().index()];
            int target = arrow.target().index();
            given.put(
                    arrow,
                    homology.run(sum -> ScalarMatrices.sparse(
                            rows, height, dimensions[target], starts[target], arrow.toString(), sum)));
            return this;
        }

        /**
         * Returns the module.
         *
         * @throws InputException if the matrices break a relation, naming it
         */
        public RightModule build() {
            return homology.run(sum -> {
                Representation matrices = new Representation(homology.quiver(), dimensions, (i, arrow) -> {
                    List<SparseVector> rows = given.get(arrow);
                    return rows == null
                            ? SparseVector.zero()
                            : rows.get(i - starts[arrow.source().index()]);
                });
                for (Element relation : homology.algebra().presentation().relations()) {
                    for (Element part : relation.uniformParts()) {
                        Vertex source = part.tip().source();
                        if (!matrices.basis(source.index())
                                .allMatch(i -> matrices.times(i, part, sum).isZero())) {
                            throw new InputException("The matrices give no module: the relation " + relation
                                    + " does not act as zero at vertex " + source);
                        }
                    }
                }
                return new RightModule(homology, matrices);
            });
        }
    }
}
