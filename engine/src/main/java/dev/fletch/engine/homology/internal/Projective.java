package dev.fletch.engine.homology.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.Elements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A sum of indecomposable projectives, which may gain summands. In each degree its columns are the pairs of a summand
 * and a normal path, by summand and then by path. Arrows keep that order, and a new summand moves no column.
 */
final class Projective {
    private final Tables tables;
    private final List<Summand> summands = new ArrayList<>();
    private final Map<Integer, Slice> slices = new HashMap<>();

    /** The part of one degree: a block of columns and a layer for each summand. */
    record Slice(Blocks blocks, List<Layer> layers) {
        Layer.Entry entry(int block, int column) {
            return layers.get(block).get(column - blocks.start(block));
        }

        Layer.Entry entry(int column) {
            return entry(blocks.blockOf(column), column);
        }
    }

    Projective(Tables tables) {
        this.tables = tables;
    }

    List<Summand> summands() {
        return Collections.unmodifiableList(summands);
    }

    void add(Summand summand) {
        summands.add(summand);
    }

    Slice slice(int degree, Accumulator sum) {
        Slice slice = slices.get(degree);
        if (slice == null || slice.layers.size() != summands.size()) {
            sum.budget().spend(1L + summands.size());
            List<Layer> layers = new ArrayList<>(summands.size());
            for (Summand summand : summands) {
                layers.add(tables.layer(summand.vertex(), degree - summand.degree(), sum));
            }
            slice = new Slice(new Blocks(layers.size(), i -> layers.get(i).size()), layers);
            slices.put(degree, slice);
        }
        return slice;
    }

    /** Frees the slice of a degree; it is rebuilt if it is needed again. */
    void forget(int degree) {
        slices.remove(degree);
    }

    /** See {@link Target#times}. */
    Vec times(Vec v, int degree, int arrow, Accumulator sum) {
        if (v.isZero()) {
            return v;
        }
        Slice from = slice(degree, sum);
        Blocks to = slice(degree + tables.grading().weight(arrow), sum).blocks;
        int block = from.blocks.blockOf(v.column(0));
        for (int k = 0; k < v.size(); k++) {
            if (v.column(k) < from.blocks.start(block)) {
                block = from.blocks.blockOf(v.column(k));
            }
            sum.add(tables.times(from.entry(block, v.column(k)), arrow), to.start(block), v, k);
        }
        return sum.take();
    }

    /** Returns the nonzero components of an element, by summand. */
    Map<Integer, Element> components(Vec v, int degree, Algebra algebra, Accumulator sum) {
        Slice slice = slice(degree, sum);
        Map<Integer, Element> components = new TreeMap<>();
        for (Blocks.Part part : slice.blocks.split(v)) {
            Vec value = part.value();
            Path[] paths = new Path[value.size()];
            Scalar[] coefficients = new Scalar[value.size()];
            Arrays.setAll(paths, k -> slice.layers.get(part.block()).get(value.column(k)).path);
            Arrays.setAll(coefficients, k -> value.scalar(k, sum.field()));
            components.put(part.block(), Elements.ofSorted(algebra, paths, coefficients));
        }
        return components;
    }
}
