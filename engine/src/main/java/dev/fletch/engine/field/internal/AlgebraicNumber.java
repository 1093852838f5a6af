package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Scalar;
import java.util.List;

/** An element of a field that is made by adjoining a root. */
public interface AlgebraicNumber extends Scalar {
    /** Returns the coefficients on the powers of the root, the constant first. Zeros at the end may be left out. */
    List<Scalar> coordinates();
}
