package dev.fletch.engine.homology.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A graded module that is to be covered by a projective one. */
interface Target {
    /** Returns elements of this degree which, with those of the lower degrees, generate the module up to here. */
    List<Generator> generators(int degree, Accumulator sum);

    /** Returns an element of this degree times an arrow that starts where it ends. */
    Vec times(Vec v, int degree, int arrow, Accumulator sum);

    /** Returns the target with a fixed list of generators inside a module that has this action. */
    static Target of(List<Generator> generators, Action action) {
        Map<Integer, List<Generator>> byDegree = generators.stream().collect(Collectors.groupingBy(Generator::degree));
        return new Target() {
            @Override
            public List<Generator> generators(int degree, Accumulator sum) {
                return byDegree.getOrDefault(degree, List.of());
            }

            @Override
            public Vec times(Vec v, int degree, int arrow, Accumulator sum) {
                return action.times(v, degree, arrow, sum);
            }
        };
    }

    /** See {@link Target#times}. */
    interface Action {
        Vec times(Vec v, int degree, int arrow, Accumulator sum);
    }
}
