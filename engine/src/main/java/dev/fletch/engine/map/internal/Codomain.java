package dev.fletch.engine.map.internal;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a map's values lie. The work is charged to the current budget.
 *
 * @param <T> the type of the values
 */
public interface Codomain<T> {
    /** Reads a value; throws {@link dev.fletch.engine.InputException} at the place of a mistake. */
    T read(DeclarationItem text);

    /** Returns the value that a vertex has if none is given, or null if it needs one. */
    @Nullable
    T vertex(String symbol);

    /** Returns the identity. */
    T one();

    /** Returns the product. */
    T times(T left, T right);

    /** Returns the sum of the values, each times its coefficient. */
    T combination(List<Scalar> coefficients, List<T> values);

    /** Returns the inverse; throws {@link ArithmeticException} if none is found. */
    T inverse(T value);

    /** Returns whether a value is zero. */
    boolean isZero(T value);

    /** Returns whether the dimension is known to be finite. */
    boolean isFinite();

    /** Returns a value as text that reads back. */
    String text(T value);

    /** Returns a new linear, injective function from values to vectors. */
    Function<T, SparseVector> coordinates(Accumulator sum);
}
