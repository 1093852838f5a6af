package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.field.Fields;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies two blocks that meet by the fastest means that is exact: straight-line products, the table on machine
 * integers, or the table on scalars. It keeps its working storage, so it is for one thread at a time.
 */
final class BlockMultiplier {
    private final WalkPlan plan;
    private final @Nullable StraightLine straight;
    private @Nullable MachineWalk machine;
    private @Nullable ScalarWalk exact;
    private @Nullable FloatingWalk doubles;

    BlockMultiplier(WalkPlan plan, @Nullable StraightLine straight) {
        this.plan = plan;
        this.straight = straight;
    }

    /**
     * Sets the entries of {@code out}, which are zero, to the product by straight-line code. Returns its denominator;
     * or 0, with {@code out} untouched, if there is no such code or it might overflow.
     */
    static long straight(@Nullable StraightLine code, PathNumbering basis, BlockVector f, BlockVector g, long[] out) {
        long denominator = code == null ? 0 : f.productDenominator(g, code.denominator(), code.spareBits());
        if (code != null && denominator != 0) {
            code.multiply(
                    basis.source(f.block), basis.target(f.block), basis.target(g.block), f.numbers, g.numbers, out);
        }
        return denominator;
    }

    /** Sets {@code out} to the product, and returns its denominator; or returns 0. */
    long machine(BlockVector f, BlockVector g, long[] out) {
        Arrays.fill(out, 0);
        long denominator = straight(straight, plan.basis, f, g, out);
        if (denominator != 0 || !plan.scalars.isMachine() || !f.isMachine() || !g.isMachine()) {
            return denominator;
        }
        if (machine == null) {
            machine = plan.field.characteristic() == 0 ? new IntegerWalk(plan) : new ResidueWalk(plan);
        }
        return BlockVector.product(BlockVector.product(f.denominator, g.denominator), machine.multiply(f, g, out));
    }

    BlockVector exact(BlockVector f, BlockVector g, int block) {
        if (exact == null) {
            exact = new ScalarWalk(plan);
        }
        return exact.multiply(f, g, block);
    }

    void multiplyAdd(double[] f, double[] g, double[] sum) {
        if (doubles == null) {
            doubles = plan.field.equals(Fields.Q) ? new DoubleWalk(plan) : new ComplexWalk(plan);
        }
        doubles.multiplyAdd(f, g, sum);
    }
}
