package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quotient.internal.Multiplication;
import dev.fletch.engine.quotient.internal.packed.PackedElement;
import dev.fletch.engine.quotient.internal.packed.PackedMonomials;

/** Holds elements as terms whose monomials are packed into machine words. */
final class PackedStorage implements Storage {
    final PackedMonomials monomials;
    private final Algebra algebra;
    private final int dimension;

    PackedStorage(Algebra algebra, PackedMonomials monomials) {
        this.algebra = algebra;
        this.monomials = monomials;
        dimension = Coordinates.dimension(algebra);
    }

    @Override
    public Algebra algebra() {
        return algebra;
    }

    @Override
    public Value of(Element f, int source, int target) {
        return new Packed(PackedElement.of(monomials, f), source);
    }

    @Override
    public Value part(Value f, int source, int target) {
        return new Packed(terms(f), source);
    }

    @Override
    public Value plus(Value f, Value g) {
        return new Packed(terms(f).plus(terms(g)), g.isMixed() ? Value.MIXED : f.source);
    }

    @Override
    public Value times(Value f, Value g) {
        int ends = g.isMixed() ? Value.MIXED : f.source;
        // The engine builds a table for these.
        if (dimension >= 0 && Multiplication.isDense(terms(f).size(), terms(g).size(), dimension)) {
            return of(f.toEngine().times(g.toEngine()), ends, ends);
        }
        return new Packed(terms(f).times(terms(g)), ends);
    }

    private static PackedElement terms(Value f) {
        return ((Packed) f).terms;
    }

    private final class Packed extends Value {
        final PackedElement terms;

        /** There is one vertex, so both ends are that or are mixed. */
        Packed(PackedElement terms, int ends) {
            super(ends, ends);
            this.terms = terms;
        }

        @Override
        Storage storage() {
            return PackedStorage.this;
        }

        @Override
        boolean isZero() {
            return terms.size() == 0;
        }

        @Override
        Value times(Scalar factor) {
            return new Packed(terms.times(factor), source);
        }

        @Override
        Element toEngine() {
            return terms.toElement();
        }

        @Override
        boolean sameAs(Value other) {
            return terms.sameAs(terms(other));
        }

        @Override
        int hash() {
            return terms.hash();
        }
    }
}
