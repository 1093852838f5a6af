/** Decides the representation type: knitting, and the proofs that it would never end. */
@NullMarked
package dev.fletch.engine.representation.internal.type;

import org.jspecify.annotations.NullMarked;
