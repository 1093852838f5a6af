/**
 * Vectors, sums and echelon forms over every field. Start from {@link dev.fletch.engine.internal.linear.Accumulator}
 * and {@link dev.fletch.engine.internal.linear.Echelon}.
 */
@NullMarked
package dev.fletch.engine.internal.linear;

import org.jspecify.annotations.NullMarked;
