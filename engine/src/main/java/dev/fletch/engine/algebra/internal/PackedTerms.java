package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.quiver.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a uniform monic element as elimination leaves them: a row of residues or integers, on numbered paths. A basis
 * can have millions of terms, and later rounds and printing need no object for any of them. Thread-safe.
 */
public final class PackedTerms {
    public final PathColumns paths;

    /** The column of each term. */
    public final int[] columns;

    /** Over GF(p), the coefficients. */
    public final int @Nullable [] residues;

    /** Over Q, the least multiple of the coefficients that is integral and starts with a positive number. */
    public final @Nullable IntegerRow integers;

    // Lowest terms cost a greatest common divisor each, so they are kept once they are asked for.
    private volatile Scalar @Nullable [] fractions;

    /** Wraps terms over GF(p). */
    public PackedTerms(PathColumns paths, int[] columns, int[] residues) {
        this.paths = paths;
        this.columns = columns;
        this.residues = residues;
        integers = null;
    }

    /** Wraps terms over Q. The columns of the row itself are not read. */
    public PackedTerms(PathColumns paths, int[] columns, IntegerRow integers) {
        this.paths = paths;
        this.columns = columns;
        this.integers = integers;
        residues = null;
    }

    /** Returns the path of a term. */
    public Path path(int term) {
        return paths.path(columns[term]);
    }

    /** Returns the coefficient of a term. */
    public Scalar coefficient(int term, Field field) {
        if (residues != null) {
            return field.of(residues[term]);
        }
        return term == 0 ? field.one() : fractions(null)[term];
    }

    /** Returns the coefficients over Q, within a budget if one is given. The caller must not change them. */
    public Scalar[] fractions(@Nullable Budget budget) {
        Scalar[] known = fractions;
        if (known == null) {
            known = Objects.requireNonNull(integers).monic(budget);
            fractions = known;
        }
        return known;
    }

    boolean hasFractions() {
        return fractions != null;
    }

    /** Returns a coefficient, and keeps no fractions for later. */
    Scalar coefficientOnce(int term, Field field) {
        Scalar[] known = fractions;
        return integers == null || known != null
                ? coefficient(term, field)
                : Rational.of(integers.entry(term), integers.first());
    }
}
