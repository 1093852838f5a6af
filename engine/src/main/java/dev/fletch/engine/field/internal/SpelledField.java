package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import org.jspecify.annotations.Nullable;

/** A field with parameters or a root, which its canonical text identifies. */
abstract class SpelledField implements Field {
    /** Returns the canonical text, at no cost. */
    @Override
    public abstract String toString();

    /** Returns a scalar, or throws if it lies in another field. */
    final Scalar own(Scalar scalar) {
        if (!scalar.field().equals(this)) {
            throw new IllegalArgumentException(scalar + " lies in " + scalar.field() + ", not in " + this);
        }
        return scalar;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof SpelledField that && toString().equals(that.toString()));
    }

    @Override
    public final int hashCode() {
        return toString().hashCode();
    }
}
