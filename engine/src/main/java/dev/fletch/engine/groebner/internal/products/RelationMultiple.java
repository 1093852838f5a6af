package dev.fletch.engine.groebner.internal.products;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;

/** The summand {@code coefficient * left * relation * right}, where the relation is given by its number. */
public record RelationMultiple(Scalar coefficient, Path left, int relation, Path right) {}
