package dev.fletch.engine.representation.internal.type;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.representation.internal.summands.Decomposer;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.summands.Isotypic;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import dev.fletch.engine.representation.internal.translates.MinimalCover;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds the Auslander–Reiten quiver from the projectives onwards. If that comes to an end, it has every indecomposable,
 * by the lemma of Harada and Sai. Where the arrows into a module are known, the mesh gives those out of it. Elsewhere, as
 * on a cycle, the almost split sequence is computed.
 */
public final class Knitting {
    private static final int ROOTS_PER_MODULE = 200;
    private static final int MAX_MIDDLE_TERMS = 4;
    private static final int SAMPLE_MODULES = 24;
    private static final int SAMPLE_PER_VERTEX = 5;
    private static final int SAMPLE_DIMENSION = 60;

    /** A class of indecomposables, with what is known of its neighbours. */
    public static final class Node {
        public final int index;
        public final Indecomposable module;

        /** The vertex whose projective this is, or -1. */
        public int projective = -1;

        /** The vertex whose injective this is, or -1. */
        public int injective = -1;

        /** The inverse translate, if it is known and not zero. */
        public @Nullable Node next;

        /** How often each module occurs in the target of the left almost split map; null until all are known. */
        public @Nullable Map<Node, Integer> successors;

        // The same for the source of the right almost split map.
        private @Nullable Map<Node, Integer> predecessors;

        // The projectives whose radical has this as a summand.
        private final Map<Node, Integer> projectivesAbove = new LinkedHashMap<>();

        private Node(int index, Indecomposable module) {
            this.index = index;
            this.module = module;
        }
    }

    private final BoundQuiver algebra;
    private final Accumulator sum;
    private final Decomposer decomposer;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Indecomposable, Node> byClass = new HashMap<>();
    private final Map<Indecomposable, Integer> injectives = new HashMap<>();
    private final Deque<Node> meshes = new ArrayDeque<>();
    // Whether every module so far has the ground field as its residue field, as the shortcuts need.
    private boolean split = true;
    private int knitted;
    private int firstOpen;
    private @Nullable String proof;

    public Knitting(BoundQuiver algebra, Accumulator sum) {
        this.algebra = algebra;
        this.sum = sum;
        decomposer = new Decomposer(sum);
    }

    /** Returns the modules found, also after a limit has stopped the run. */
    public List<Node> nodes() {
        return nodes;
    }

    /** Returns the ends of the known arrows from each module, ascending and with repeats. */
    public List<List<Integer>> arrows() {
        List<List<Integer>> arrows = new ArrayList<>();
        for (Node node : nodes) {
            List<Integer> ends = new ArrayList<>();
            Map<Node, Integer> successors = node.successors == null ? Map.of() : node.successors;
            for (Map.Entry<Node, Integer> after : successors.entrySet()) {
                ends.addAll(Collections.nCopies(after.getValue(), after.getKey().index));
            }
            arrows.add(ends);
        }
        // At the edge of a part, some arrows are known only from their ends.
        for (Node node : nodes) {
            Map<Node, Integer> predecessors = node.predecessors == null ? Map.of() : node.predecessors;
            for (Map.Entry<Node, Integer> before : predecessors.entrySet()) {
                if (before.getKey().successors == null) {
                    arrows.get(before.getKey().index).addAll(Collections.nCopies(before.getValue(), node.index));
                }
            }
        }
        for (List<Integer> ends : arrows) {
            Collections.sort(ends);
        }
        return arrows;
    }

    /** Returns why the type is infinite, as a clause, or null if that is not proved. */
    public @Nullable String proof() {
        return proof;
    }

    /**
     * Knits to the end, and returns true, if the type is finite. Once it is proved infinite, knits on until there are
     * so many modules, or, for a negative number, enough small ones for a picture.
     */
    public boolean run(int part) {
        InfiniteType infinite = new InfiniteType(algebra, sum);
        proof = infinite.search(ROOTS_PER_MODULE * algebra.rank());
        start();
        for (Node node = nextOpen(); node != null; node = nextOpen()) {
            if (proof != null && isEnough(part, node)) {
                return false;
            }
            knit(node);
            sum.budget().report(node.module.module().dimension(), nodes.size(), nodes.size() - ++knitted);
            proof = proof != null ? proof : excess(node);
            proof = proof != null ? proof : infinite.search(ROOTS_PER_MODULE);
        }
        if (proof != null) {
            throw new IllegalStateException("The quiver is finite, although " + proof);
        }
        return true;
    }

