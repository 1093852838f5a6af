/** Writers of the files of other systems. Not public API. */
@NullMarked
package dev.fletch.engine.format.internal.write;

import org.jspecify.annotations.NullMarked;
