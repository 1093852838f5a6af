/** Turns polynomials into a short straight-line program, and that into Java. */
@NullMarked
package dev.fletch.processor.straightline;

import org.jspecify.annotations.NullMarked;
