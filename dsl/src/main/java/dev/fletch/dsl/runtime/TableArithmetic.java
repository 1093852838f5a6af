package dev.fletch.dsl.runtime;

import dev.fletch.dsl.runtime.internal.ActionTable;
import dev.fletch.dsl.runtime.internal.Basis;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.Elements;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.quotient.Reducer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Holds the elements of a finite-dimensional algebra as coordinates, block by block. */
final class TableArithmetic implements Arithmetic {
    // Threads that multiply at the same time each keep their working storage, up to this many.
    private static final int IDLE_SLOTS = 16;

    final Basis basis;
    private final ActionTable table;
    private final Kernel kernel;
    private final Field field;
    private final Plan plan;
    private final Algebra algebra;
    private final AtomicReferenceArray<@Nullable Multiplier> idle = new AtomicReferenceArray<>(IDLE_SLOTS);

    TableArithmetic(GroebnerBasis rules, ActionTable table, Kernel kernel) {
        this.table = table;
        this.kernel = kernel;
        basis = table.basis();
        algebra =
                QuotientAlgebra.of(rules, new TableReducer(rules.presentation().algebra()));
        field = algebra.field();
        plan = new Plan(table, field, algebra.quiver());
    }

    /** For an algebra that has a reducer of its own. */
    TableArithmetic(Algebra algebra, ActionTable table, Kernel kernel) {
        this.table = table;
        this.kernel = kernel;
        this.algebra = algebra;
        basis = table.basis();
        field = algebra.field();
        plan = new Plan(table, field, algebra.quiver());
    }

    @Override
    public Algebra algebra() {
        return algebra;
    }

    @Override
    public Value of(Element f, int source, int target) {
        Element terms = Ends.part(f, source, target);
        Map<Integer, Scalar[]> byBlock = new TreeMap<>();
        for (int i = 0; i < terms.size(); i++) {
            int path = table.indexOf(terms.path(i));
            int block = basis.blockOf(path);
            Scalar[] scalars = byBlock.get(block);
            if (scalars == null) {
                scalars = new Scalar[basis.size(block)];
                byBlock.put(block, scalars);
            }
            scalars[path - basis.start(block)] = terms.coefficient(i);
        }
        List<Block> blocks = new ArrayList<>();
        for (Map.Entry<Integer, Scalar[]> entry : byBlock.entrySet()) {
            blocks.add(block(entry.getKey(), Coefficients.of(field, entry.getValue())));
        }
        return part(new Blocks(this, blocks), source, target);
    }

    @Override
    public Value part(Value f, int source, int target) {
        if (source == Value.MIXED) {
            return f instanceof Block block ? new Blocks(this, List.of(block)) : f;
        }
        int index = basis.block(source, target);
        int place = Blocks.firstFrom(f, index);
        return place < Blocks.count(f) && Blocks.get(f, place).index == index
                ? Blocks.get(f, place)
                : new Block(this, source, target, index, zeros(index));
    }

    int indexOf(Path normal) {
        return table.indexOf(normal);
    }

    Block block(int index, Coefficients coefficients) {
        return new Block(this, basis.source(index), basis.target(index), index, coefficients);
    }

    Coefficients zeros(int index) {
        return Coefficients.of(field, new Scalar[basis.size(index)]);
    }

    Element toEngine(Value f) {
        TermSum sum = new TermSum();
        for (int place = 0; place < Blocks.count(f); place++) {
            Block block = Blocks.get(f, place);
            for (int i = block.coefficients.size() - 1; i >= 0; i--) {
                if (!block.coefficients.isZero(i)) {
                    sum.add(basis.path(basis.start(block.index) + i), block.coefficients.get(i));
                }
            }
        }
        return sum.toElement(algebra);
    }

    @Override
    public Value plus(Value f, Value g) {
        if (f instanceof Block a && g instanceof Block b) {
            return a.with(a.coefficients.plus(b.coefficients));
        }
        List<Block> blocks = new ArrayList<>();
        int j = 0;
        for (int i = 0; i < Blocks.count(f); i++) {
            Block next = Blocks.get(f, i);
            while (j < Blocks.count(g) && Blocks.get(g, j).index < next.index) {
                blocks.add(Blocks.get(g, j++));
            }
            boolean shared = j < Blocks.count(g) && Blocks.get(g, j).index == next.index;
            blocks.add(shared ? next.with(next.coefficients.plus(Blocks.get(g, j++).coefficients)) : next);
        }
        while (j < Blocks.count(g)) {
            blocks.add(Blocks.get(g, j++));
        }
        return new Blocks(this, blocks);
    }

    @Override
    public Value times(Value f, Value g) {
        if (f instanceof Block a && g instanceof Block b) {
            int index = basis.block(a.source, b.target);
            boolean zero = index < 0 || a.index < 0 || b.index < 0;
            return new Block(this, a.source, b.target, index, zero ? zeros(index) : product(a, b, basis.size(index)));
        }
        Multiplier multiplier = take();
        Total total = new BlockTotal(this, multiplier);
        total.addProduct(f, g);
        release(multiplier);
        return total.toValue(Value.MIXED, Value.MIXED);
    }

    private Coefficients product(Block f, Block g, int size) {
        long[] numbers = new long[size];
        long denominator = Multiplier.straight(kernel, f, g, numbers);
        if (denominator != 0) {
            return Coefficients.of(field, numbers, denominator);
        }
        Multiplier multiplier = take();
        denominator = multiplier.machine(f, g, numbers, size);
        Coefficients product =
                denominator != 0 ? Coefficients.of(field, numbers, denominator) : multiplier.exact(f, g, size);
        release(multiplier);
        return product;
    }

    void multiplyAdd(double[] f, double[] g, double[] sum) {
        Multiplier multiplier = take();
        multiplier.multiplyAdd(f, g, sum);
        release(multiplier);
    }

    @Override
    public Total newTotal() {
        return new BlockTotal(this, new Multiplier(plan, kernel));
    }

    // Not a ThreadLocal, which would keep the application's class loader alive.
    private Multiplier take() {
        Multiplier multiplier = idle.getAndSet(slot(), null);
        return multiplier == null ? new Multiplier(plan, kernel) : multiplier;
    }

    private void release(Multiplier multiplier) {
        idle.lazySet(slot(), multiplier);
    }

    private static int slot() {
        return System.identityHashCode(Thread.currentThread()) & (IDLE_SLOTS - 1);
    }

    /** Serves the engine, whose elements are lists of terms. */
    private final class TableReducer implements Reducer {
        // Following one pair of terms through the table costs about as much as this many coordinates.
        private static final int PAIR_COST = 32;

        private final Algebra free;

        TableReducer(Algebra free) {
            this.free = free;
        }

        @Override
        public Element reduce(Element f) {
            return table.reduce(f);
        }

        @Override
        public Element multiply(Element f, Element g) {
            if ((long) f.size() * g.size() <= 1 + plan.largestBlock / PAIR_COST) {
                return table.reduce(f.times(g));
            }
            Value product = times(of(f, Value.MIXED, Value.MIXED), of(g, Value.MIXED, Value.MIXED));
            return Elements.moved(free, product.toEngine());
        }
    }
}
