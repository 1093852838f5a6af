package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rational function, seen without the types of Rings. */
interface Parametric extends Scalar {
    /** Returns one over the denominator, or null if no value of the parameters makes that zero. */
    @Nullable
    Parametric overDenominator();

    /** Returns the irreducible factors of the denominator that hold a parameter, or the whole of it if the budget does not allow factoring. */
    List<Scalar> denominatorFactors(Budget budget);
}
