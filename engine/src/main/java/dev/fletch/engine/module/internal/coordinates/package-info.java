/** Submodules over an algebra of finite dimension, by linear algebra on its normal paths. */
@NullMarked
package dev.fletch.engine.module.internal.coordinates;

import org.jspecify.annotations.NullMarked;
