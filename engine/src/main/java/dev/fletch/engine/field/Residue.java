package dev.fletch.engine.field;

import dev.fletch.engine.internal.Modular;
import org.jspecify.annotations.Nullable;

/** An element of GF(p). It prints as the integer c with -p/2 &lt; c &lt;= p/2. */
public final class Residue implements Scalar {
    private final PrimeField field;
    private final int value;

    Residue(PrimeField field, int value) {
        this.field = field;
        this.value = value;
    }

    /** Returns the representative from 0 to p - 1. */
    public int value() {
        return value;
    }

    @Override
    public Field field() {
        return field;
    }

    @Override
    public Residue plus(Scalar other) {
        int sum = value - field.characteristic() + valueOf(other);
        return new Residue(field, sum < 0 ? sum + field.characteristic() : sum);
    }

    @Override
    public Residue times(Scalar other) {
        return new Residue(field, (int) ((long) value * valueOf(other) % field.characteristic()));
    }

    @Override
    public Residue unaryMinus() {
        return value == 0 ? this : new Residue(field, field.characteristic() - value);
    }

    @Override
    public Residue inverse() {
        if (value == 0) {
            throw new ArithmeticException("Division by zero in " + field);
        }
        return new Residue(field, Modular.inverse(value, field.characteristic()));
    }

    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public boolean isOne() {
        return value == 1;
    }

    private int valueOf(Scalar other) {
        if (other instanceof Residue that && that.field.equals(field)) {
            return that.value;
        }
        throw new IllegalArgumentException(other + " lies in " + other.field() + ", not in " + field);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Residue that && value == that.value && field.equals(that.field);
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        int p = field.characteristic();
        return Integer.toString(value > p / 2 ? value - p : value);
    }
}
