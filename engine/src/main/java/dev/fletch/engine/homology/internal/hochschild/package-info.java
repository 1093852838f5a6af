/** Hochschild cohomology and the centre. Not public API. */
@NullMarked
package dev.fletch.engine.homology.internal.hochschild;

import org.jspecify.annotations.NullMarked;
