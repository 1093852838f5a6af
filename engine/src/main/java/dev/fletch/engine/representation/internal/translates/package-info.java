/** Minimal presentations, and what comes from them: translates, extensions and almost split sequences. */
@NullMarked
package dev.fletch.engine.representation.internal.translates;

import org.jspecify.annotations.NullMarked;
