/** Projective resolutions, by covers or by chains, and Ext. Not public API. */
@NullMarked
package dev.fletch.engine.homology.internal.resolution;

import org.jspecify.annotations.NullMarked;
