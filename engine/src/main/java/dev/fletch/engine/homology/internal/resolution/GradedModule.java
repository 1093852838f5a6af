package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A graded module that is to be covered by a projective one. */
public interface GradedModule {
    /** Returns elements of this degree which, with those of the lower degrees, generate the module up to here. */
    List<UniformElement> generators(int degree, Accumulator sum);

    /** Returns an element of this degree times an arrow that starts where it ends. */
    SparseVector times(SparseVector v, int degree, int arrow, Accumulator sum);

    /** Returns the submodule with a fixed list of generators inside a module that has this action. */
    static GradedModule of(List<UniformElement> generators, Action action) {
        Map<Integer, List<UniformElement>> byDegree = UniformElement.byDegree(generators);
        return new GradedModule() {
            @Override
            public List<UniformElement> generators(int degree, Accumulator sum) {
                return byDegree.getOrDefault(degree, List.of());
            }

            @Override
            public SparseVector times(SparseVector v, int degree, int arrow, Accumulator sum) {
                return action.times(v, degree, arrow, sum);
            }
        };
    }

    /** Returns a module with its basis in these degrees. */
    static GradedModule of(Representation module, List<Integer> degrees, Accumulator sum) {
        List<UniformElement> basis = IntStream.range(0, module.dimension())
                .mapToObj(i -> new UniformElement(module.vertexOf(i), degrees.get(i), sum.unit(i)))
                .toList();
        return of(
                basis,
                (v, degree, arrow, own) ->
                        module.times(v, module.quiver().arrows().get(arrow), own));
    }

    /** See {@link GradedModule#times}. */
    interface Action {
        SparseVector times(SparseVector v, int degree, int arrow, Accumulator sum);
    }
}
