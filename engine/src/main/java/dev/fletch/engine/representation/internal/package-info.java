/** Algebras made from modules, and invariants. Nothing here carries a promise. */
@NullMarked
package dev.fletch.engine.representation.internal;

import org.jspecify.annotations.NullMarked;
