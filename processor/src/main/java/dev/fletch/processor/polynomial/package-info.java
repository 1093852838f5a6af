/** Commutative polynomials in the components of a formula's parameters. All work is charged to the current budget. */
@NullMarked
package dev.fletch.processor.polynomial;

import org.jspecify.annotations.NullMarked;
