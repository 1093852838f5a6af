/** The F4 method. Not public API. */
@NullMarked
package dev.fletch.engine.groebner.internal.f4;

import org.jspecify.annotations.NullMarked;
