/** Mutation of support τ-tilting pairs, by the g-vectors of their two-term complexes. */
@NullMarked
package dev.fletch.engine.representation.internal.tilting;

import org.jspecify.annotations.NullMarked;
