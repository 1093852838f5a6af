/** Parsing and unchecked construction of elements. Not public API. */
@NullMarked
package dev.fletch.engine.algebra.internal;

import org.jspecify.annotations.NullMarked;
