/** Readers of the files of other systems. Not public API. */
@NullMarked
package dev.fletch.engine.format.internal.read;

import org.jspecify.annotations.NullMarked;
