package dev.fletch.engine.representation.internal.tilting;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.representation.internal.summands.Decomposer;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.summands.MapVectors;
import dev.fletch.engine.representation.internal.translates.Approximations;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Exchanges one summand of a support τ-tilting pair for the only other that completes the rest. */
public final class Mutation {
    private Mutation() {}

    /** Returns the summand that takes the place of one, in whichever direction the mutation goes. */
    public static RigidSummand exchange(BoundQuiver algebra, List<RigidSummand> pair, int index, Accumulator sum) {
        RigidSummand lower = down(algebra, pair, index, new Decomposer(sum), sum);
        if (lower != null) {
            return lower;
        }
        // Over the opposite algebra the order is reversed.
        Decomposer opposite = new Decomposer(sum);
        List<RigidSummand> turned = new ArrayList<>();
        for (RigidSummand summand : pair) {
            turned.add(summand.turned(algebra, opposite, sum));
        }
        return Objects.requireNonNull(down(algebra.opposite(), turned, index, opposite, sum))
                .turned(algebra.opposite(), new Decomposer(sum), sum);
    }

    /** Returns the new summand of a left mutation, or null if the mutation at this summand goes up. */
    static @Nullable RigidSummand down(
            BoundQuiver algebra, List<RigidSummand> pair, int index, Decomposer decomposer, Accumulator sum) {
        Indecomposable leaving = pair.get(index).module();
        if (leaving == null) {
            return null;
        }
        List<Indecomposable> staying = new ArrayList<>();
        int[] unsupported = leaving.module().dimensions();
        Echelon trace = Echelon.byLastColumn();
        for (int s = 0; s < pair.size(); s++) {
            Indecomposable other = pair.get(s).module();
            if (s != index && other != null) {
                staying.add(other);
                for (int i = 0; i < other.module().dimension(); i++) {
                    unsupported[other.module().vertexOf(i)] = 0;
                }
                for (RowMatrix map : MapVectors.hom(other.module(), leaving.module(), sum)) {
                    trace.addAll(map.rows(), sum);
                }
            }
        }
        if (trace.rank() == leaving.module().dimension()) {
            return null;
        }
        for (int v = 0; v < unsupported.length; v++) {
            if (unsupported[v] > 0) {
                return RigidSummand.shifted(algebra, v);
            }
        }
        Approximations.Approximation left = Approximations.left(leaving.module(), staying, sum);
        Representation cokernel = left.module().quotient(left.map().rows(), sum).module();
        return RigidSummand.of(algebra, decomposer.identify(cokernel), sum);
    }
}
