package dev.fletch.engine.representation;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.homology.internal.HomologyAccess;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.representation.internal.type.Knitting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The indecomposable modules and the irreducible maps between them, or a part, from {@link Representations#knit()}.
 * Modules are numbered as they were found, and the first are the projectives. Immutable and thread-safe.
 */
public final class AuslanderReitenQuiver {
    private final List<Node> nodes = new ArrayList<>();
    private final @Nullable String proof;
    private boolean finite;
    private @Nullable Stop stop;

    /**
     * A vertex of the quiver.
     *
     * @param module the indecomposable module
     * @param projective the vertex of the algebra whose projective this is, if any
     * @param injective the vertex whose injective this is, if any
     * @param translate the number of its translate, if it has one in this part
     * @param successors the numbers of the ends of the arrows from it, ascending and with repeats
     * @param complete false if it lies at the edge of a part, where arrows from it may be missing
     */
    public record Node(
            RightModule module,
            Optional<Vertex> projective,
            Optional<Vertex> injective,
            OptionalInt translate,
            List<Integer> successors,
            boolean complete) {}

    AuslanderReitenQuiver(Representations representations, int part, Accumulator sum) {
        Knitting knitting = new Knitting(representations.bound(), sum);
        try {
            finite = knitting.run(part);
        } catch (StoppedException e) {
            stop = e.stop();
        } catch (OutOfMemoryError e) {
            stop = Stop.MEMORY;
        }
        proof = knitting.proof();
        List<Knitting.Node> found = knitting.nodes();
        int[] translates = new int[found.size()];
        Arrays.fill(translates, -1);
        for (Knitting.Node node : found) {
            if (node.next != null) {
                translates[node.next.index] = node.index;
            }
        }
        List<List<Integer>> successors = knitting.arrows();
        List<Vertex> vertices = representations.bound().quiver().vertices();
        for (Knitting.Node node : found) {
            nodes.add(new Node(
                    representations.module(node.module.module()),
                    node.projective < 0 ? Optional.empty() : Optional.of(vertices.get(node.projective)),
                    node.injective < 0 ? Optional.empty() : Optional.of(vertices.get(node.injective)),
                    translates[node.index] < 0 ? OptionalInt.empty() : OptionalInt.of(translates[node.index]),
                    List.copyOf(successors.get(node.index)),
                    node.successors != null));
        }
    }

    /** Returns whether there are finitely many indecomposables, if that is proved either way. */
    public Optional<Boolean> representationFinite() {
        return finite || proof != null ? Optional.of(finite) : Optional.empty();
    }

    /** Returns why the type is infinite, as a clause for people; its wording may change. */
    public Optional<String> proof() {
        return Optional.ofNullable(proof);
    }

    /** Returns the vertices. No two of their modules are isomorphic. */
    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    /** Returns the dimension vectors of the modules, ascending and with repeats. */
    public List<List<Integer>> dimensionVectors() {
        List<int[]> sorted = new ArrayList<>();
        for (Node node : nodes) {
            sorted.add(HomologyAccess.get().matrices(node.module).dimensions());
        }
        sorted.sort(Arrays::compare);
        return sorted.stream().map(Representations::boxed).toList();
    }

    /** Returns the number of arrows. */
    public int irreducibleMaps() {
        int count = 0;
        for (Node node : nodes) {
            count += node.successors.size();
        }
        return count;
    }

    /** Returns the limit that ended the knitting, if any. */
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }

    @Override
    public String toString() {
        return (finite ? "" : "a part with ") + nodes.size() + " indecomposables and " + irreducibleMaps()
                + " irreducible maps";
    }
}
