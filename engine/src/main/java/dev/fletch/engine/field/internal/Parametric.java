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

    /** Returns about how many machine words the denominator takes. */
    long denominatorWords();

    /**
     * Returns the irreducible factors of the denominator that hold a parameter, perhaps without the known ones. What is
     * left beside those is returned whole if it takes more than so many words, or if the budget runs out.
     */
    List<Scalar> denominatorFactors(List<Scalar> known, long mostWords, Budget budget);
}
