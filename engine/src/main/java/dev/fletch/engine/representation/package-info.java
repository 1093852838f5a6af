/** Representation theory of algebras of finite dimension: decomposition, Auslander–Reiten theory and τ-tilting. */
@NullMarked
package dev.fletch.engine.representation;

import org.jspecify.annotations.NullMarked;
