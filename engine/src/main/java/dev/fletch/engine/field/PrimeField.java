package dev.fletch.engine.field;

import java.math.BigInteger;

/** The field GF(p), for a prime below 2^31. */
record PrimeField(int characteristic) implements Field {
    @Override
    public Scalar of(BigInteger value) {
        return new Residue(this, value.mod(BigInteger.valueOf(characteristic)).intValue());
    }

    @Override
    public Scalar of(long value) {
        return new Residue(
                this, value >= 0 && value < characteristic ? (int) value : Math.floorMod(value, characteristic));
    }

    // Written out, since a record's own methods are slow to link.
    @Override
    public boolean equals(Object other) {
        return other instanceof PrimeField that && characteristic == that.characteristic;
    }

    @Override
    public int hashCode() {
        return characteristic;
    }

    @Override
    public String toString() {
        return "GF(" + characteristic + ")";
    }
}
