/** Vertices, arrows, paths and path orders. */
@NullMarked
package dev.fletch.engine.quiver;

import org.jspecify.annotations.NullMarked;
