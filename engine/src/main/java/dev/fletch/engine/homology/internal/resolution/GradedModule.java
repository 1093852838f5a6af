package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A graded module that is to be covered by a projective one. */
public interface GradedModule {
    /** Returns elements of this degree which, with those of the lower degrees, generate the module up to here. */
    List<UniformElement> generators(int degree, Accumulator sum);

    /** Returns an element of this degree times an arrow that starts where it ends. */
    SparseVector times(SparseVector v, int degree, int arrow, Accumulator sum);

    /** Returns the target with a fixed list of generators inside a module that has this action. */
    static GradedModule of(List<UniformElement> generators, Action action) {
        Map<Integer, List<UniformElement>> byDegree =
                generators.stream().collect(Collectors.groupingBy(UniformElement::degree));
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

    /** Returns the simple module at a vertex, in degree 0. */
    static GradedModule simple(int vertex, Accumulator sum) {
        return of(
                List.of(new UniformElement(vertex, 0, sum.unit(0))), (v, degree, arrow, unused) -> SparseVector.zero());
    }

    /** Returns a module with its basis in these degrees. */
    static GradedModule of(Representation module, int[] degrees, Accumulator sum) {
        List<UniformElement> basis = IntStream.range(0, module.dimension())
                .mapToObj(i -> new UniformElement(module.vertexOf(i), degrees[i], sum.unit(i)))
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
