package dev.fletch.dsl.runtime;

import dev.fletch.dsl.runtime.internal.Basis;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The coordinates of the values with some ends: those of one block, or of the whole algebra if they are mixed. */
final class Coordinates {
    private final Value like;
    private final TableArithmetic arithmetic;
    private final Basis basis;
    private final Field field;
    private final int firstBlock;
    private final int firstPath;
    private final int size;

    Coordinates(Value like) {
        this.like = like;
        arithmetic = (TableArithmetic) like.arithmetic();
        basis = arithmetic.basis;
        field = arithmetic.algebra().field();
        firstBlock = like instanceof Block block ? block.index : 0;
        firstPath = firstBlock < 0 ? 0 : basis.start(firstBlock);
        size = like.isMixed() ? basis.dimension() : basis.size(firstBlock);
    }

    int size() {
        return size;
    }

    List<Scalar> of(Value f) {
        Scalar[] scalars = new Scalar[size];
        Arrays.fill(scalars, field.zero());
        for (int place = 0; place < Blocks.count(f); place++) {
            Block block = Blocks.get(f, place);
            for (int i = 0; i < block.coefficients.size(); i++) {
                scalars[basis.start(block.index) - firstPath + i] = block.coefficients.get(i);
            }
        }
        return List.of(scalars);
    }

    Value toValue(List<? extends Scalar> coordinates) {
        Scalar[] scalars = coordinates.toArray(new Scalar[0]);
        requireCount(size, scalars.length);
        for (Scalar scalar : scalars) {
            Coefficients.requireIn(field, scalar);
        }
        List<Block> blocks = new ArrayList<>();
        for (int block = firstBlock, from = 0; from < size; from += basis.size(block++)) {
            Scalar[] part = Arrays.copyOfRange(scalars, from, from + basis.size(block));
            blocks.add(arithmetic.block(block, Coefficients.of(field, part)));
        }
        return arithmetic.part(new Blocks(arithmetic, blocks), like.source, like.target);
    }

    /** Returns the normal path that a coordinate belongs to. */
    Value unit(int coordinate) {
        int path = firstPath + coordinate;
        int block = basis.blockOf(path);
        Scalar[] scalars = new Scalar[basis.size(block)];
        scalars[path - basis.start(block)] = field.one();
        return arithmetic.part(arithmetic.block(block, Coefficients.of(field, scalars)), like.source, like.target);
    }

    static void requireCount(int expected, int given) {
        if (given != expected) {
            throw new IllegalArgumentException("Expected " + expected + " coordinates, but found " + given);
        }
    }
}
