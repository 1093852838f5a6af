package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.internal.linear.SparseVector;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A modulus below 2^31.
 *
 * @param value the prime
 * @param index a small number that no other prime of this run has, under which residues are cached
 */
public record Prime(int value, int index) {
    /** Returns the field of residues. */
    public Field field() {
        return Fields.gf(value);
    }

    /**
     * Returns the residues of rational numbers, or of elements of this prime's field.
     *
     * @throws UnluckyPrimeException if the prime divides a denominator
     */
    public int[] residues(Scalar[] scalars) {
        int[] residues = new int[scalars.length];
        BigInteger last = BigInteger.ONE;
        long inverse = 1;
        for (int i = 0; i < residues.length; i++) {
            if (scalars[i] instanceof Rational fraction) {
                if (!fraction.denominator().equals(last)) {
                    last = fraction.denominator();
                    inverse = invert(last);
                }
                residues[i] = (int) (Modular.residue(fraction.numerator(), value) * inverse % value);
            } else {
                residues[i] = ((Residue) scalars[i]).value();
            }
        }
        return residues;
    }

    /**
     * Returns the residues of a row divided by its first entry, zeros included.
     *
     * @throws UnluckyPrimeException if the prime divides that entry
     */
    public int[] monic(IntegerRow row) {
        return row.residues(value, invert(row.first()));
    }

    /** Returns a small fraction with this nonzero residue, or null if there is none. It may be wrong. */
    public @Nullable Rational smallFraction(int residue) {
        return FractionGuesser.guess(residue, value);
    }

    /** Returns the image of a vector over Q, without the entries that vanish. */
    public ResidueVector residues(SparseVector vector) {
        return vector.isZero()
                ? ResidueVector.ZERO
                : ResidueVector.withoutZeros(vector.columns, residues(((ScalarVector) vector).values));
    }

    /**
     * Returns whether a dense vector modulo this prime is a combination of rows in reduced echelon form.
     *
     * @throws UnluckyPrimeException if the prime divides a denominator
     */
    public boolean spans(List<IntegerRow> rows, int[] vector) {
        int[] rest = vector.clone();
        for (IntegerRow row : rows) {
            int factor = (int) ((long) rest[row.columns[0]] * invert(row.first()) % value);
            subtract(rest, row.columns, row.residues(value, factor));
        }
        for (int entry : rest) {
            if (entry != 0) {
                return false;
            }
        }
        return true;
    }

    private void subtract(int[] dense, int[] columns, int[] residues) {
        for (int k = 0; k < residues.length; k++) {
            int difference = dense[columns[k]] - residues[k];
            dense[columns[k]] = difference + (difference >> 31 & value);
        }
    }

    private int invert(BigInteger denominator) {
        int residue = Modular.residue(denominator, value);
        if (residue == 0) {
            throw new UnluckyPrimeException();
        }
        return Modular.inverse(residue, value);
    }
}
