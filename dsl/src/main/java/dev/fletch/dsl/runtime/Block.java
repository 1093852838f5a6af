package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;

/** An element from one vertex to another, as its coordinates on the normal paths between them. */
final class Block extends Value {
    private final TableArithmetic arithmetic;

    /** The block of the basis, or -1 if no normal path has these ends. */
    final int index;

    final Coefficients coefficients;

    Block(TableArithmetic arithmetic, int source, int target, int index, Coefficients coefficients) {
        super(source, target);
        this.arithmetic = arithmetic;
        this.index = index;
        this.coefficients = coefficients;
    }

    Block with(Coefficients other) {
        return new Block(arithmetic, source, target, index, other);
    }

    @Override
    Arithmetic arithmetic() {
        return arithmetic;
    }

    @Override
    boolean isZero() {
        return coefficients.isZero();
    }

    @Override
    Block times(Scalar factor) {
        return with(coefficients.times(factor));
    }

    @Override
    Element toEngine() {
        return arithmetic.toEngine(this);
    }

    @Override
    boolean sameAs(Value other) {
        if (other instanceof Block that) {
            return index == that.index ? coefficients.sameAs(that.coefficients) : isZero() && that.isZero();
        }
        return other.sameAs(this);
    }

    @Override
    int hash() {
        int hash = 0;
        for (int i = 0; i < coefficients.size(); i++) {
            if (!coefficients.isZero(i)) {
                int term = ((index * 1_000_003 + i) * 0x9E3779B1
                                + coefficients.get(i).hashCode())
                        * 0x85EBCA6B;
                hash += term ^ (term >>> 15);
            }
        }
        return hash;
    }
}
