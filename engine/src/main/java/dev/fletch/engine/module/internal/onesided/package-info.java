/** Submodules over a path algebra or its quotient, by completion or by linear algebra. */
@NullMarked
package dev.fletch.engine.module.internal.onesided;

import org.jspecify.annotations.NullMarked;
