/** Completion of relations that equate two paths, or a path with zero. Words are arrays of the indices of arrows. */
@NullMarked
package dev.fletch.engine.groebner.internal.words;

import org.jspecify.annotations.NullMarked;
