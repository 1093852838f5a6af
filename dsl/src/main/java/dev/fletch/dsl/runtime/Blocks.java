package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;

/** An element with mixed ends, as its nonzero blocks in the order of the basis. */
final class Blocks extends Value {
    private final TableArithmetic arithmetic;
    private final Block[] parts;

    /** Takes distinct blocks in order, and drops those that are zero. */
    Blocks(TableArithmetic arithmetic, List<Block> blocks) {
        super(MIXED, MIXED);
        this.arithmetic = arithmetic;
        List<Block> nonzero = new ArrayList<>(blocks.size());
        for (Block block : blocks) {
            if (!block.isZero()) {
                nonzero.add(block);
            }
        }
        parts = nonzero.toArray(new Block[0]);
    }

    /** Returns the number of blocks of a value of either kind. */
    static int count(Value f) {
        return f instanceof Blocks mixed ? mixed.parts.length : ((Block) f).index < 0 ? 0 : 1;
    }

    /** Returns a block of a value of either kind. */
    static Block get(Value f, int place) {
        return f instanceof Blocks mixed ? mixed.parts[place] : (Block) f;
    }

    /** Returns the place of the first block of {@code f} that is not before {@code index} in the basis. */
    static int firstFrom(Value f, int index) {
        int low = 0;
        int high = count(f);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (get(f, middle).index < index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    Arithmetic arithmetic() {
        return arithmetic;
    }

    @Override
    boolean isZero() {
        return parts.length == 0;
    }

    @Override
    Value times(Scalar factor) {
        List<Block> multiples = new ArrayList<>(parts.length);
        for (Block part : parts) {
            multiples.add(part.times(factor));
        }
        return new Blocks(arithmetic, multiples);
    }

    @Override
    Element toEngine() {
        return arithmetic.toEngine(this);
    }

    @Override
    boolean sameAs(Value other) {
        if (isZero() || count(other) != parts.length) {
            return isZero() && other.isZero();
        }
        for (int i = 0; i < parts.length; i++) {
            if (!parts[i].sameAs(get(other, i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    int hash() {
        int hash = 0;
        for (Block part : parts) {
            hash += part.hash();
        }
        return hash;
    }
}
