package dev.fletch.dsl.runtime;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quotient.internal.table.BlockVector;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The coordinates of the values with some ends: those of one block, or of the whole algebra if they are mixed. */
final class Coordinates {
    private final Value like;
    private final CoordinateStorage storage;
    private final PathNumbering basis;
    private final Field field;
    private final int firstBlock;
    private final int firstPath;
    private final int size;

    Coordinates(Value like) {
        this.like = like;
        storage = (CoordinateStorage) like.storage();
        basis = storage.products.table().basis();
        field = storage.algebra().field();
        firstBlock = like.isMixed() ? 0 : basis.block(like.source, like.target);
        firstPath = firstBlock < 0 ? 0 : basis.start(firstBlock);
        size = like.isMixed() ? basis.dimension() : basis.size(firstBlock);
    }

    int size() {
        return size;
    }

    List<Scalar> of(Value f) {
        Scalar[] scalars = new Scalar[size];
        Arrays.fill(scalars, field.zero());
        for (BlockVector vector : CoordinateStorage.blocks(f)) {
            for (int i = 0; i < vector.size(); i++) {
                scalars[basis.start(vector.block) - firstPath + i] = vector.get(i);
            }
        }
        return List.of(scalars);
    }

    Value toValue(List<? extends Scalar> coordinates) {
        Scalar[] scalars = coordinates.toArray(new Scalar[0]);
        requireCount(size, scalars.length);
        for (Scalar scalar : scalars) {
            Ends.requireIn(field, scalar);
        }
        List<BlockVector> blocks = new ArrayList<>();
        for (int block = firstBlock, from = 0; from < size; from += basis.size(block++)) {
            Scalar[] part = Arrays.copyOfRange(scalars, from, from + basis.size(block));
            blocks.add(BlockVector.of(field, block, part));
        }
        return storage.of(BlockVector.element(blocks), like.source, like.target);
    }

    /** Returns the normal path that a coordinate belongs to. */
    Value unit(int coordinate) {
        int path = firstPath + coordinate;
        int block = basis.blockOf(path);
        Scalar[] scalars = new Scalar[basis.size(block)];
        scalars[path - basis.start(block)] = field.one();
        return storage.of(BlockVector.of(field, block, scalars).alone(), like.source, like.target);
    }

    static void requireCount(int expected, int given) {
        if (given != expected) {
            throw new IllegalArgumentException("Expected " + expected + " coordinates, but found " + given);
        }
    }
}
