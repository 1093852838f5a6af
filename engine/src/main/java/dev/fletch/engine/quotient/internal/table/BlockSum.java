package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sum of elements and their products that changes in place. Storage for a block is made when it is first met. For one
 * thread at a time.
 */
public final class BlockSum {
    final BlockMultiplier multiplier;
    private final PathNumbering basis;
    private final Field field;
    private final @Nullable Part[] parts;
    private final List<Part> used = new ArrayList<>();

    BlockSum(WalkPlan plan, @Nullable StraightLine straight) {
        multiplier = new BlockMultiplier(plan, straight);
        basis = plan.basis;
        field = plan.field;
        parts = new Part[basis.blocks()];
    }

    /** Adds an element. */
    public void add(BlockVector[] f) {
        for (BlockVector vector : f) {
            part(vector.block).add(vector);
        }
    }

    /** Adds a product. */
    public void addProduct(BlockVector[] f, BlockVector[] g) {
        for (BlockVector left : f) {
            int source = basis.source(left.block);
            int middle = basis.target(left.block);
            int end = basis.firstBlock(middle + 1);
            for (int j = BlockVector.firstFrom(g, basis.firstBlock(middle)); j < g.length && g[j].block < end; j++) {
                int block = basis.block(source, basis.target(g[j].block));
                if (block >= 0) {
                    part(block).addProduct(left, g[j]);
                }
            }
        }
    }

    /** Sets the sum to zero, and keeps its storage. */
    public void clear() {
        while (!used.isEmpty()) {
            used.remove(used.size() - 1).clear();
        }
    }

    /** Returns a copy of the sum. */
    public BlockVector[] toBlocks() {
        List<BlockVector> vectors = new ArrayList<>(used.size());
        for (Part part : used) {
            vectors.add(part.toVector());
        }
        return BlockVector.element(vectors);
    }

    private Part part(int block) {
        Part part = parts[block];
        if (part == null) {
            part = new Part(block);
            parts[block] = part;
        }
        if (!part.isUsed) {
            part.isUsed = true;
            used.add(part);
        }
        return part;
    }

    /** One block's sum: numbers / denominator, plus the summands that did not fit. */
    private final class Part {
        private final int block;
        private boolean isUsed;
        private long[] numbers;
        private long[] spare;
        private long denominator = 1;
        private @Nullable BlockVector overflow;

        Part(int block) {
            this.block = block;
            numbers = new long[basis.size(block)];
            spare = new long[numbers.length];
        }

        void add(BlockVector summand) {
            if (!summand.isMachine() || !tryAdd(summand.numbers, summand.denominator)) {
                overflow = overflow == null ? summand : overflow.plus(summand);
            }
        }

        void addProduct(BlockVector f, BlockVector g) {
            long under = multiplier.machine(f, g, spare);
            if (under == 0 || !tryAdd(spare, under)) {
                add(multiplier.exact(f, g, block));
            }
        }

        private boolean tryAdd(long[] summand, long under) {
            long common = BlockVector.add(field.characteristic(), numbers, denominator, summand, under, spare);
            if (common != 0) {
                long[] old = numbers;
                numbers = spare;
                spare = old;
                denominator = common;
            }
            return common != 0;
        }

        void clear() {
            Arrays.fill(numbers, 0);
            denominator = 1;
            overflow = null;
            isUsed = false;
        }

        BlockVector toVector() {
            if (!BlockVector.hasMachineForm(field)) {
                return overflow == null ? BlockVector.of(field, block, new Scalar[numbers.length]) : overflow;
            }
            BlockVector fitting = BlockVector.of(field, block, numbers.clone(), denominator);
            return overflow == null ? fitting : overflow.plus(fitting);
        }
    }
}
