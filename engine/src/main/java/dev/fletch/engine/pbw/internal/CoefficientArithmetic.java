package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.List;

/**
 * The loops over coefficients, which lie in arrays of type V. Everything else is the same for all fields. An instance
 * holds one running sum, and belongs to one thread.
 */
interface CoefficientArithmetic<V> {
    /** Returns machine arithmetic for GF(p), and otherwise that of the field's scalars. */
    static CoefficientArithmetic<?> of(Field field) {
        return field.characteristic() > 0 && field.parameters().isEmpty()
                ? new PrimeArithmetic(field)
                : new ScalarArithmetic(field, Integer.MAX_VALUE);
    }

    /** Returns the coefficients of {@code f}, none of which may vanish or have a pole here. */
    V read(Terms f);

    /** Returns one coefficient. */
    Scalar get(V values, int index);

    /** Returns the array that holds just 1. */
    V one();

    /** Makes room in the running sum for the numbers below {@code size}. */
    void reserve(int size);

    /** Adds {@code factors[index] * f} to the running sum. */
    void add(V factors, int index, NumberedTerms<V> f);

    /** Subtracts {@code f} from the running sum. */
    void subtract(NumberedTerms<V> f);

    /** Returns the running sum, and sets it to zero. */
    NumberedTerms<V> drain();

    /** Returns {@code f} with the term at {@code index} moved to the front and divided to 1. */
    NumberedTerms<V> monic(NumberedTerms<V> f, int index);

    /** Returns an accumulator for vectors of these coefficients. */
    Accumulator accumulator(Budget budget);

    /** Returns an element as a vector whose columns are its numbers. */
    SparseVector vector(NumberedTerms<V> f);

    /** Undoes {@link #vector}, with the numbers ascending. */
    NumberedTerms<V> poly(SparseVector v);

    /** Starts a matrix with so many columns, of which column 0 is the greatest monomial. */
    RowReducer<V> reducer(int width, Budget budget);

    /** The pivots of one matrix. */
    interface RowReducer<V> {
        /** Adds a row that starts with a 1, and has its other entries further right. */
        void addPivot(NumberedTerms<V> row);

        /**
         * Returns the remainder of each row in turn, with ascending columns. For an {@code echelon} form, each that is
         * not zero is made monic, and becomes a pivot for the rows after it.
         */
        List<NumberedTerms<V>> reduce(List<NumberedTerms<V>> rows, boolean echelon);
    }
}
