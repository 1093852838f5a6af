package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;

/** The contents of a generated element, which generated code only passes on. Immutable. */
public abstract class Value {
    /** The source and the target of a value whose terms may have any ends. */
    static final int MIXED = -1;

    final int source;
    final int target;

    Value(int source, int target) {
        this.source = source;
        this.target = target;
    }

    abstract Storage storage();

    abstract boolean isZero();

    abstract Value times(Scalar factor);

    abstract Element toEngine();

    /** Returns whether the two are equal in their algebra, whatever ends they are typed with. */
    abstract boolean sameAs(Value other);

    /** Returns a hash code that agrees with {@link #sameAs}. */
    abstract int hash();

    final boolean isMixed() {
        return source == MIXED;
    }
}
