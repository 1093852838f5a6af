/** The presentations of standard algebras. Not public API. */
@NullMarked
package dev.fletch.engine.homology.internal.construction;

import org.jspecify.annotations.NullMarked;
