package dev.fletch.engine.groebner.internal.linear;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;

/**
 * A modulus below 2^31.
 *
 * @param value the prime
 * @param index a small number that no other prime of this run has, under which residues are cached
 */
public record Prime(int value, int index) {
    /** Returns the residues of rational numbers, or of elements of this prime's field. */
    public int[] residues(Scalar[] scalars) {
        int[] residues = new int[scalars.length];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = scalars[i] instanceof Residue own ? own.value() : ((Rational) scalars[i]).modulo(value);
            if (residues[i] < 0) {
                throw new UnluckyPrimeException();
            }
        }
        return residues;
    }
}
