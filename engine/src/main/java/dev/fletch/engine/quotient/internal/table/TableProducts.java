package dev.fletch.engine.quotient.internal.table;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies the elements of a finite-dimensional algebra as coordinates, under the thread's current budget. An element
 * is its nonzero blocks, in order. Thread-safe.
 */
public final class TableProducts {
    // Threads that multiply at the same time each keep their working storage, up to this many.
    private static final int IDLE_SLOTS = 16;

    private final WalkPlan plan;
    private final PathNumbering basis;
    private final @Nullable StraightLine straight;
    private final AtomicReferenceArray<@Nullable BlockSum> idle = new AtomicReferenceArray<>(IDLE_SLOTS);

    /** Takes a table, and its generated straight-line products if there are any. */
    public TableProducts(ActionTable table, @Nullable StraightLine straight) {
        plan = new WalkPlan(table);
        basis = table.basis();
        this.straight = straight;
    }

    /** Returns the table. */
    public ActionTable table() {
        return plan.table;
    }

    /** Returns the product. */
    public BlockVector[] times(BlockVector[] f, BlockVector[] g) {
        if (f.length == 1 && g.length == 1) {
            return times(f[0], g[0]);
        }
        BlockSum sum = take();
        sum.addProduct(f, g);
        BlockVector[] product = sum.toBlocks();
        sum.clear();
        release(sum);
        return product;
    }

    private BlockVector[] times(BlockVector f, BlockVector g) {
        int block = basis.block(basis.source(f.block), basis.target(g.block));
        if (block < 0 || basis.target(f.block) != basis.source(g.block)) {
            return BlockVector.ZERO;
        }
        long[] numbers = new long[basis.size(block)];
        long denominator = BlockMultiplier.straight(straight, basis, f, g, numbers);
        if (denominator != 0) {
            return BlockVector.of(plan.field, block, numbers, denominator).alone();
        }
        BlockSum sum = take();
        denominator = sum.multiplier.machine(f, g, numbers);
        BlockVector product = denominator != 0
                ? BlockVector.of(plan.field, block, numbers, denominator)
                : sum.multiplier.exact(f, g, block);
        release(sum);
        return product.alone();
    }

    /** Adds a product to {@code sum}, on the {@linkplain Rounding rounded} coordinates of the whole algebra. It allocates nothing. */
    public void multiplyAdd(double[] f, double[] g, double[] sum) {
        BlockSum storage = take();
        storage.multiplier.multiplyAdd(f, g, sum);
        release(storage);
    }

    /** Returns a new sum that is zero. */
    public BlockSum newSum() {
        return new BlockSum(plan, straight);
    }

    // Not a ThreadLocal, which would keep the application's class loader alive.
    private BlockSum take() {
        BlockSum sum = idle.getAndSet(slot(), null);
        return sum == null ? newSum() : sum;
    }

    private void release(BlockSum sum) {
        idle.lazySet(slot(), sum);
    }

    private static int slot() {
        return System.identityHashCode(Thread.currentThread()) & (IDLE_SLOTS - 1);
    }
}