    private boolean isEnough(int part, Node next) {
        return part >= 0
                ? nodes.size() >= part
                : nodes.size() >= Math.max(SAMPLE_MODULES, SAMPLE_PER_VERTEX * algebra.rank())
                        || next.module.module().dimension() > SAMPLE_DIMENSION;
    }

    private void start() {
        for (int v = 0; v < algebra.rank(); v++) {
            injectives.put(decomposer.identify(algebra.injective(v, sum)), v);
        }
        for (int v = 0; v < algebra.rank(); v++) {
            node(decomposer.identify(algebra.projective(v, sum).module())).projective = v;
        }
        for (Node projective : List.copyOf(nodes)) {
            Representation module = projective.module.module();
            Map<Node, Integer> radical =
                    summands(module.submodule(module.arrowImages(), sum).module());
            for (Map.Entry<Node, Integer> below : radical.entrySet()) {
                below.getKey().projectivesAbove.put(projective, below.getValue());
            }
            projective.predecessors = radical;
            meshes.add(projective);
        }
    }

    private Node node(Indecomposable module) {
        Node node = byClass.get(module);
        if (node == null) {
            split &= module.residueDegree() == 1;
            node = new Node(nodes.size(), module);
            node.injective = injectives.getOrDefault(module, -1);
            nodes.add(node);
            byClass.put(module, node);
        }
        return node;
    }

    private Map<Node, Integer> summands(Representation module) {
        Map<Node, Integer> summands = new LinkedHashMap<>();
        for (Isotypic part : decomposer.decompose(module)) {
            summands.put(node(part.summand()), part.copies());
        }
        return summands;
    }

    private @Nullable Node nextOpen() {
        while (!meshes.isEmpty() && meshes.element().successors != null) {
            meshes.remove();
        }
        while (firstOpen < nodes.size() && nodes.get(firstOpen).successors != null) {
            firstOpen++;
        }
        return !meshes.isEmpty() ? meshes.element() : firstOpen < nodes.size() ? nodes.get(firstOpen) : null;
    }

    private @Nullable Node inverseTranslate(Node node) {
        if (node.next == null && node.injective < 0) {
            node.next = node(decomposer.identify(algebra.inverseTranslate(node.module.module(), sum)));
        }
        return node.next;
    }

    private void knit(Node node) {
        Representation module = node.module.module();
        Node next = inverseTranslate(node);
        Map<Node, Integer> successors;
        if (node.predecessors != null && split) {
            successors = new LinkedHashMap<>(node.projectivesAbove);
            for (Map.Entry<Node, Integer> before : node.predecessors.entrySet()) {
                Node after = inverseTranslate(before.getKey());
                if (after != null) {
                    successors.put(after, before.getValue());
                }
            }
        } else if (next == null) {
            successors = summands(module.quotient(module.killed(sum), sum).module());
        } else {
            successors = summands(new MinimalCover(algebra, next.module.module(), sum)
                    .almostSplit(node.module, sum)
                    .middle());
        }
        node.successors = successors;
        if (next != null) {
            next.predecessors = successors;
            meshes.add(next);
        }
    }

    /** Returns what cannot happen in finite type, if it does at this module. */
    private @Nullable String excess(Node node) {
        int terms = 0;
        boolean projective = false;
        String place = " the module of dimension vector "
                + Arrays.toString(node.module.module().dimensions());
        for (Map.Entry<Node, Integer> after :
                Objects.requireNonNull(node.successors).entrySet()) {
            if (split && after.getValue() > 1) {
                return "a multiple arrow, which gives a family of modules, starts at" + place;
            }
            terms += after.getValue();
            projective |= after.getKey().projective >= 0;
        }
        return node.next != null && terms >= MAX_MIDDLE_TERMS + (projective ? 1 : 0)
                ? "more middle terms than the theorem of Bautista and Brenner allows are in the almost split sequence from"
                        + place
                : null;
    }
}
