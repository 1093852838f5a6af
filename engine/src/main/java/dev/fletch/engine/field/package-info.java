/** Exact coefficients. */
@NullMarked
package dev.fletch.engine.field;

import org.jspecify.annotations.NullMarked;
