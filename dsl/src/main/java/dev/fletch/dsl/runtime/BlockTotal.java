package dev.fletch.dsl.runtime;

import dev.fletch.dsl.runtime.internal.Basis;
import dev.fletch.engine.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sum of blocks and their products that changes in place. Storage for a block is made when it is first met. */
final class BlockTotal implements Arithmetic.Total {
    private static final Comparator<Block> BY_INDEX = new Comparator<>() {
        @Override
        public int compare(Block f, Block g) {
            return Integer.compare(f.index, g.index);
        }
    };

    private final TableArithmetic arithmetic;
    private final Basis basis;
    private final Field field;
    private final Multiplier multiplier;
    private final @Nullable Sum[] @Nullable [] bySource;
    private final List<Sum> sums = new ArrayList<>();

    BlockTotal(TableArithmetic arithmetic, Multiplier multiplier) {
        this.arithmetic = arithmetic;
        this.multiplier = multiplier;
        basis = arithmetic.basis;
        field = arithmetic.algebra().field();
        bySource = new Sum[arithmetic.algebra().quiver().vertices().size()][];
    }

    @Override
    public void add(Value f) {
        for (int i = 0; i < Blocks.count(f); i++) {
            Block block = Blocks.get(f, i);
            sum(block.index).add(block.coefficients);
        }
    }

    @Override
    public void addProduct(Value f, Value g) {
        for (int i = 0; i < Blocks.count(f); i++) {
            Block left = Blocks.get(f, i);
            int j = Blocks.firstFrom(g, basis.firstBlock(left.target));
            for (; j < Blocks.count(g) && Blocks.get(g, j).source == left.target; j++) {
                int block = basis.block(left.source, Blocks.get(g, j).target);
                if (block >= 0) {
                    sum(block).addProduct(left, Blocks.get(g, j));
                }
            }
        }
    }

    @Override
    public void clear() {
        for (int i = 0; i < sums.size(); i++) {
            sums.get(i).clear();
        }
    }

    @Override
    public Value toValue(int source, int target) {
        List<Block> blocks = new ArrayList<>();
        for (Sum sum : sums) {
            blocks.add(arithmetic.block(sum.block, sum.toCoefficients()));
        }
        blocks.sort(BY_INDEX);
        return arithmetic.part(new Blocks(arithmetic, blocks), source, target);
    }

    private Sum sum(int block) {
        int source = basis.source(block);
        int first = basis.firstBlock(source);
        Sum[] row = bySource[source];
        if (row == null) {
            row = new Sum[basis.firstBlock(source + 1) - first];
            bySource[source] = row;
        }
        Sum sum = row[block - first];
        if (sum == null) {
            sum = new Sum(block);
            row[block - first] = sum;
            sums.add(sum);
        }
        return sum;
    }

    /** One block's sum: numbers / denominator, plus the summands that did not fit. */
    private final class Sum {
        private final int block;
        private long[] numbers;
        private long[] spare;
        private long denominator = 1;
        private @Nullable Coefficients overflow;

        Sum(int block) {
            this.block = block;
            numbers = new long[basis.size(block)];
            spare = new long[numbers.length];
        }

        void add(Coefficients summand) {
            if (!summand.isMachine() || !tryAdd(summand.numbers, summand.denominator)) {
                overflow = overflow == null ? summand : overflow.plus(summand);
            }
        }

        void addProduct(Block f, Block g) {
            long under = multiplier.machine(f, g, spare, spare.length);
            if (under == 0 || !tryAdd(spare, under)) {
                add(multiplier.exact(f, g, spare.length));
            }
        }

        private boolean tryAdd(long[] summand, long under) {
            long common = Coefficients.add(field.characteristic(), numbers, denominator, summand, under, spare);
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
        }

        Coefficients toCoefficients() {
            if (!Coefficients.hasMachineForm(field)) {
                return overflow == null ? arithmetic.zeros(block) : overflow;
            }
            Coefficients fitting = Coefficients.of(field, numbers.clone(), denominator);
            return overflow == null ? fitting : overflow.plus(fitting);
        }
    }
}
