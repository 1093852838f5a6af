package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TermSum;

/** One way to hold and multiply the elements of an algebra. The result of an operation on a mixed value is mixed. */
interface Storage {
    /** Returns the engine's view of the algebra. */
    Algebra algebra();

    /** Returns the terms with these ends of an element of {@link #algebra}; all of them, if the ends are mixed. */
    Value of(Element f, int source, int target);

    /** Returns the terms of {@code f} with these ends; all of them, if the ends are mixed. */
    Value part(Value f, int source, int target);

    /** Adds values with the same ends, or mixed ones. */
    Value plus(Value f, Value g);

    /** Multiplies values that meet, or mixed ones. */
    Value times(Value f, Value g);

    /** Returns a new sum that is zero. */
    default Total newTotal() {
        return new Total() {
            private TermSum sum = new TermSum();

            @Override
            public void add(Value f) {
                sum.add(f.toEngine());
            }

            @Override
            public void addProduct(Value f, Value g) {
                add(times(f, g));
            }

            @Override
            public void clear() {
                sum = new TermSum();
            }

            @Override
            public Value toValue(int source, int target) {
                return of(sum.toElement(algebra()), source, target);
            }
        };
    }

    /** A sum that changes. For one thread at a time. */
    interface Total {
        void add(Value f);

        void addProduct(Value f, Value g);

        void clear();

        Value toValue(int source, int target);
    }
}
