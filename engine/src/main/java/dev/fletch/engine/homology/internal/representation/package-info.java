/** Modules of finite dimension as matrices, their maps, and the projective modules. Not public API. */
@NullMarked
package dev.fletch.engine.homology.internal.representation;

import org.jspecify.annotations.NullMarked;
