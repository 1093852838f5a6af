/** The completion methods. Not public API. */
@NullMarked
package dev.fletch.engine.groebner.internal;

import org.jspecify.annotations.NullMarked;
